/** Why the debugger has stopped. */
export interface Stop {
  readonly reason:
    | 'step'
    | 'breakpoint'
    | 'watchpoint'
    | 'rom-write'
    | 'stack-overflow'
    | 'mismatch'
    | 'interrupt'
    | 'key-on'
    | 'last-write'
    /** There is nothing earlier, or what was sought is not in the history. */
    | 'history-start';
  /** One line for the user; empty after a plain step. */
  readonly message: string;
  /** Of the breakpoint or watchpoint. */
  readonly id?: number;
}

export const STEPPED: Stop = { reason: 'step', message: '' };

/**
 * Work that may be long. Each `next()` takes a few milliseconds, so that whoever drives it stays responsive; and it
 * may be dropped at any point, which leaves the machine in a valid state.
 */
export type Task<Result = Stop> = Generator<void, Result, void>;

export function complete<Result>(task: Task<Result>): Result {
  for (;;) {
    const progress = task.next();
    if (progress.done) return progress.value;
  }
}
