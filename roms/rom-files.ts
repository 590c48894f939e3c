/** The files that the build leaves in the site's roms/ folder, for the page and the command alike. */

import type { RomSet } from '../emulator/board/wiring.ts';
import type { FirmwareSources } from '../emulator/debug/symbols/source-map.ts';
import type { BuiltInstrument, Instrument } from '../emulator/runtime/instrument.ts';

export type ReadRomFile = (file: string) => Promise<Uint8Array>;

export type RomMap = Pick<RomSet, 'symbols' | 'steps'>;

export type SourceOutline = Pick<FirmwareSources, 'entry' | 'labels'>;

type RomFile = 'program' | 'map' | 'outline' | 'sources' | 'scenarios' | 'examples';

export const WAVE_ROM_FILE = 'waves.bin';
export function romFiles(name: string): Record<RomFile, string> {
  return {
    program: `${name}.bin`,
    map: `${name}.map.json`,
    outline: `${name}.outline.json`,
    sources: `${name}.sources.json`,
    scenarios: `${name}.scenarios.json`,
    examples: `${name}.examples.json`,
  };
}

/** @param hasWaves The waves are by far the largest ROM. Without them the drums are silent, and nothing else differs. */
export async function loadRomSet(name: string, read: ReadRomFile, hasWaves = true): Promise<RomSet> {
  const files = romFiles(name);
  const [program, map, waves] = await Promise.all([
    read(files.program),
    readJson<RomMap>(files.map, read),
    hasWaves ? read(WAVE_ROM_FILE) : new Uint8Array(),
  ]);
  return { program, waves, ...map };
}

/** Joins an instrument to its files, for the runtime. */
export async function withRomFiles<Definition extends Instrument>(
  instrument: Definition,
  read: ReadRomFile,
  hasWaves = true,
): Promise<Definition & BuiltInstrument> {
  const { name } = instrument.wiring;
  return {
    ...instrument,
    roms: await loadRomSet(name, read, hasWaves),
    loadSources: () => loadSources(name, read),
    loadScenarios: () => loadScenarios(name, read),
    loadWaves: hasWaves ? undefined : (): Promise<Uint8Array> => read(WAVE_ROM_FILE),
  };
}

/** The text of each of the instrument's own scenarios, by file name. */
export function loadScenarios(name: string, read: ReadRomFile): Promise<Record<string, string>> {
  return readJson(romFiles(name).scenarios, read);
}

/** The text of each of its example data files, and of the scenarios that play them, by file name. */
export function loadExamples(name: string, read: ReadRomFile): Promise<Record<string, string>> {
  return readJson(romFiles(name).examples, read);
}

export function loadOutline(name: string, read: ReadRomFile): Promise<SourceOutline> {
  return readJson(romFiles(name).outline, read);
}

/** Paths start below firmware/. */
export function loadSources(name: string, read: ReadRomFile): Promise<FirmwareSources> {
  return readJson(romFiles(name).sources, read);
}

async function readJson<Contents>(file: string, read: ReadRomFile): Promise<Contents> {
  return JSON.parse(new TextDecoder().decode(await read(file)));
}
