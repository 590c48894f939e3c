import { existsSync } from 'node:fs';
import { InputError } from '../../emulator/base/input-error.ts';
import { areSameBlocks, readBlocks } from '../../emulator/board/battery.ts';
import type { Machine } from '../../emulator/board/machine.ts';
import { captureSaveState } from '../../emulator/board/save-state.ts';
import { FRAME_T_STATES } from '../../emulator/chips/clock.ts';
import { writeMemoryFile } from '../../emulator/formats/storage/memory-file.ts';
import { writeStateFile } from '../../emulator/formats/storage/state-file.ts';
import type { MachineOptions, SetUp } from '../machine-options.ts';
import { checkReplaceable, isStream, writeAtomically } from './atomic-write.ts';
import { readMemory } from './origin.ts';

/** Writes `--memory` and `--save-state` at the end of a run. Make it before the run: it refuses what it could not write. */
export class Saver {
  private lastSample: number;

  constructor(
    private readonly machine: Machine,
    private readonly instrument: SetUp,
    private readonly options: MachineOptions,
  ) {
    const { memory, saveState } = options;
    for (const path of [memory, saveState]) if (path !== undefined) checkReplaceable(path);
    this.lastSample = instrument.moment?.unheard.at(-1) ?? 0;
    if (saveState === undefined) return;
    machine.hear((samples) => {
      this.lastSample = samples[samples.length - 1];
    });
  }

  /**
   * @param scriptEnd Where the run would have ended, had nothing cut it short.
   * @param heardUntil Where its sound ends, which may be within its last instruction.
   */
  save(scriptEnd: number, heardUntil = this.machine.now): void {
    const { memory, saveState } = this.options;
    if (memory !== undefined) this.saveMemory(memory);
    if (saveState === undefined) return;
    const isOneUnheard = Math.floor(this.machine.now / FRAME_T_STATES) > Math.floor(heardUntil / FRAME_T_STATES);
    const moment = { ...captureSaveState(this.machine), scriptEnd, unheard: isOneUnheard ? [this.lastSample] : [] };
    writeAtomically(saveState, writeStateFile(moment, saveState));
  }

  private saveMemory(path: string): void {
    const { wiring, battery, stored } = this.instrument;
    const blocks = readBlocks(this.machine, battery.layout);
    if (stored && areSameBlocks(stored, blocks)) return;
    const target = this.hasChangedMeanwhile(path) ? freeNameBeside(path) : path;
    writeAtomically(target, writeMemoryFile(wiring.name, blocks));
    if (target !== path) console.error(`Something else wrote ${path} during the run, so this memory is in ${target}.`);
  }

  private hasChangedMeanwhile(path: string): boolean {
    try {
      const found = isStream(path) ? undefined : readMemory(path, this.instrument);
      return found !== undefined && !areSameBlocks(found, this.instrument.stored ?? {});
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
