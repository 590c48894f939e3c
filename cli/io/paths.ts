/** What the name of an output leads to. */
import { lstatSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, extname, isAbsolute, join, sep } from 'node:path';

export const STANDARD_OUTPUT = '-';
export const STANDARD_OUTPUT_DESCRIPTOR = 1;

/** Where `/dev/stdout` and its like lead. */
const DESCRIPTOR_FOLDER = /^\/(dev|proc\/.+)\/fd$/;

export function nameOf(path: string): string {
  return path === STANDARD_OUTPUT ? 'standard output' : path;
}

/** A pipe, a device or a file that the shell has opened. It is written in place, since a rename would do away with it. */
export function isStream(path: string): boolean {
  if (path === STANDARD_OUTPUT) return true;
  const found = statSync(path, { throwIfNoEntry: false });
  return found !== undefined && (!found.isFile() || isDescriptor(targetOf(path)));
}

/** Follows symbolic links. Unlike `realpath`, it also follows one to a file that is not there yet. */
export function targetOf(path: string): string {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() || isDescriptor(path)) return path;
  // This refuses a loop of links.
  statSync(path, { throwIfNoEntry: false });
  const link = readlinkSync(path);
  return targetOf(isAbsolute(link) ? link : `${folderOf(path)}${sep}${link}`);
}

/** The system's own answer, since `..` after a link is not the folder that the text suggests. */
export function folderOf(path: string): string {
  return realpathSync.native(dirname(path));
}

/** The same for every name of a file that need not exist. */
export function realPathOf(path: string): string {
  const target = targetOf(path);
  return join(folderOf(target), basename(target));
}

/** A link counts, even if it leads nowhere. */
export function isTaken(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

/** For `song.wav` and `cut`: `song.cut.wav`, then `song.cut-2.wav`. With its extension, it opens as the original does. */
export function nameBeside(path: string, mark: string, count: number): string {
  const extension = extname(path);
  return `${path.slice(0, path.length - extension.length)}.${mark}${count === 1 ? '' : `-${count}`}${extension}`;
}

/** @param nameAt Gives the names to try, counting from 1. */
export function firstName(nameAt: (count: number) => string, fits = (name: string): boolean => !isTaken(name)): string {
  let count = 1;
  while (!fits(nameAt(count))) count++;
  return nameAt(count);
}

function isDescriptor(path: string): boolean {
  return DESCRIPTOR_FOLDER.test(folderOf(path));
}
