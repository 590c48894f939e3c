/** Tells whether the firmware is doing work, which a learner wants to see, or only polling for it. */

import type { Figure } from '../flowchart/chart.ts';
import type { Lockstep } from '../flowchart/lockstep/lockstep.ts';
import type { Debugger } from './debugger.ts';

function timesRun({ interpreter }: Lockstep, step: string): number {
  return interpreter.find(step).arrowsOut.reduce((sum, { index }) => sum + interpreter.counts[index], 0);
}

function isInInterrupt({ callStack }: Debugger): boolean {
  return callStack.frames.some(({ interrupt }) => interrupt !== null);
}

/** Besides the declared idle steps, a box counts as idle if most passes of the main loops go through it. */
export function isIdling(debug: Debugger): boolean {
  const { lockstep } = debug;
  if (!lockstep.isComparing || lockstep.currentStep === undefined) return false;
  if (lockstep.isIdle) return true;
  const passesOf = ({ boxes }: Figure): number => Math.max(...boxes.map(({ step }) => timesRun(lockstep, step)));
  const passes = lockstep.mainLoops.reduce((sum, loop) => sum + passesOf(loop), 0);
  return timesRun(lockstep, lockstep.currentStep) > passes / 2 && !isInInterrupt(debug);
}

/** Whether the main routine has found something to do, and is doing it. */
export function isAtWork(debug: Debugger): boolean {
  return debug.lockstep.isComparing && !isInInterrupt(debug) && !isIdling(debug);
}
