import { harmless } from '../base/wording.ts';

/** A request that the debugger cannot carry out. Its message is one line for the user, and nothing has changed. */
export class DebugError extends Error {
  override readonly name = 'DebugError';

  constructor(message: string) {
    super(harmless(message));
  }
}
