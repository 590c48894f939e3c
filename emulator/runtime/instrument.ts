import type { Wiring } from '../board/wiring.ts';
import type { AnalyserPreset } from '../debug/signals/signal.ts';
import type { Charts } from '../flowchart/chart.ts';
import type { Battery } from './battery.ts';
import type { DataFile } from './data-file.ts';

export interface Instrument {
  readonly wiring: Wiring;
  readonly battery: Battery;
  /** An instrument with no drums sets this, so that the page does not download the wave ROM. */
  readonly isDrumless?: true;
  readonly midi: MidiRange;
  /** The kinds of file that it reads besides scenarios and MIDI files. */
  readonly dataFiles?: readonly DataFile[];
  /** The rhythm tone generator's sounds, by instrument code from 1. */
  readonly soundNames?: readonly string[];
  readonly analyserPresets?: readonly AnalyserPreset[];
  /** Loaded on demand, since playing needs no chart. */
  loadCharts(): Promise<Charts>;
}

/** The MIDI notes that an instrument plays, so that a file with none is not played in silence. */
export interface MidiRange {
  /** @param channel From 1. */
  plays(channel: number, key: number): boolean;
  /** The same as a sentence, for someone whose file was silent. */
  readonly advice: string;
}
