import { CYCLE_NAMES } from '../../z80/bus.ts';
import type { Debugger } from '../debugger.ts';
import { BusRecorder } from './bus-recorder.ts';
import { INT } from './signal.ts';
import { addressIn, type BusCycle, dataIn, halfOf, STROBES, type Strobe, tStateName } from './strobes.ts';
import { SignalTrack, valueAt } from './track.ts';
import { signalProbe } from './watch-signal.ts';

export type PinName = Strobe | 'INT';
export const PIN_NAMES: readonly PinName[] = [...STROBES, 'INT'];

/** The CPU's pins during one T-state. */
export interface Pins {
  readonly t: number;
  /** As `ld a,(COUNT)`, `tempo interrupt` or `halted`. */
  readonly instruction: string;
  readonly cycle: (typeof CYCLE_NAMES)[number];
  /** The machine cycle's place in its instruction, from 1. */
  readonly cycleNumber: number;
  /** The T-state's place in its machine cycle, from 1, and the manual's name for it: `T1`, `T2`, `TW`… */
  readonly tState: number;
  readonly tStateName: string;
  readonly address: number;
  /** `null` if nothing drives the data bus in either half of the T-state. */
  readonly data: number | null;
  /** Whether each pin is active, that is low, in the first and in the second half of the T-state. */
  readonly active: Readonly<Record<PinName, readonly [boolean, boolean]>>;
}

/** The pins at the debugger's T-state, found by running its instruction on a copy. */
export function pinsAt({ history, machine, symbols, t }: Debugger): Pins {
  const copy = history.replayMachineAt(machine.now);
  const bus = new BusRecorder(copy, (address) => symbols.nameAt(address));
  const interrupt = new SignalTrack();
  const detach = copy.board.probes.attach(signalProbe(INT, copy, interrupt));
  copy.runUntil(t + 1);
  detach();
  bus.detach();

  const cycle = bus.cycles.findLast((each) => each.t <= t) as BusCycle;
  const index = t - cycle.t;
  const halves = [halfOf(cycle, 2 * index), halfOf(cycle, 2 * index + 1)];
  const strobes = STROBES.map((strobe, pin) => [strobe, halves.map(({ levels }) => levels[pin] === 0)]);
  return {
    t,
    instruction: valueAt(bus.instructions, t) as string,
    cycle: CYCLE_NAMES[cycle.kind],
    cycleNumber: cycle.number,
    tState: index + 1,
    tStateName: tStateName(cycle.kind, index),
    address: addressIn(cycle, halves[0]),
    data: dataIn(cycle, halves[0]) ?? dataIn(cycle, halves[1]),
    active: { ...Object.fromEntries(strobes), INT: [t, t + 0.5].map((time) => valueAt(interrupt, time) === 0) },
  };
}
