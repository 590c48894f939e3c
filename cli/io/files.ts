import { closeSync, openSync, readSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { InputError } from '../../emulator/base/input-error.ts';
import { describeSize } from '../../emulator/base/wording.ts';

const READ_CHUNK_BYTES = 1 << 16;

/** Reads a whole file, or refuses it as soon as it passes `maxBytes`; a pipe has no size to ask for. */
export function readInput(path: string, maxBytes: number): Uint8Array {
  return blamingFile(path, 'read', () => {
    const descriptor = openSync(path, 'r');
    try {
      const chunks: Uint8Array[] = [];
      for (let size = 0; size <= maxBytes; ) {
        const chunk = Buffer.allocUnsafe(READ_CHUNK_BYTES);
        const count = readSync(descriptor, chunk);
        if (count === 0) return new Uint8Array(Buffer.concat(chunks));
        chunks.push(chunk.subarray(0, count));
        size += count;
      }
      throw new InputError(path, null, `the file is larger than the limit of ${describeSize(maxBytes)}`);
    } finally {
      closeSync(descriptor);
    }
  });
}

/** Turns a failure of the file system into one line that names the file. */
export function blamingFile<Result>(path: string, verb: 'read' | 'write', work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
    if (cause === undefined) throw error;
    throw new InputError(path, null, `cannot ${verb} it: ${cause.replace('illegal operation on a', 'it is a')}`);
  }
}

/** For what some users and systems may not do, and a command can go without. Gives undefined if it fails. */
export function ifAllowed<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
