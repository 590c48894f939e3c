import { randomBytes } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { blamingFile, STANDARD_OUTPUT } from './files.ts';
import { writeOutput } from './output-stream.ts';

const PERMISSIONS = 0o7777;

/** Killed at any moment, this leaves the old file or the new one, whole. A symbolic link stays one. */
export function writeAtomically(path: string, bytes: Uint8Array): void {
  blamingFile(path, 'write', () => {
    if (isStream(path)) return writeOutput(path, bytes);
    const target = targetOf(path);
    const temporary = join(dirname(target), `.tokkyo-${randomBytes(6).toString('hex')}.tmp`);
    try {
      writeToDisk(temporary, bytes, statSync(target, { throwIfNoEntry: false }));
      renameSync(temporary, target);
    } catch (error) {
      rmSync(temporary, { force: true });
      throw error;
    }
    // The new name is on the disk only when its folder is. Windows cannot open a folder.
    ifAllowed(() => withOpen(dirname(target), 'r', fsyncSync));
  });
}

/** The new file is made beside the old, so the folder must be writable as well. */
export function checkReplaceable(path: string): void {
  blamingFile(path, 'write', () => isStream(path) || accessSync(dirname(targetOf(path)), constants.W_OK));
}

/** A pipe or a device, which a rename would do away with. */
export function isStream(path: string): boolean {
  return path === STANDARD_OUTPUT || statSync(path, { throwIfNoEntry: false })?.isFile() === false;
}

/** Unlike `realpath`, it also follows a link to a file that is not there yet. */
function targetOf(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return targetOf(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

function writeToDisk(path: string, bytes: Uint8Array, model: Stats | undefined): void {
  withOpen(path, 'wx', (descriptor) => {
    if (model) {
      ifAllowed(() => fchownSync(descriptor, model.uid, model.gid));
      ifAllowed(() => fchmodSync(descriptor, model.mode & PERMISSIONS));
    }
    writeFileSync(descriptor, bytes);
    fsyncSync(descriptor);
  });
}

function withOpen(path: string, flags: string, work: (descriptor: number) => void): void {
  const descriptor = openSync(path, flags);
  try {
    work(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function ifAllowed(work: () => void): void {
  try {
    work();
  } catch {
    // Some users and file systems may not, and the data is saved all the same.
  }
}
