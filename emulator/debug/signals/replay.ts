/** Plays a stretch of the history again on a second machine, in steps short enough to leave the sound alone. */

import type { Machine } from '../../board/machine.ts';
import { T_STATES_PER_MS } from '../../chips/clock.ts';
import { CallStack, type Frame } from '../call-stack.ts';
import type { Debugger } from '../debugger.ts';
import type { Task } from '../stop.ts';

/** About a millisecond of work with the dearest probes attached. */
const SLICE = 10 * T_STATES_PER_MS;

/** `t` may have a fraction, as the edges of a window do, but the CPU can run only to a whole T-state. */
export function runSlice(twin: Machine, t: number): void {
  twin.runUntil(Math.min(Math.ceil(t), twin.now + SLICE));
}

export function* runInSlices(twin: Machine, t: number): Task<void> {
  for (; twin.now < t; yield) runSlice(twin, t);
}

/** A second machine at the first instruction boundary at or after `t`, and the calls that are open there. */
export function* replayTo({ history, callStack }: Debugger, t: number): Task<{ twin: Machine; frames: Frame[] }> {
  const twin = history.copyAt(history.snapshotTimeAt(t));
  yield;
  const calls = new CallStack(twin);
  calls.restore(history.savedAt(t, callStack));
  yield* runInSlices(twin, t);
  return { twin, frames: calls.frames };
}
