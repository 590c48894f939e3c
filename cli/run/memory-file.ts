/** Writes `--memory` back, and never loses what the file held. */
import { lstatSync } from 'node:fs';
import { InputError } from '../../emulator/base/input-error.ts';
import { areSameBlocks, type Blocks } from '../../emulator/board/battery.ts';
import type { UserFile } from '../../emulator/runtime/files.ts';
import { foreignOrigin } from '../../emulator/runtime/memory-origin.ts';
import { saveMemory } from '../../emulator/runtime/save.ts';
import type { Session } from '../../emulator/runtime/session.ts';
import { loadSetup } from '../../emulator/runtime/setup.ts';
import { ifAllowed, readInput } from '../io/files.ts';
import { firstName, folderOf, isStream, isTaken, nameBeside, targetOf } from '../io/paths.ts';
import { clearTemporaryFiles } from '../io/temporary-files.ts';
import { writeWhole } from '../io/write-files.ts';
import { readMemory } from '../setup.ts';

/**
 * Returns the file that holds the session's memory.
 * @param stored What the file held at power-on.
 */
export async function writeMemory(
  session: Session,
  path: string,
  stored: Blocks | undefined,
  isCut: boolean,
): Promise<string> {
  const isFile = !isStream(path);
  if (stored && areSameBlocks(stored, session.blocks)) {
    if (isFile) clearTemporaryFiles(folderOf(targetOf(path)));
    return path;
  }
  const bytes = saveMemory(session);
  const old = isFile ? await readIfUnchanged(session, path, stored ?? {}) : undefined;
  if (old === 'changed') {
    const other = writeBeside(path, bytes, (count) => `${path}.${count + 1}`);
    console.error(`Something else wrote ${path} during the run, so this memory is in ${other}.`);
    return other;
  }
  const origin = foreignOrigin(session) ?? (isCut ? 'a run that was cut short' : undefined);
  if (old !== undefined && origin !== undefined) {
    const copy = writeBeside(path, old.bytes, (count) => nameBeside(targetOf(path), 'old', count));
    console.error(`${path}: the new memory comes from ${origin}, so the old one is kept in ${copy}`);
  }
  writeWhole(path, bytes);
  return path;
}

/** Undefined if there is no such file. */
async function readIfUnchanged(
  { instrument }: Session,
  path: string,
  stored: Blocks,
): Promise<UserFile | 'changed' | undefined> {
  try {
    const memory = readMemory(path);
    const { blocks } = await loadSetup(instrument, { memory });
    return blocks === undefined || areSameBlocks(blocks, stored) ? memory : 'changed';
  } catch (error) {
    if (error instanceof InputError) return 'changed';
    throw error;
  }
}

/** Returns the first of the names that is free, or that has these bytes already. */
function writeBeside(path: string, bytes: Uint8Array, nameAt: (count: number) => string): string {
  const holdsThem = (name: string): boolean =>
    ifAllowed(() => lstatSync(name).isFile() && Buffer.compare(readInput(name, bytes.length), bytes) === 0) === true;
  const name = firstName(nameAt, (each) => !isTaken(each) || holdsThem(each));
  if (!isTaken(name)) writeWhole(name, bytes, path);
  return name;
}
