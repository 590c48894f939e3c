/** Plays a stretch of the history again on a second machine, in slices short enough not to interrupt the audio. */

import type { Machine } from '../../board/machine.ts';
import { T_STATES_PER_MS } from '../../chips/clock.ts';
import type { Debugger } from '../debugger.ts';
import type { Task } from '../stop.ts';
import { CallStack, type StackFrame } from './call-stack.ts';

/** About a millisecond of work with the most expensive probes attached. */
const SLICE = 10 * T_STATES_PER_MS;

/** `t` may have a fraction, as the edges of a window do, but the CPU can run only to a whole T-state. */
export function runSlice(copy: Machine, t: number): void {
  copy.runUntil(Math.min(Math.ceil(t), copy.now + SLICE));
}

export function* runInSlices(copy: Machine, t: number): Task<void> {
  for (; copy.now < t; yield) runSlice(copy, t);
}

/** A second machine at the first instruction boundary at or after `t`, and the calls that are open there. */
export function* replayTo({ history, callStack }: Debugger, t: number): Task<{ copy: Machine; frames: StackFrame[] }> {
  const copy = history.copyAt(history.snapshotTimeAt(t));
  yield;
  const calls = new CallStack(copy);
  calls.restore(history.savedAt(t, callStack));
  yield* runInSlices(copy, t);
  return { copy, frames: calls.frames };
}

/**
 * Calls `start` as each instruction is about to run, from the present one on, and with the source's name as the CPU
 * starts to answer an interrupt. Returns the function that ends this.
 */
export function eachInstruction(machine: Machine, start: (interrupt: string | null) => void): () => void {
  const { cpu, probes } = machine.board;
  let announcedAt = -1;
  const reach = (): void => {
    if (announcedAt === cpu.now) return;
    announcedAt = cpu.now;
    start(null);
  };
  // The CPU may have announced this one before we were listening.
  if (cpu.isAboutToExecute) reach();
  return probes.attach({
    reach,
    event(event): void {
      if (event.type === 'irq') start(event.source);
    },
  });
}
