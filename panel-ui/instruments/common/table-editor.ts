/** How the page may edit an instrument's data, where that is a table of whole numbers. */
import type { ViewState } from './live-view.ts';
import type { TextEditor } from './text-editor.ts';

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
