import type { Machine } from '../../emulator/board/machine.ts';
import { T_STATES_PER_MS } from '../../emulator/chips/clock.ts';
import type { Task } from '../../emulator/debug/stop.ts';

/** Short enough that the loudspeaker's queue outlasts it. */
const TURN_MS = 1;
/** About a turn's work. */
const SLICE = 30 * T_STATES_PER_MS;

export function isTask(value: unknown): value is Task<unknown> {
  return Object.prototype.toString.call(value) === '[object Generator]';
}

/** Lets waiting messages be handled. A timer would add 4 ms each time. */
function nextTurn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/**
 * Runs a task in short turns, between which the worker makes its sound.
 * @param goesOn Asked before each further step. If it says no, the task is dropped, and the result is `undefined`.
 */
export async function runTask<Result>(
  task: Task<Result>,
  goesOn: (stepsDone: number) => boolean = (): boolean => true,
): Promise<Result | undefined> {
  let turnEnds = performance.now() + TURN_MS;
  for (let stepsDone = 1; ; stepsDone++) {
    const { done, value } = task.next();
    if (done) return value;
    if (performance.now() >= turnEnds) {
      await nextTurn();
      turnEnds = performance.now() + TURN_MS;
    }
    if (!goesOn(stepsDone)) return void task.return(undefined as Result);
  }
}

/** Runs a second machine, as a task. */
export function* runInSlices(machine: Machine, end: number): Task<void> {
  for (; machine.now < end; yield) machine.runUntil(Math.min(end, machine.now + SLICE));
}
