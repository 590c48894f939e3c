/** The thread that assembles edits and compares them with the flowcharts, clear of both the page and the sound. */

import { expose } from 'comlink';
import { InputError } from '../../../emulator/base/input-error.ts';
import type { Settings } from '../../../emulator/chips/option-switches.ts';
import { type CheckProgress, Comparison } from '../../../emulator/runtime/comparison.ts';
import { buildFirmware, type Firmware } from '../../../emulator/runtime/firmware.ts';
import { chartsOf } from '../../../emulator/runtime/instrument.ts';
import { AssemblyError, type Problem } from '../../../emulator/z80/assembler/assemble.ts';
import { loadListed } from '../../../firmware/catalogue.ts';
import { withRomFiles } from '../../../roms/rom-files.ts';
import { readRomFile } from '../../read-rom-file.ts';

export interface Build {
  /** Null if there are errors. */
  readonly firmware: Firmware | null;
  /** The errors; or, with a firmware, its warnings. */
  readonly problems: readonly Problem[];
}

let latestCheck = 0;

async function assemble(name: string, entry: string, files: Readonly<Record<string, string>>): Promise<Build> {
  const instrument = await loadListed(name);
  const charts = await chartsOf(instrument);
  const read = (path: string): string | undefined => (Object.hasOwn(files, path) ? files[path] : undefined);
  try {
    const firmware = buildFirmware(entry, read, charts, instrument.wiring.options);
    return { firmware, problems: firmware.warnings };
  } catch (error) {
    if (error instanceof AssemblyError) return { firmware: null, problems: error.errors };
    if (!(error instanceof InputError)) throw error;
    return { firmware: null, problems: [{ file: error.source, line: 1, reason: error.reason }] };
  }
}

async function check(
  name: string,
  firmware: Firmware,
  settings: Settings,
  onProgress: (progress: CheckProgress) => unknown,
): Promise<void> {
  const id = ++latestCheck;
  // The comparer looks at what is written to the tone generators, not at their sound, so it needs no waves.
  const instrument = await withRomFiles(await loadListed(name), readRomFile, false);
  for (const progress of (await Comparison.open({ instrument, firmware })).playOwnScenarios(settings)) {
    // The wait for the page also lets other calls in.
    await onProgress(progress);
    if (progress.mismatch !== null || latestCheck !== id) return;
  }
}

const api = { assemble, check };
export type AssemblerApi = typeof api;
expose(api);
