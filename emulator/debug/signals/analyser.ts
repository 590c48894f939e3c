/** The logic analyser: any stretch of the history, or of what is about to come, as rows of signals. */

import type { Machine } from '../../board/machine.ts';
import { fromSeconds } from '../../chips/clock.ts';
import type { Debugger } from '../debugger.ts';
import { LONGEST_INSTRUCTION } from '../searches.ts';
import type { Task } from '../stop.ts';
import { trackBoxes } from './box-track.ts';
import { BusRecorder } from './bus-recorder.ts';
import { busTracks } from './bus-tracks.ts';
import { Follower, type Recording } from './follower.ts';
import { kept } from './kept.ts';
import { type Detail, detailAt } from './magnification.ts';
import { replayTo, runInSlices } from './replay.ts';
import { LEAD_IN } from './routine-tracker.ts';
import type { Signal } from './signal.ts';
import type { Changes, Track } from './track.ts';
import { watchSignal } from './watch-signal.ts';

/** By the names of the signals; and, as far as the detail allows, `BOX`, `INSTRUCTION` and the `BUS_ROWS`. */
export type Capture = Readonly<Record<string, Changes>>;

/** A sampled signal is known only once its label has been reached, which the slowest tempo does this often. */
const SAMPLING_LEAD_IN = fromSeconds(0.26);

interface Tracks extends Recording {
  start: number;
  readonly tracks: Record<string, Track>;
  readonly bus: BusRecorder | null;
}

export class Analyser {
  private readonly followers = new Map<Detail, Follower<Tracks>>();
  /** How far back from the wanted stretch a new recording starts, so that a drag need not start one at each move. */
  private margin = 0;

  constructor(
    private readonly debug: Debugger,
    private readonly signals: readonly Signal[],
  ) {}

  *capture(from: number, to: number, detail = detailAt(to - from)): Task<Capture> {
    this.margin = Math.ceil((to - from) / 2);
    const follower = kept(
      this.followers,
      detail,
      () => new Follower(this.debug, (t) => this.begin(t - this.margin, detail)),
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
    const leadIn = signals.some(({ kind }) => kind === 'sampled') ? SAMPLING_LEAD_IN : LEAD_IN;
    const { twin, frames } = yield* replayTo(debug, start - leadIn);
    const tracks = Object.fromEntries(signals.map((signal) => [signal.name, watchSignal(signal, twin)]));
    if (detail !== 'signals') tracks.BOX = trackBoxes(twin, frames);
    const bus = detail === 'bus' ? yield* this.recordBus(twin, start) : null;
    if (bus !== null) tracks.INSTRUCTION = bus.instructions;
    return { twin, start, tracks, bus };
  }

  private *recordBus(twin: Machine, start: number): Task<BusRecorder> {
    yield* runInSlices(twin, start - LONGEST_INSTRUCTION);
    return new BusRecorder(twin, (address) => this.debug.symbols.nameAt(address));
  }
}

function forgetBefore(recording: Tracks, t: number): void {
  if (t <= recording.start) return;
  recording.start = t;
  for (const track of Object.values(recording.tracks)) track.forgetBefore(t);
  recording.bus?.forgetBefore(t);
}
