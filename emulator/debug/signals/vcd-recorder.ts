/** The analyser's rows, streamed as a value change dump while a machine runs. */

import type { Machine } from '../../board/machine.ts';
import { CLOCK_HZ, FRAME_T_STATES, NEVER } from '../../chips/clock.ts';
import { MIXER_FRAMES } from '../../chips/mixer.ts';
import { slotAt } from '../../chips/rhythm-tone-generator.ts';
import { type VcdVariable, VcdWriter } from '../../formats/vcd/writer.ts';
import { LEAD_IN } from '../profile/routine-tracker.ts';
import { trackBoxes } from './box-track.ts';
import { BusRecorder } from './bus-recorder.ts';
import { bitsOf, type Signal } from './signal.ts';
import { addressIn, type BusCycle, dataIn, halfOf, STROBES } from './strobes.ts';
import { changeAt, type SignalTrack } from './track.ts';
import { watchSignal } from './watch-signal.ts';

const NANOSECONDS_IN_T_STATE = 1e9 / CLOCK_HZ;

export function nanosecondsOf(t: number): number {
  return Math.round(t * NANOSECONDS_IN_T_STATE);
}

const BUS_VARIABLES: readonly VcdVariable[] = [
  { name: 'CLK', bits: 1 },
  { name: 'ADDRESS', bits: 16 },
  { name: 'DATA', bits: 8 },
  { name: 'SLOT', bits: 4 },
  ...STROBES.map((name) => ({ name, bits: 1 })),
];
const [CLK, ADDRESS, DATA, SLOT, FIRST_STROBE] = BUS_VARIABLES.keys();

export class VcdRecorder {
  private readonly writer: VcdWriter;
  private bus: BusRecorder | undefined;
  /** Their variables follow the bus's. */
  private readonly tracks: SignalTrack[];
  private nextChange = 0;
  private changes: number[] = [];

  /** @param from The file starts at this T-state. Its times still count from power-on. */
  constructor(
    private readonly machine: Machine,
    signals: readonly Signal[],
    private readonly from: number,
    send: (bytes: Uint8Array) => void,
    private readonly to = NEVER,
  ) {
    this.tracks = signals.map((signal) => watchSignal(signal, machine));
    // Watching each instruction is slow, so it waits until its time is near. Samples come between two instructions.
    const startIfNear = (): void => {
      if (this.bus !== undefined || machine.now + MIXER_FRAMES * FRAME_T_STATES + LEAD_IN < from) return;
      this.bus = new BusRecorder(machine);
      this.tracks.unshift(trackBoxes(machine, []), this.bus.instructions);
    };
    startIfNear();
    machine.listenToSamples(startIfNear);
    const variables: VcdVariable[] = [
      ...BUS_VARIABLES,
      { name: 'BOX', bits: 'text' },
      { name: 'INSTRUCTION', bits: 'text' },
      ...signals.map((signal) => ({ name: signal.name, bits: bitsOf(signal) })),
    ];
    this.writer = new VcdWriter(machine.wiring.name, variables, send);
  }

  /** Writes what has happened since the last call. Call it between runs, when every chip has caught up. */
  flush(): void {
    const cycles = this.bus?.cycles.splice(0) ?? [];
    this.changes = this.tracks.map((track) => changeAt(track, cycles[0]?.t ?? 0));
    this.nextChange = 0;
    for (const cycle of cycles) this.writeCycle(cycle);
    for (const track of this.tracks) track.forgetBefore(this.machine.now);
    this.writer.flush();
  }

  private writeCycle(cycle: BusCycle): void {
    const { writer } = this;
    const halves = 2 * Math.min(cycle.length, this.to - cycle.t);
    for (let index = Math.max(0, 2 * (this.from - cycle.t)); index < halves; index++) {
      const t = cycle.t + index / 2;
      const half = halfOf(cycle, index);
      writer.at(nanosecondsOf(t));
      writer.set(CLK, 1 - (index % 2));
      writer.set(ADDRESS, addressIn(cycle, half));
      writer.set(DATA, dataIn(cycle, half));
      if (index % 2 === 0) writer.set(SLOT, slotAt(t));
      for (let pin = 0; pin < STROBES.length; pin++) writer.set(FIRST_STROBE + pin, half.levels[pin]);
      if (t >= this.nextChange) this.writeTracks(t);
    }
  }

  private writeTracks(t: number): void {
    const { changes } = this;
    this.nextChange = NEVER;
    this.tracks.forEach(({ times, values }, index) => {
      while (times[changes[index] + 1] <= t) changes[index]++;
      this.writer.set(BUS_VARIABLES.length + index, values[changes[index]] ?? null);
      this.nextChange = Math.min(this.nextChange, times[changes[index] + 1] ?? NEVER);
    });
  }
}
