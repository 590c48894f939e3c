import type { RomSet, Wiring } from '../board/wiring.ts';
import type { AnalyserPreset } from '../debug/signals/signal.ts';
import type { FirmwareSources } from '../debug/symbols/source-map.ts';
import type { Charts } from '../flowchart/chart.ts';
import type { Battery } from './battery.ts';
import type { DataFile, DataKind } from './data-file.ts';

export const DEMO_SCENARIO = 'demo.play';

/** Between them, the scenarios named so take every arrow of the charts in every setting. */
export const COVERAGE_SCENARIO_PREFIX = 'every-arrow';

/** All that the runtime knows of an instrument. The page adds a panel to it. */
export interface Instrument {
  readonly wiring: Wiring;
  readonly battery: Battery;
  /** An instrument with no drums sets this, so that the page does not download the wave ROM. */
  readonly isDrumless?: true;
  readonly midi: MidiRange;
  /** The kinds of file that it reads besides scenarios and MIDI files. */
  readonly dataFiles?: readonly DataFile[];
  /** Those of all the instruments, so that it can say where a file that it refuses belongs. */
  readonly knownKinds?: readonly DataKind[];
  /** The rhythm tone generator's sounds, by instrument code from 1. */
  readonly soundNames?: readonly string[];
  readonly analyserPresets?: readonly AnalyserPreset[];
  /** Its patent's flowcharts, if it has any. They are loaded on demand, since playing needs none. */
  loadCharts?(): Promise<Charts>;
}

/** An instrument with its ROMs, and the files that it was built from. */
export interface BuiltInstrument extends Instrument {
  readonly roms: RomSet;
  loadSources(): Promise<FirmwareSources>;
  /** The text of each of its own scenarios, by file name. */
  loadScenarios(): Promise<Record<string, string>>;
  /** Only where `roms` was loaded without the wave ROM. */
  loadWaves?(): Promise<Uint8Array>;
}

/** The MIDI notes that an instrument plays, so that a file with none is not played in silence. */
export interface MidiRange {
  /** @param channel From 1. */
  plays(channel: number, key: number): boolean;
  /** The same as a sentence, for someone whose file was silent. */
  readonly advice: string;
}

export async function chartsOf({ loadCharts }: Instrument): Promise<Charts> {
  return (await loadCharts?.()) ?? NO_CHARTS;
}

const NO_CHARTS: Charts = {
  registers: {},
  scratch: () => ({}),
  figures: () => [],
  interrupts: {},
  randomProfile: { presses: [], midiChannel: 1, pokes: [] },
  idleSteps: [],
};
