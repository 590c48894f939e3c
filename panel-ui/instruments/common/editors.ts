/** How the page may edit an instrument's data: as a table of whole numbers, or as text. */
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
  /** A row to follow the last. */
  nextRow(rows: Rows): readonly number[];
  /** What is wrong between rows whose values are all in range. */
  faultsIn(rows: Rows): CellFault[];
  summary(rows: Rows): string;
  /** As one of the instrument's data files, which is how the machine gets them too. */
  format(rows: Rows): string;
}

export interface EditorOffer {
  /** For the page's button. */
  readonly label: string;
  load(): Promise<TableEditor | TextEditor>;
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
  /** Throws an `InputError` if the text has a fault. */
  summary(text: string): string;
  /** A scenario that loads a faultless text and plays it: with the given scenario, or else in its own way. */
  scenarioFor(text: string, scenario?: string): string;
}
