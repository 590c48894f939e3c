/** The thread that assembles edits and compares them with the flowcharts, clear of both the page and the sound. */

import { InputError } from '../../../emulator/base/input-error.ts';
import type { Settings } from '../../../emulator/chips/option-switches.ts';
import { type CheckProgress, checkEdit } from '../../../emulator/runtime/edit-check.ts';
import { buildFirmware, type Firmware } from '../../../emulator/runtime/firmware.ts';
import { AssemblyError, type Problem } from '../../../emulator/z80/assembler/assemble.ts';
import { loadListed } from '../../../firmware/catalogue.ts';
import { COVERAGE_SCENARIO_PREFIX, loadScenarios } from '../../../roms/rom-files.ts';
import { readRomFile } from '../../read-rom-file.ts';

export type Job =
  | { readonly type: 'assemble'; readonly entry: string; readonly files: Readonly<Record<string, string>> }
  | { readonly type: 'check'; readonly firmware: Firmware; readonly settings: Settings };

export type Order = Job & { readonly id: number; readonly instrument: string };

export interface Build {
  /** Null if there are errors. */
  readonly firmware: Firmware | null;
  /** The errors; or, with a firmware, its warnings. */
  readonly problems: readonly Problem[];
}

/** An assembly has one answer, and a check one for each run. */
export type Answer = { readonly id: number } & (
  | { readonly result: Build | CheckProgress; readonly isLast: boolean }
  | { readonly failure: string }
);

/** The comparer looks at what is written to the tone generators, not at their sound. */
const NO_WAVES = new Uint8Array();

let latestCheck = 0;

async function obey(order: Order): Promise<void> {
  const { id } = order;
  if (order.type === 'check') latestCheck = id;
  const instrument = await loadListed(order.instrument);
  const { wiring } = instrument;
  const charts = await instrument.loadCharts();
  if (order.type === 'assemble') {
    const { entry, files } = order;
    const read = (path: string): string | undefined => (Object.hasOwn(files, path) ? files[path] : undefined);
    return answer({ id, result: attempt(() => buildFirmware(entry, read, charts, wiring.options)), isLast: true });
  }

  const scenarios = Object.entries(await loadScenarios(wiring.name, readRomFile));
  const covering = Object.fromEntries(scenarios.filter(([name]) => name.startsWith(COVERAGE_SCENARIO_PREFIX)));
  const subject = { wiring, charts, roms: { ...order.firmware, waves: NO_WAVES } };
  for (const result of checkEdit(subject, covering, order.settings)) {
    const isLast = result.mismatch !== null || result.agreed === result.total || latestCheck !== id;
    answer({ id, result, isLast });
    if (isLast) return;
    await new Promise((resume) => setTimeout(resume));
  }
}

function attempt(build: () => Firmware): Build {
  try {
    const firmware = build();
    return { firmware, problems: firmware.warnings };
  } catch (error) {
    if (error instanceof AssemblyError) return { firmware: null, problems: error.errors };
    if (!(error instanceof InputError)) throw error;
    return { firmware: null, problems: [{ file: error.source, line: 1, reason: error.reason }] };
  }
}

function answer(message: Answer): void {
  postMessage(message);
}

addEventListener('message', ({ data: order }: MessageEvent<Order>) => {
  obey(order).catch((error: Error) => answer({ id: order.id, failure: error.message }));
});
