/** How the page may edit an instrument's data: as a table of whole numbers, as text, or as a grid of steps. */
import type { InputWarning } from '../../../emulator/base/input-error.ts';
import type { ViewState } from './live-view.ts';

export type Rows = readonly (readonly number[])[];

export interface EditorColumn {
  readonly title: string;
  readonly meaning: string;
  readonly min: number;
  readonly max: number;
}

/** Rows and columns count from 0. */
export interface CellFault {
  readonly row: number;
  readonly column: number;
  readonly message: string;
}

export interface TableEditor {
  readonly title: string;
  readonly columns: readonly EditorColumn[];
  readonly maxRows: number;
  readonly fileName: string;
  /** What the machine has selected; no rows if it has nothing. */
  rowsIn(viewState: ViewState): Rows;
  /** Says where those rows are from, and what a change will do. */
  origin(viewState: ViewState): string;
  /** Whether those rows are the user's own. If not, a change to them takes the place of the user's own. */
  isOwn(viewState: ViewState): boolean;
  /** A row to follow the last. */
  nextRow(rows: Rows): readonly number[];
  /** What is wrong between rows whose values are all in range. */
  faultsIn(rows: Rows): CellFault[];
  /** What the reader of the file says of faultless rows. */
  warningsIn(rows: Rows): CellFault[];
  summary(rows: Rows): string;
  /** As one of the instrument's data files, which is how the machine gets them too. */
  format(rows: Rows): string;
}

export interface EditorOffer {
  /** For the page's button. */
  readonly label: string;
  load(): Promise<TableEditor | TextEditor | GridEditor>;
}

export interface TextReading {
  /** The same for all texts that load the same data, however they are laid out. */
  readonly content: string;
  readonly summary: string;
  readonly warnings: readonly InputWarning[];
}

/** An editor for data that is typed as text. */
export interface TextEditor {
  readonly title: string;
  /** Of the instrument's data file, which is how the machine gets the text. */
  readonly extension: string;
  /** The commonest things to type, each with its meaning. */
  readonly cheatSheet: readonly (readonly [typed: string, meaning: string])[];
  /** Shown in place of an empty text. */
  readonly placeholder: string;
  /** What the machine holds; empty if it holds nothing. */
  textIn(viewState: ViewState): string;
  /** What the machine holds, as in a `TextReading`. */
  contentIn(viewState: ViewState): string;
  /** Throws an `InputError` if the text has a fault. */
  read(text: string): TextReading;
  /** A scenario that loads a faultless text and plays it: with the given scenario, or else in its own way. */
  scenarioFor(text: string, scenario?: string): string;
}

export interface GridRow {
  /** One of the editor's `sounds`. */
  readonly sound: string;
  readonly roll: boolean;
  /** `x` or `.` for each step. */
  readonly steps: string;
}

/** A whole rhythm to start from. */
export interface GridStart {
  readonly name: string;
  readonly rows: readonly GridRow[];
  /** How it differs in the grid from the original. */
  readonly note?: string;
}

/** An editor for a rhythm, with a row for each track and a column for each step. */
export interface GridEditor {
  readonly title: string;
  readonly fileName: string;
  readonly bars: number;
  readonly beatsABar: number;
  readonly stepsABeat: number;
  readonly maxRows: number;
  readonly sounds: readonly string[];
  /** The sounds that an empty grid has rows for. */
  readonly firstSounds: readonly string[];
  readonly starts: readonly GridStart[];
  /** The tracks that have hits. */
  rowsIn(viewState: ViewState): readonly GridRow[];
  /** The step that sounded last, from 0; undefined unless this rhythm is playing. */
  stepIn(viewState: ViewState): number | undefined;
  isPlaying(viewState: ViewState): boolean;
  /** The switches to press, in order, to play this rhythm, or to stop it if it is playing. */
  playSwitches(viewState: ViewState): readonly string[];
  /** Says what the machine is doing with the rhythm. */
  origin(viewState: ViewState): string;
  /** What the reader of the file says of these rows, each with its place. */
  warningsIn(rows: readonly GridRow[]): string[];
  /** As one of the instrument's data files, which is how the machine gets them too. */
  format(rows: readonly GridRow[]): string;
}
