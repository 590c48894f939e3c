/** Where the CPU's time went. Every T-state of the span counts once among the routines' `own` times. */

import { getOrInsert } from '../../base/get-or-insert.ts';
import type { StepLabel } from '../../board/wiring.ts';
import type { Debugger } from '../debugger.ts';
import { replayTo, runInSlices } from '../history/replay.ts';
import type { Task } from '../stop.ts';
import { type Latency, measureLatency } from './latency.ts';
import { type Activation, LEAD_IN, RoutineTracker } from './routine-tracker.ts';

export interface RoutineTime {
  readonly name: string;
  readonly address: number;
  calls: number;
  /** T-states in the routine itself, and in any that it jumps to. A CALL counts for the caller, a RET for the callee. */
  own: number;
  /** With the routines that it calls, but without the interrupts that break into it. */
  inclusive: number;
}

export interface BoxTime {
  readonly figure: string;
  readonly step: string;
  readonly address: number;
  visits: number;
  /** From its label to the next box's, with the routines that it calls up to their first box, without interrupts. */
  tStates: number;
}

export interface Profile {
  readonly from: number;
  readonly to: number;
  /** Sorted with the most time first, by `own` and by `tStates`. */
  readonly routines: readonly RoutineTime[];
  readonly boxes: readonly BoxTime[];
  /** One for each source, in order of priority. */
  readonly latencies: readonly Latency[];
}

/** Profiles the T-states from `start` up to `to`, or as many of them as the history still has. */
export function* profile(debug: Debugger, start: number, to: number): Task<Profile> {
  const from = Math.min(to, Math.max(start, debug.history.start));
  const { copy, frames } = yield* replayTo(debug, from - LEAD_IN);
  const routines = new Map<number, RoutineTime>();
  const boxes = new Map<StepLabel, BoxTime>();
  const routineAt = (address: number): RoutineTime =>
    getOrInsert(routines, address, () => ({
      name: debug.symbols.routineAt(address),
      address,
      calls: 0,
      own: 0,
      inclusive: 0,
    }));
  const timeOf = (box: StepLabel): BoxTime =>
    getOrInsert(boxes, box, () => ({
      figure: box.figure,
      step: box.step,
      address: box.address,
      visits: 0,
      tStates: 0,
    }));
  const isInSpan = (): boolean => copy.now >= from && copy.now < to;

  let chargedTo = from;
  /** Time spent in a call whose routine is not yet known. */
  const unnamed = new Map<Activation, number>();
  const charge = (): void => {
    const tStates = Math.min(copy.now, to) - chargedTo;
    if (tStates <= 0) return;
    chargedTo += tStates;
    const { stack, top } = tracker;
    if (top.box !== null) timeOf(top.box).tStates += tStates;
    if (top.entry === null) unnamed.set(top, tStates);
    else routineAt(top.entry).own += tStates;
    for (let depth = stack.length - 1; depth >= 0; depth--) {
      const { entry, interrupt } = stack[depth];
      if (entry !== null && !isCalledAgain(stack, depth)) routineAt(entry).inclusive += tStates;
      if (interrupt !== null) break;
    }
  };
  const tracker: RoutineTracker = new RoutineTracker(copy, frames, {
    beforeChange: charge,
    entered(activation): void {
      const tStates = unnamed.get(activation) ?? 0;
      unnamed.delete(activation);
      if (tStates === 0 && !isInSpan()) return;
      const routine = routineAt(activation.entry as number);
      routine.own += tStates;
      routine.inclusive += tStates;
      if (isInSpan()) routine.calls++;
    },
    reachedBox(box): void {
      if (isInSpan()) timeOf(box).visits++;
    },
  });
  tracker.start();
  const { probe, latencies } = measureLatency(copy, from, to);
  copy.board.probes.attach(probe);

  yield* runInSlices(copy, to);
  charge();
  while (unnamed.size > 0 && copy.now < to + LEAD_IN) copy.runUntil(copy.now + 1);
  return {
    from,
    to,
    routines: [...routines.values()].sort((a, b) => b.own - a.own),
    boxes: [...boxes.values()].sort((a, b) => b.tStates - a.tStates),
    latencies,
  };
}

/** A routine that calls itself spends each T-state only once. */
function isCalledAgain(stack: readonly Activation[], depth: number): boolean {
  for (let inner = depth + 1; inner < stack.length; inner++) {
    if (stack[inner].entry === stack[depth].entry) return true;
  }
  return false;
}
