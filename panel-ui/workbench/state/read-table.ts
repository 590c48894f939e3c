/** Lays one of an instrument's tables over the bytes of its memory. */
import type { Settings } from '../../../emulator/chips/option-switches.ts';
import { DebugError } from '../../../emulator/debug/debug-error.ts';
import type { Symbols } from '../../../emulator/debug/symbols/symbols.ts';
import type { BitsColumn, ByteColumn, MemoryTable, TableMemory } from '../../instruments/common/memory-tables.ts';

export interface Cell {
  readonly address: number;
  /** The bits of the byte that are the cell's. */
  readonly mask: number;
  readonly value: number;
  readonly column: ByteColumn | BitsColumn;
  /** Its place in a row of bits. */
  readonly index: number;
  /** The column's cursor points at it. */
  readonly isPointedAt: boolean;
  /** How full its bar is, from 0 to 1, if it has one. */
  readonly filled?: number;
}

export interface TableContents {
  readonly caption: string;
  readonly rows: readonly (readonly Cell[])[];
  /** From 0. */
  readonly pointedRow: number | undefined;
}

/** As the patent would write it: `TCTR(1)`, `PTN(3, 12)`. */
export function cellName({ column, index }: Cell, row: number): string {
  return `${column.heading}(${row + 1}${'cells' in column ? `, ${index}` : ''})`;
}

function pointedRowOf({ rowCursor, pointedRow }: MemoryTable, memory: TableMemory): number | undefined {
  if (pointedRow) return pointedRow(memory);
  return rowCursor === undefined ? undefined : memory.byte(rowCursor) - 1;
}

/** Throws `DebugError` if an edit has removed a symbol that the table needs. */
export function readTable(table: MemoryTable, bytes: Uint8Array, symbols: Symbols, settings: Settings): TableContents {
  const memory: TableMemory = {
    settings,
    symbol(name): number {
      const value: number | undefined = symbols.valueOf(name);
      if (value === undefined)
        throw new DebugError(`This table needs the symbol ${name}, which this firmware does not define.`);
      return value;
    },
    byte: (name, offset = 0): number => bytes[(memory.symbol(name) + offset) & 0xffff],
    word: (name, offset = 0): number => memory.byte(name, offset) | (memory.byte(name, offset + 1) << 8),
  };
  const cells = (column: ByteColumn | BitsColumn, row: number): Cell[] => {
    const first = column.address(memory, row) & 0xffff;
    if (!('cells' in column)) {
      const value = bytes[first];
      const filled = column.fullBar && Math.min(1, value / column.fullBar(memory));
      return [{ address: first, mask: 0xff, value, column, index: 0, isPointedAt: false, filled }];
    }
    const cursor = memory.byte(column.cursor);
    return Array.from({ length: column.cells(memory) }, (_, index) => {
      const address = (first + (index >> 3)) & 0xffff;
      const mask = 1 << (index & 7);
      return { address, mask, value: bytes[address] & mask ? 1 : 0, column, index, isPointedAt: index === cursor };
    });
  };
  return {
    caption: table.caption(memory),
    rows: Array.from({ length: table.rows(memory) }, (_, row) => table.columns.flatMap((column) => cells(column, row))),
    pointedRow: pointedRowOf(table, memory),
  };
}
