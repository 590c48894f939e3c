/** How an instrument wants its memory shown: as the tables that its patent draws. */
import type { Settings } from '../../../emulator/chips/option-switches.ts';

/** What a table may look at. It names places by the firmware's symbols, so that it follows an edited firmware. */
export interface TableMemory {
  readonly settings: Settings;
  /** The value of a label or a constant, or the address of a variable. */
  symbol(name: string): number;
  /** The byte at a symbol, or so far past it. */
  byte(name: string, offset?: number): number;
  /** Two bytes there, the low one first. */
  word(name: string, offset?: number): number;
}

interface Column {
  readonly heading: string;
  /** @param row From 0. */
  address(memory: TableMemory, row: number): number;
}

export interface ByteColumn extends Column {
  /** Words to show beside the number. */
  meaning?(value: number): string;
  /** Draws the value as a bar, which is full at this. */
  fullBar?(memory: TableMemory): number;
}

/** A row of one-bit cells. Cell n is bit `n & 7` of byte `n >> 3`. */
export interface BitsColumn extends Column {
  cells(memory: TableMemory): number;
  /** Cells from one rule to the next. */
  readonly group: number;
  /** The variable that points at a cell. */
  readonly cursor: string;
}

export interface MemoryTable {
  readonly title: string;
  /** A line above the table. */
  caption(memory: TableMemory): string;
  /** What a row is. Rows are numbered from 1. */
  readonly rowHeading: string;
  rows(memory: TableMemory): number;
  /** The variable that holds the number of a row. */
  readonly rowCursor?: string;
  /** For a cursor that is no plain row number: its row, from 0, if it is in this table. */
  pointedRow?(memory: TableMemory): number | undefined;
  readonly columns: readonly (ByteColumn | BitsColumn)[];
}

/** The column of an array that has one byte for each row. */
export function byRow(name: string, meaning?: ByteColumn['meaning']): ByteColumn {
  return { heading: name, address: (memory, row): number => memory.symbol(name) + row, meaning };
}
