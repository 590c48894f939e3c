/** What the files on a command line come to. */

import type { Performance } from '../emulator/board/performance.ts';
import { MAX_PERFORMANCE_FILE_BYTES } from '../emulator/formats/limits.ts';
import { parseScenario } from '../emulator/formats/scenario/reader.ts';
import { continuation } from '../emulator/runtime/continuation.ts';
import { type InstrumentFile, readInstrumentFile } from '../emulator/runtime/instrument-file.ts';
import { mergePerformances } from '../emulator/runtime/performance-file.ts';
import { DEMO_SCENARIO, loadScenarios } from '../roms/rom-files.ts';
import { type BuiltInstrument, readRomFile } from './built-instrument.ts';
import { readInput } from './files.ts';
import type { SetUp } from './machine-options.ts';

export interface NamedPerformance {
  readonly name: string;
  readonly performance: Performance;
}

/** With the title of the data that it loads. */
export type TitledPerformance = Performance & { readonly title?: string };

/** The files played together. With none, what was kept plays, or else the instrument's demo. */
export async function performanceOrDemo(paths: readonly string[], built: SetUp): Promise<TitledPerformance> {
  const given = paths.length > 0 ? together(readFiles(paths, built), built) : undefined;
  const kept = built.moment ? { ...given, ...continuation(built.moment, given) } : (given ?? keptDataPlayed(built));
  if (kept) return kept;
  const scenarios = await loadScenarios(built.wiring.name, readRomFile);
  return parseScenario(scenarios[DEMO_SCENARIO], DEMO_SCENARIO, built.wiring, built.roms.symbols);
}

/** A run for each scenario or MIDI file, with the data files in every one; or, with only those, a run for each. */
export function separatePerformances(paths: readonly string[], built: SetUp): NamedPerformance[] {
  const kept = paths.length === 0 ? keptDataPlayed(built) : undefined;
  if (kept && built.preview) return [{ name: built.preview.source, performance: kept }];
  const files = readFiles(paths, built);
  const data = files.filter(({ kind }) => kind === 'data');
  const played = files.filter(({ kind }) => kind !== 'data');
  if (played.length === 0) return data.map((file) => ({ name: file.name, performance: together([file], built) }));
  return played.map((file) => ({ name: file.name, performance: together([...data, file], built) }));
}

function keptDataPlayed({ preview, wiring, roms }: SetUp): Performance | undefined {
  if (preview === undefined) return undefined;
  const { source, about, scenario, turns } = preview;
  sayNothingPlays(source, about);
  const performance = parseScenario(scenario, source, wiring, roms.symbols);
  return { ...performance, actions: [...turns, ...performance.actions] };
}

function sayNothingPlays(source: string, about: string): void {
  console.error(`Nothing plays ${source}, so ${about}. Add a scenario or a MIDI file to play it your own way.`);
}

function readFiles(paths: readonly string[], built: BuiltInstrument): InstrumentFile[] {
  return paths.map((path) =>
    readInstrumentFile(readInput(path, MAX_PERFORMANCE_FILE_BYTES), path, built, built.roms.symbols),
  );
}

/** Data that nothing plays would make a silent run, so it is given its preview. */
function together(files: readonly InstrumentFile[], { wiring, roms }: BuiltInstrument): TitledPerformance {
  const performances = files.map(({ performance }) => performance);
  const data = files.filter((file) => file.kind === 'data').at(-1);
  const isPlayed = files.some(
    (file) =>
      file.kind !== 'data' &&
      file.performance.actions.some(({ kind }) => kind === 'key' || kind === 'midi' || kind === 'switch'),
  );
  if (data === undefined || isPlayed) return { ...mergePerformances(performances), title: data?.title };

  const { about, scenario } = data.preview;
  sayNothingPlays(data.name, about);
  const preview = parseScenario(scenario, data.name, wiring, roms.symbols);
  return { ...mergePerformances([...performances, preview]), title: data.title };
}
