import { accessSync, closeSync, constants, existsSync, openSync, readSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { InputError } from '../../emulator/base/input-error.ts';
import { describeSize } from '../../emulator/base/wording.ts';

export const STANDARD_OUTPUT = '-';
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

/**
 * Refuses, before any is emptied, an output that cannot be written or that is also an input or another output.
 * Paths of options that were not given are undefined.
 */
export function checkOutputs(inputs: readonly (string | undefined)[], outputs: readonly (string | undefined)[]): void {
  const roles = new Map(
    inputs.filter((path) => path !== undefined).map((path) => [identity(path), `the input ${path}`]),
  );
  if (outputs.filter((path) => path === STANDARD_OUTPUT).length > 1) {
    throw new InputError(STANDARD_OUTPUT, null, 'only one file can go to standard output');
  }
  for (const path of outputs) {
    if (path === undefined || path === STANDARD_OUTPUT) continue;
    blamingFile(path, 'write', () => checkWritable(path));
    const role = roles.get(identity(path));
    if (role !== undefined) throw new InputError(path, null, `writing it would overwrite ${role}`);
    // A device such as /dev/null may take any number of outputs.
    if (!existsSync(path) || statSync(path).isFile()) roles.set(identity(path), 'another output');
  }
}

function checkWritable(path: string): void {
  if (path === '') throw new InputError('tokkyo', null, 'the name of an output file is empty');
  const found = statSync(path, { throwIfNoEntry: false });
  if (found?.isDirectory()) throw new InputError(path, null, 'cannot write it: it is a directory');
  // With "/." the system also refuses a folder that is really a file.
  accessSync(found ? path : `${path.endsWith('/') ? path : dirname(path)}/.`, constants.W_OK);
}

/** The same for every name of one file, links included. */
function identity(path: string): string {
  if (!existsSync(path)) return resolve(path);
  const { dev, ino } = statSync(path, { bigint: true });
  return `${dev}:${ino}`;
}
