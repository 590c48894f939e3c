/** How numbers, times and tables are written. */

import { hex } from '../../emulator/base/hex.ts';
import { grouped } from '../../emulator/base/wording.ts';
import { toSeconds } from '../../emulator/chips/clock.ts';

const TEXT_WIDTH = 80;

export function describeTime(t: number): string {
  return `${toSeconds(t).toFixed(6)} s (T ${grouped(t)})`;
}

export function describeValue(value: number): string {
  return value < 0 ? `${value}` : `${value} (${hex(value, value > 0xff ? 4 : 2)}h)`;
}

/** Pads each column to its widest cell. Those whose indexes are in `rightAligned` hold numbers. */
export function columns(rows: readonly (readonly string[])[], rightAligned: readonly number[] = []): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [index, cell] of row.entries()) widths[index] = Math.max(widths[index] ?? 0, cell.length);
  }
  const pad = (cell: string, index: number): string =>
    rightAligned.includes(index) ? cell.padStart(widths[index]) : cell.padEnd(widths[index]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}

export function wrap(text: string): string[] {
  return text.match(new RegExp(`\\S(.{0,${TEXT_WIDTH - 1}}(?= |$)|\\S*)`, 'g')) ?? [];
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
