import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../emulator/base/input-error.ts';
import type { Wiring } from '../../emulator/board/wiring.ts';
import { decodeText } from '../../emulator/formats/text.ts';
import { buildFirmware } from '../../emulator/runtime/firmware.ts';
import type { Instrument } from '../../emulator/runtime/instrument.ts';
import { chartsOf } from '../../emulator/runtime/instrument.ts';
import { buildWaveRom } from '../drums/wave-rom.ts';
import { type RomMap, romFiles, WAVE_ROM_FILE } from '../rom-files.ts';
import { boardInclude, wiringInclude } from './board-includes.ts';

const FIRMWARE_FOLDER = fileURLToPath(new URL('../../firmware', import.meta.url));
const GENERATED_NOTICE = '; The build writes this file; edits here are lost.\n\n';

export type Manifest = Record<string, { size: number; sha256: string }>;

/** Builds every ROM into `outDir`, with its symbols, sources and scenarios. */
export async function buildRoms(instruments: readonly Instrument[], outDir: string): Promise<Manifest> {
  let files: Record<string, Uint8Array | string> = { [WAVE_ROM_FILE]: buildWaveRom() };
  for (const instrument of instruments) files = { ...files, ...(await buildInstrument(instrument)) };

  const manifest: Manifest = {};
  mkdirSync(outDir, { recursive: true });
  for (const [file, contents] of Object.entries(files)) {
    writeFileSync(join(outDir, file), contents);
    if (typeof contents === 'string') continue;
    manifest[file] = { size: contents.length, sha256: createHash('sha256').update(contents).digest('hex') };
  }
  return manifest;
}

async function buildInstrument(instrument: Instrument): Promise<Record<string, Uint8Array | string>> {
  const { wiring } = instrument;
  await writeGeneratedIncludes(wiring);

  const read = (path: string): string | undefined =>
    existsSync(join(FIRMWARE_FOLDER, path)) ? readText(path) : undefined;
  const firmware = buildFirmware(`${wiring.name}/main.asm`, read, await chartsOf(instrument), wiring.options);
  const { program, symbols, steps, sources, warnings } = firmware;
  for (const { file, line, reason } of warnings) throw new InputError(file, line, reason);

  const files = romFiles(wiring.name);
  return {
    [files.program]: program,
    [files.map]: JSON.stringify({ symbols, steps } satisfies RomMap),
    [files.outline]: JSON.stringify({ entry: sources.entry, labels: sources.labels }),
    [files.sources]: JSON.stringify(sources),
    [files.scenarios]: JSON.stringify(readFolder(`${wiring.name}/scenarios`, '.play')),
    [files.examples]: JSON.stringify(readFolder(`${wiring.name}/examples`)),
  };
}

/** They go beside the sources, so that any assembler can be pointed at main.asm. */
async function writeGeneratedIncludes(wiring: Wiring): Promise<void> {
  const data: { dataIncludes(): Record<string, string> } = await import(`../${wiring.name}/includes.ts`);
  const includes = { 'board.inc': boardInclude(), 'wiring.inc': wiringInclude(wiring), ...data.dataIncludes() };
  const folder = join(FIRMWARE_FOLDER, wiring.name, 'generated');
  mkdirSync(folder, { recursive: true });
  for (const [file, text] of Object.entries(includes)) writeFileSync(join(folder, file), GENERATED_NOTICE + text);
}

function readFolder(folder: string, ending = ''): Record<string, string> {
  if (!existsSync(join(FIRMWARE_FOLDER, folder))) return {};
  const files = readdirSync(join(FIRMWARE_FOLDER, folder)).filter(
    (file) => file.endsWith(ending) && !file.startsWith('.'),
  );
  return Object.fromEntries(files.sort().map((file) => [file, readText(`${folder}/${file}`)]));
}

function readText(path: string): string {
  return decodeText(readFileSync(join(FIRMWARE_FOLDER, path)), path);
}
