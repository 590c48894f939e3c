import { existsSync } from 'node:fs';
import { isStream, nameOf } from './paths.ts';

/** A command could not write all that it was asked to. */
export class Unfinished extends Error {
  /** @param notes A line for each file, which says what became of it. */
  constructor(
    readonly causes: readonly unknown[],
    readonly notes: readonly string[],
  ) {
    super();
  }
}

export function notWritten(path: string): string {
  const isKept = !isStream(path) && existsSync(path);
  return `${nameOf(path)}: not written${isKept ? '; the old file is unchanged' : ''}`;
}
