/** Files by their paths, and the two ways to put them on a disk. */
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { zipSync } from 'fflate';
import { InputError } from '../../emulator/base/input-error.ts';
import { checkOutputs } from '../io/check-outputs.ts';
import { blamingFile } from '../io/files.ts';
import { STANDARD_OUTPUT } from '../io/paths.ts';
import { catchingSignals } from '../io/signals.ts';
import { Unfinished } from '../io/unfinished.ts';
import { writeFiles } from '../io/write-files.ts';

/** Paths have forward slashes. */
export type Tree = Record<string, Uint8Array | string>;

export function under(folder: string, tree: Tree): Tree {
  return Object.fromEntries(Object.entries(tree).map(([path, contents]) => [`${folder}/${path}`, contents]));
}

/** In an order that owes nothing to the locale or the file system. */
export function sortedFiles(tree: Tree): [path: string, bytes: Uint8Array][] {
  return Object.keys(tree)
    .sort()
    .map((path) => [path, typeof tree[path] === 'string' ? Buffer.from(tree[path]) : tree[path]]);
}

/** A folder that the build made beside the command, into which this module is bundled. */
export function readBuiltTree(name: string): Tree {
  const folder = fileURLToPath(new URL(name, import.meta.url));
  if (!existsSync(folder)) throw new InputError(folder, null, 'it is missing; build or install tokkyo again');
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const files = paths.filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(files.map((path) => [path.replaceAll(sep, '/'), readFileSync(join(folder, path))]));
}

function isZip(output: string): boolean {
  return output === STANDARD_OUTPUT || /\.zip$/i.test(output);
}

/** A folder must be new or empty, so that nothing of the user's is overwritten or mixed in. */
export function checkTreeOutput(output: string): void {
  if (isZip(output) || output === '') checkOutputs([], [output]);
  else if (!existsSync(output)) checkOutputs([], [output.replace(/[\\/]+$/, '')]);
  else if (blamingFile(output, 'write', () => readdirSync(output)).length > 0) {
    throw new InputError(output, null, 'the folder is not empty; name a new one, or a file that ends in .zip');
  }
}

/** @param folderInZip Keeps the files together when a ZIP file is unpacked. */
export async function writeTree(output: string, tree: Tree, folderInZip?: string): Promise<void> {
  if (!isZip(output)) return catchingSignals(() => writeFolder(output, tree));
  const files = sortedFiles(folderInZip === undefined ? tree : under(folderInZip, tree));
  // ZIP keeps local time, so this gives the same bytes in every time zone.
  return writeFiles([[output, zipSync(Object.fromEntries(files), { mtime: new Date(1987, 0, 1, 12) })]]);
}

/** A part of the tree could pass for all of it, so a failure takes back what has been written. */
function writeFolder(output: string, tree: Tree): void {
  // Making the tree may have taken long.
  checkTreeOutput(output);
  const made: string[] = [];
  try {
    for (const [path, bytes] of sortedFiles(tree)) {
      const file = join(output, path);
      blamingFile(file, 'write', () => {
        made.push(mkdirSync(dirname(file), { recursive: true }) ?? file);
        writeFileSync(file, bytes);
      });
    }
  } catch (error) {
    for (const path of made) rmSync(path, { recursive: true, force: true });
    throw new Unfinished([error], [`${output}: not written`]);
  }
}
