import { accessSync, type BigIntStats, constants, fstatSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { isatty } from 'node:tty';
import { InputError } from '../../emulator/base/input-error.ts';
import { blamingFile, ifAllowed } from './files.ts';
import { nameOf, realPathOf, STANDARD_OUTPUT, STANDARD_OUTPUT_DESCRIPTOR, targetOf } from './paths.ts';

/**
 * Refuses, before any is written, an output that cannot be written or that is also an input or another output.
 * Paths of options that were not given are undefined.
 */
export function checkOutputs(inputs: readonly (string | undefined)[], outputs: readonly (string | undefined)[]): void {
  const reasons = new Map<string, string>();
  for (const path of inputs.filter((input) => input !== undefined)) {
    // An input may be no file at all, as a link given in full is not.
    const found = ifAllowed(() => statSync(path, { bigint: true }));
    if (found?.isFile()) reasons.set(identityOf(found), `writing it would overwrite the input ${path}`);
  }
  const named = outputs.filter((path) => path !== undefined).filter((path) => path !== STANDARD_OUTPUT);
  const printed = outputs.filter((path) => path === STANDARD_OUTPUT);
  const onlyOne = 'only one file can go to standard output';
  if (printed.length > 1) throw new InputError(STANDARD_OUTPUT, null, onlyOne);
  for (const path of [...printed, ...named]) {
    blamingFile(nameOf(path), 'write', () => {
      const isPrinted = path === STANDARD_OUTPUT;
      const found = isPrinted ? fstatSync(STANDARD_OUTPUT_DESCRIPTOR, { bigint: true }) : checkWritable(path);
      const identity = found ? identityOf(found) : realPathOf(path);
      const reason = reasons.get(identity);
      if (reason !== undefined) throw new InputError(nameOf(path), null, reason);
      // A device such as /dev/null may take any number of outputs.
      if (found?.isCharacterDevice() && !(isPrinted && isatty(STANDARD_OUTPUT_DESCRIPTOR))) return;
      reasons.set(identity, isPrinted ? onlyOne : `writing it would overwrite another output, ${path}`);
    });
  }
}

/** Returns what is there now. */
function checkWritable(path: string): BigIntStats | undefined {
  if (path === '') throw new InputError('tokkyo', null, 'the name of an output file is empty');
  const found = statSync(path, { bigint: true, throwIfNoEntry: false });
  if (found?.isDirectory()) throw new InputError(path, null, 'cannot write it: it is a directory');
  if (found) accessSync(path, constants.W_OK);
  if (found) return found;
  const target = targetOf(path);
  // With "/." the system also refuses a folder that is really a file.
  accessSync(`${target.endsWith('/') ? target : dirname(target)}/.`, constants.W_OK);
  return undefined;
}

/** The same for every name of one file, links included. */
function identityOf({ dev, ino }: BigIntStats): string {
  return `${dev}:${ino}`;
}
