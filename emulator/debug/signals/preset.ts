import { BOARD_SIGNALS, type Signal } from './signal.ts';

/** A timing chart of an instrument's patent, for the logic analyser to draw from the running machine. */
export interface AnalyserPreset {
  readonly title: string;
  /** What to look for, and what to play to see it. */
  readonly about: string;
  /** The width of the window that it opens with. */
  readonly seconds: number;
  /** From the top row down. Signals of one name must be the same in every preset. */
  readonly signals: readonly Signal[];
}

/** The board's signals, and those that an instrument's presets add. */
export function everySignal(presets: readonly AnalyserPreset[] = []): Signal[] {
  return [...new Set([...BOARD_SIGNALS, ...presets.flatMap(({ signals }) => signals)])];
}
