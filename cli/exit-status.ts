import { constants } from 'node:os';
import { CommanderError } from 'commander';
import { InputError } from '../emulator/base/input-error.ts';
import { ClosedPipe } from './io/output-stream.ts';
import { Interrupted } from './io/signals.ts';
import { Unfinished } from './io/unfinished.ts';

export enum ExitStatus {
  /** An `expect` or a comparison failed. */
  CheckFailed = 1,
  /** A wrong call, a bad file, or an output that is not whole. */
  BadInput = 2,
}

/** A shell adds a signal's number to this. */
const KILLED = 128;

/** Says why a command has ended early, and sets the exit status. Returns the signal, if one was the cause. */
export function reportFailure(error: unknown): NodeJS.Signals | undefined {
  const { causes, notes } = error instanceof Unfinished ? error : new Unfinished([error], []);
  if (error instanceof CommanderError) {
    if (error.exitCode !== 0) process.exitCode = ExitStatus.BadInput;
    return undefined;
  }
  // The status stays as it is, so a check that has failed is still a failure.
  if (notes.length === 0 && causes.every(isClosedPipe)) return undefined;
  for (const line of [...causes.map(describe), ...notes]) console.error(line);
  const signal = causes.find((cause) => cause instanceof Interrupted)?.signal;
  process.exitCode = signal === undefined ? ExitStatus.BadInput : KILLED + constants.signals[signal];
  return signal;
}

function isClosedPipe(error: unknown): boolean {
  return error instanceof ClosedPipe || (error as NodeJS.ErrnoException).code === 'EPIPE';
}

function describe(error: unknown): string {
  const isExpected = error instanceof InputError || error instanceof ClosedPipe || error instanceof Interrupted;
  return isExpected ? error.message : `tokkyo: internal error: ${error}`;
}
