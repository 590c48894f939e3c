/** The files that the build leaves in the site's roms/ folder, for the page and the command alike. */
import type { RomSet } from '../emulator/board/wiring.ts';
import type { FirmwareSources } from '../emulator/debug/symbols/source-map.ts';

export type ReadRomFile = (file: string) => Promise<Uint8Array>;

export type RomMap = Pick<RomSet, 'symbols' | 'steps'>;

export type SourceOutline = Pick<FirmwareSources, 'entry' | 'labels'>;

type RomFile = 'program' | 'map' | 'outline' | 'sources' | 'scenarios' | 'examples';

export const WAVE_ROM_FILE = 'waves.bin';
export const DEMO_SCENARIO = 'demo.play';
/** Between them, the scenarios named so take every arrow of the charts in every setting. */
export const COVERAGE_SCENARIO_PREFIX = 'every-arrow';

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

export async function loadRomSet(name: string, read: ReadRomFile): Promise<RomSet> {
  const [roms, waves] = await Promise.all([loadWithoutWaves(name, read), read(WAVE_ROM_FILE)]);
  return { ...roms, waves };
}

/** The waves are by far the largest ROM. Without them the drums are silent, and nothing else differs. */
export async function loadWithoutWaves(name: string, read: ReadRomFile): Promise<RomSet> {
  const files = romFiles(name);
  const [program, map] = await Promise.all([read(files.program), readJson<RomMap>(files.map, read)]);
  return { program, waves: new Uint8Array(), ...map };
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
