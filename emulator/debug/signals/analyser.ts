/** The logic analyser: any stretch of the history, or of what is about to come, as rows of signals. */

import { getOrInsert } from '../../base/get-or-insert.ts';
import type { Machine } from '../../board/machine.ts';
import { fromSeconds } from '../../chips/clock.ts';
import { slotAt } from '../../chips/rhythm-tone-generator.ts';
import { CYCLE_NAMES } from '../../z80/bus.ts';
import type { Debugger } from '../debugger.ts';
import { replayTo, runInSlices } from '../history/replay.ts';
import { ReplayCache, type ReplayRecording } from '../history/replay-cache.ts';
import { LONGEST_INSTRUCTION } from '../history/searches.ts';
import { LEAD_IN } from '../profile/routine-tracker.ts';
import type { Task } from '../stop.ts';
import { trackBoxes } from './box-track.ts';
import { BusRecorder } from './bus-recorder.ts';
import type { Signal } from './signal.ts';
import { addressIn, type BusCycle, dataIn, halfOf, STROBES, tStateName } from './strobes.ts';
import { type Changes, SignalTrack } from './track.ts';
import { watchSignal } from './watch-signal.ts';
import { type Detail, detailAt } from './zoom.ts';

/** By the names of the signals; and, as far as the detail allows, `BOX`, `INSTRUCTION` and the `BUS_ROWS`. */
export type Capture = Readonly<Record<string, Changes>>;

/** A sampled signal is known only once its label has been reached, which the slowest tempo does this often. */
const SAMPLING_LEAD_IN = fromSeconds(0.26);

/** How long a replay must run before the values of these signals are known. */
export function leadInOf(signals: readonly Signal[]): number {
  return signals.some(({ kind }) => kind === 'sampled') ? SAMPLING_LEAD_IN : LEAD_IN;
}

interface Tracks extends ReplayRecording {
  start: number;
  readonly tracks: Record<string, SignalTrack>;
  readonly bus: BusRecorder | null;
}

export class Analyser {
  private readonly followers = new Map<Detail, ReplayCache<Tracks>>();
  /** How far back from the wanted stretch a new recording starts, so that a drag need not start one at each move. */
  private margin = 0;

  constructor(
    private readonly debug: Debugger,
    private readonly signals: readonly Signal[],
  ) {}

  *capture(from: number, to: number, detail = detailAt(to - from)): Task<Capture> {
    this.margin = Math.ceil((to - from) / 2);
    const follower = getOrInsert(
      this.followers,
      detail,
      () => new ReplayCache(this.debug, (t) => this.begin(t - this.margin, detail)),
    );
    const recording = yield* follower.cover(from, to, detail === 'signals' ? undefined : LEAD_IN);
    const cycles = recording.bus?.cycles.filter(({ t, length }) => t + length > from && t <= to);
    const tracks = { ...recording.tracks, ...(cycles && busTracks(cycles)) };
    const capture = Object.fromEntries(Object.entries(tracks).map(([name, track]) => [name, track.between(from, to)]));
    forgetBefore(recording, from - 4 * (to - from));
    return capture;
  }

  private *begin(start: number, detail: Detail): Task<Tracks> {
    const { debug, signals } = this;
    const { copy, frames } = yield* replayTo(debug, start - leadInOf(signals));
    const tracks = Object.fromEntries(signals.map((signal) => [signal.name, watchSignal(signal, copy)]));
    if (detail !== 'signals') tracks.BOX = trackBoxes(copy, frames);
    const bus = detail === 'bus' ? yield* this.recordBus(copy, start) : null;
    if (bus !== null) tracks.INSTRUCTION = bus.instructions;
    return { copy, start, tracks, bus };
  }

  private *recordBus(copy: Machine, start: number): Task<BusRecorder> {
    yield* runInSlices(copy, start - LONGEST_INSTRUCTION);
    return new BusRecorder(copy, (address) => this.debug.symbols.nameAt(address));
  }
}

function forgetBefore(recording: Tracks, t: number): void {
  if (t <= recording.start) return;
  recording.start = t;
  for (const track of Object.values(recording.tracks)) track.forgetBefore(t);
  recording.bus?.forgetBefore(t);
}

const BUS_ROWS = ['CYCLE', 'STATE', 'CLK', 'ADDRESS', 'DATA', ...STROBES, 'SLOT'] as const;
type BusRow = (typeof BUS_ROWS)[number];

/** The analyser's rows that come from the CPU's machine cycles, and its clock. */
function busTracks(cycles: readonly BusCycle[]): Record<BusRow, SignalTrack> {
  const tracks = Object.fromEntries(BUS_ROWS.map((row) => [row, new SignalTrack()])) as Record<BusRow, SignalTrack>;
  for (const cycle of cycles) {
    tracks.CYCLE.begin(cycle.t, CYCLE_NAMES[cycle.kind]);
    for (let index = 0; index < 2 * cycle.length; index++) {
      const t = cycle.t + index / 2;
      const half = halfOf(cycle, index);
      if (index % 2 === 0) tracks.STATE.begin(t, tStateName(cycle.kind, index / 2));
      tracks.CLK.set(t, 1 - (index % 2));
      tracks.ADDRESS.set(t, addressIn(cycle, half));
      tracks.DATA.set(t, dataIn(cycle, half));
      for (const [pin, strobe] of STROBES.entries()) tracks[strobe].set(t, half.levels[pin]);
      tracks.SLOT.set(t, slotAt(t));
    }
  }
  return tracks;
}
