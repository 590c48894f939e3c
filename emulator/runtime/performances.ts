/** Decides what a run plays: the user's files, the rest of a save state, a preview of stored data, or the demo. */
import { byTime, type Performance, stoppedAt } from '../board/performance.ts';
import { parseScenario } from '../formats/scenario/reader.ts';
import { knobsFor } from './battery.ts';
import { type MachineConfig, type NamedPerformance, powerOnActions, romsOf } from './boot.ts';
import { continuation } from './continuation.ts';
import type { Preview } from './data-file.ts';
import { type InstrumentFile, readInstrumentFile, type UserFile } from './files.ts';
import { DEMO_SCENARIO } from './instrument.ts';
import type { LoadedSetup } from './setup.ts';

export interface ChosenPerformance extends NamedPerformance {
  /** What its data file calls the data. */
  readonly title?: string;
  /** Tells the user that a preview plays, and why. */
  readonly notice?: string;
}

/** The files played together. With none, stored data is previewed, since the demo would record over it. */
export async function choosePerformance(setup: LoadedSetup, files: readonly UserFile[]): Promise<ChosenPerformance> {
  const given = files.length > 0 ? together(setup, readFiles(setup, files)) : undefined;
  if (setup.state) return { name: setup.performance?.name ?? '', ...given, ...continuation(setup.state, given) };
  const scenarios = setup.instrument.loadScenarios;
  return given ?? storedDataPreview(setup) ?? parse(setup, DEMO_SCENARIO, (await scenarios())[DEMO_SCENARIO]);
}

/** A run for each scenario or MIDI file, with the data files in every one; or, with only data files, a run for each. */
export function separatePerformances(setup: LoadedSetup, files: readonly UserFile[]): ChosenPerformance[] {
  if (files.length === 0) return [storedDataPreview(setup) ?? []].flat();
  const all = readFiles(setup, files);
  const data = all.filter(({ kind }) => kind === 'data');
  const played = all.filter(({ kind }) => kind !== 'data');
  return (played.length > 0 ? played.map((file) => [...data, file]) : data.map((file) => [file])).map((run) =>
    together(setup, run),
  );
}

function readFiles(config: MachineConfig, files: readonly UserFile[]): InstrumentFile[] {
  const { symbols } = romsOf(config);
  const instrument = { ...config.instrument, wiring: config.state?.wiring ?? config.instrument.wiring };
  return files.map(({ name, bytes }) => readInstrumentFile(bytes, name, instrument, symbols));
}

/** Data that nothing plays would make a silent run, so it is given its preview. */
function together(config: MachineConfig, files: readonly InstrumentFile[]): ChosenPerformance {
  const { name } = files[files.length - 1];
  const data = files.findLast((file) => file.kind === 'data');
  const isPlayed = files.some(
    (file) =>
      file.kind !== 'data' &&
      file.performance.actions.some(({ kind }) => kind === 'key' || kind === 'midi' || kind === 'switch'),
  );
  const preview = data && !isPlayed ? previewOf(config, data.name, data.preview) : undefined;
  const performances = [...files.map(({ performance }) => performance), ...(preview ? [preview] : [])];
  return { ...mergePerformances(performances), name, title: data?.title, notice: preview?.notice };
}

function storedDataPreview(setup: LoadedSetup): ChosenPerformance | undefined {
  const { instrument, origin, blocks = {}, knobs } = setup;
  if (origin === undefined) return undefined;
  const positions = knobsFor(instrument.wiring, { ...knobs, ...origin.selection });
  const preview = previewOf(setup, origin.name, instrument.battery.preview(blocks, positions));
  return { ...preview, actions: [...powerOnActions({ instrument, knobs: origin.selection }), ...preview.actions] };
}

function previewOf(config: MachineConfig, name: string, { about, scenario }: Preview): ChosenPerformance {
  const notice = `Nothing plays ${name}, so ${about}. Add a scenario or a MIDI file to play it your own way.`;
  return { ...parse(config, name, scenario), notice };
}

function parse(config: MachineConfig, name: string, scenario: string): NamedPerformance {
  return { name, ...parseScenario(scenario, name, config.instrument.wiring, romsOf(config).symbols) };
}

/**
 * Plays the performances together. At one T-state, and for an option, a later one comes after an earlier. Where any
 * asks to stop, the run stops at the last such end: so a scenario can cut a song short.
 */
export function mergePerformances(list: readonly Performance[]): Performance {
  const stopsAtEnd = list.some((performance) => performance.stopsAtEnd);
  const end = list
    .filter((performance) => performance.stopsAtEnd === stopsAtEnd)
    .reduce((latest, performance) => Math.max(latest, performance.end), 0);
  const actions = stoppedAt(list.flatMap((performance) => performance.actions).sort(byTime), end);
  const settings = Object.fromEntries(list.flatMap((performance) => Object.entries(performance.settings)));
  const warnings = list.flatMap((performance) => performance.warnings ?? []);
  return { actions, end, stopsAtEnd, settings, ...(warnings.length > 0 && { warnings }) };
}
