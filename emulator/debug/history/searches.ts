/** Searches the past by running it again on the history's replay machine. The machine itself stays where it is. */

import type { Machine } from '../../board/machine.ts';
import type { Probe } from '../../board/probes.ts';
import { T_STATES_PER_MS } from '../../chips/clock.ts';
import { Cycle } from '../../z80/bus.ts';
import type { Stop, Task } from '../stop.ts';
import type { History } from './history.ts';

/** The longest step of the CPU: an indexed shift such as RLC (IX+d), or a repeating block instruction with a prefix. */
export const LONGEST_INSTRUCTION = 25;

/** Each hit is costly, and if hits are frequent the wanted one is recent. So a search tries this short span first. */
const FIRST_LOOK = 2 * T_STATES_PER_MS;

export interface TimedStop {
  readonly t: number;
  readonly stop: Stop;
}

/** Makes a probe for `copy` that calls `hit` where the run should stop. */
export type StopProbeFactory = (copy: Machine, hit: (stop: Stop) => void) => Probe;

/** A run to this time ends at most one instruction short of `t`, and not past it. */
export function shortOf(history: History, t: number): number {
  return Math.max(t - LONGEST_INSTRUCTION + 1, history.knownBoundaryBefore(t));
}

/** The start of the instruction that T-state `t` belongs to. */
export function boundaryAt(history: History, t: number): number {
  const copy = history.replayMachineAt(shortOf(history, t));
  let start = copy.now;
  while (copy.now <= t) {
    start = copy.now;
    copy.runUntil(start + 1);
  }
  return start;
}

/** The `count`th last place before `before` at which the probe would have stopped a run. */
export function* searchBack(
  history: History,
  before: number,
  makeProbe: StopProbeFactory,
  count = 1,
): Task<TimedStop | null> {
  let left = count;
  for (let end = before; end > history.start; yield) {
    const copy = history.replayMachineAt(
      Math.max(history.snapshotTimeAt(end - 1), end === before ? end - FIRST_LOOK : 0),
    );
    const start = copy.now;
    // A stretch owns the stops after its start and up to its end, since the one at its start has been announced.
    const found = stopsUntil(copy, end, makeProbe).filter(({ t }) => t < before);
    if (found.length >= left) return found[found.length - left];
    left -= found.length;
    end = start;
  }
  return null;
}

function stopsUntil(copy: Machine, end: number, makeProbe: StopProbeFactory): TimedStop[] {
  const found: TimedStop[] = [];
  let latest: Stop | undefined;
  const detach = copy.board.probes.attach(
    makeProbe(copy, (stop) => {
      latest = stop;
      copy.board.stop();
    }),
  );
  while (copy.now < end) {
    copy.runUntil(end);
    if (latest !== undefined) found.push({ t: copy.now, stop: latest });
    latest = undefined;
  }
  detach();
  return found;
}

/** The start of the `count`th last instruction that began before `before`, or the start of the history. */
export function* instructionBefore(history: History, before: number, count: number): Task<number> {
  let left = count;
  for (let end = before; end > history.start; yield) {
    const copy = history.replayMachineAt(
      Math.max(history.snapshotTimeAt(end - 1), end - (left + 1) * LONGEST_INSTRUCTION),
    );
    const starts: number[] = [];
    for (; copy.now < end; copy.runUntil(copy.now + 1)) starts.push(copy.now);
    if (starts.length >= left) return starts[starts.length - left];
    left -= starts.length;
    end = starts[0];
  }
  return history.start;
}

/** Stops after each instruction that writes the byte, and at each poke of it. */
export function writesTo(address: number, name: string): StopProbeFactory {
  return (copy, hit) => ({
    cycle(kind, written, value): void {
      if (kind !== Cycle.Write || written !== address) return;
      hit({
        reason: 'last-write',
        message: `This instruction last wrote ${name}: ${copy.board.memory[address]} → ${value}`,
      });
    },
    action(action): void {
      if (action.kind !== 'poke' || address < action.address || address >= action.address + action.bytes.length) return;
      hit({ reason: 'step', message: `No instruction but a poke, at this moment, last wrote ${name}` });
    },
  });
}
