import { existsSync } from 'node:fs';
import { InputError } from '../emulator/base/input-error.ts';
import { areSameBlocks, type Blocks } from '../emulator/board/battery.ts';
import { saveMemory, saveState } from '../emulator/runtime/save.ts';
import type { Session } from '../emulator/runtime/session.ts';
import { loadSetup } from '../emulator/runtime/setup.ts';
import { checkReplaceable, isStream, writeAtomically } from './io/atomic-write.ts';
import type { MachineOptions } from './machine-options.ts';
import { readMemory } from './setup.ts';

/** Writes `--memory` and `--save-state` at the end of a run. Make it before the run: it refuses what it could not write. */
export class Saver {
  constructor(
    private readonly session: Session,
    private readonly options: MachineOptions,
  ) {
    for (const path of [options.memory, options.saveState]) if (path !== undefined) checkReplaceable(path);
  }

  /** @param heardUntil Where the run's sound ends, which may be within its last instruction. */
  async save(heardUntil?: number): Promise<void> {
    const { memory, saveState: path } = this.options;
    if (memory !== undefined) await this.saveMemory(memory);
    if (path !== undefined) writeAtomically(path, saveState(this.session, path, heardUntil));
  }

  private async saveMemory(path: string): Promise<void> {
    const { session } = this;
    // With a link there was no memory file, and the blocks are the link's.
    const stored = this.options.link === undefined ? session.config.blocks : undefined;
    if (stored && areSameBlocks(stored, session.blocks)) return;
    const target = (await this.hasChangedFrom(stored ?? {}, path)) ? freeNameBeside(path) : path;
    writeAtomically(target, saveMemory(session));
    if (target !== path) console.error(`Something else wrote ${path} during the run, so this memory is in ${target}.`);
  }

  private async hasChangedFrom(stored: Blocks, path: string): Promise<boolean> {
    try {
      const memory = isStream(path) ? undefined : readMemory(path);
      const { blocks } = await loadSetup(this.session.instrument, { memory });
      return blocks !== undefined && !areSameBlocks(blocks, stored);
    } catch (error) {
      if (error instanceof InputError) return true;
      throw error;
    }
  }
}

function freeNameBeside(path: string): string {
  let copy = 2;
  while (existsSync(`${path}.${copy}`)) copy++;
  return `${path}.${copy}`;
}
