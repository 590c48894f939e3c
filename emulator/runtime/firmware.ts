import { InputError } from '../base/input-error.ts';
import { MEMORY_MAP } from '../board/address-map.ts';
import type { RomSet } from '../board/wiring.ts';
import type { Option } from '../chips/option-switches.ts';
import type { FirmwareSources } from '../debug/symbols/source-map.ts';
import { SOURCE_SUBFOLDERS } from '../debug/symbols/source-paths.ts';
import { stepsOf } from '../flowchart/catalogue.ts';
import type { Charts } from '../flowchart/chart.ts';
import { assemble, type Problem } from '../z80/assembler/assemble.ts';

export interface Firmware extends Omit<RomSet, 'waves'> {
  readonly sources: FirmwareSources;
  readonly warnings: readonly Problem[];
}

/** Assembles a program ROM, for the build and for edits in the page alike. Throws `InputError` or `AssemblyError`. */
export function buildFirmware(
  entry: string,
  readSource: (path: string) => string | undefined,
  charts: Charts,
  options: readonly Option[],
): Firmware {
  const files: Record<string, string> = {};
  const read = (path: string): string | undefined => {
    const text = readSource(path);
    if (text !== undefined) files[path] = text;
    return text;
  };
  // An edited main.asm may include its files by their bare names.
  const includeFolders = SOURCE_SUBFOLDERS.map((folder) => `${entry}/../${folder}`);
  const { origin, bytes, symbols, lines, labels, warnings } = assemble(entry, read, { includeFolders });
  const excess = origin + bytes.length - MEMORY_MAP.ROM.size;
  if (excess > 0) throw new InputError(entry, null, `the firmware ends ${excess} bytes past the end of the ROM`);
  const lost = Object.keys(charts.registers).find((name) => !(name in symbols));
  if (lost !== undefined) throw new InputError(entry, null, `the symbol ${lost} is gone, and the flowcharts need it`);

  const program = new Uint8Array(origin + bytes.length);
  program.set(bytes, origin);
  const sources = { entry, files, lines, labels: labels.map(({ name }) => name) };
  return { program, symbols, steps: stepsOf(charts, options, symbols), sources, warnings };
}
