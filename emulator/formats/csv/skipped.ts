/** Warnings about the parts of a sheet that its reader does not use. */
import { quote } from '../../base/wording.ts';
import type { Warnings } from '../warnings.ts';
import { COMMENT, type CsvSheet } from './sheet.ts';

/** A cell that is a value, or words that set one. A title has neither. */
const DATA = /^([\d.,+-]+|x)$|[:=]\s*\d+$|\b(tempo|bpm|ppqn?|resolution)\b/i;

export function warnOfRow({ cells }: CsvSheet, row: number, reason: string, warnings: Warnings): void {
  const text = cells[row].filter((cell) => cell !== '').join(', ');
  warnings.add(`row ${row + 1}`, `${quote(text)} is skipped, because ${reason}`);
}

/** Of the rows above the header, only the first can be a title. */
export function warnOfPreamble(
  sheet: CsvSheet,
  warnings: Warnings,
  isPartOfHeader?: (row: readonly string[]) => boolean,
): void {
  let mayBeTitle = true;
  for (const [index, row] of sheet.cells.slice(0, sheet.header).entries()) {
    const filled = row.filter((cell) => cell !== '');
    if (filled.length === 0 || COMMENT.test(filled[0]) || /^sep=.?$/i.test(filled[0]) || isPartOfHeader?.(row))
      continue;
    if (!mayBeTitle || filled.some((cell) => DATA.test(cell)))
      warnOfRow(sheet, index, 'it is above the header', warnings);
    mayBeTitle = false;
  }
}

/** One warning for each other column that has something in these rows. */
export function warnOfColumns(
  { cells, header }: CsvSheet,
  rows: readonly number[],
  used: readonly number[],
  warnings: Warnings,
): void {
  for (const row of rows) {
    for (const [place, cell] of cells[row].entries()) {
      if (cell === '' || cell === '|' || used.includes(place)) continue;
      const title = cells[header][place] ?? '';
      const column = title === '' ? 'its column has no title' : `the column ${quote(title)} is not known`;
      warnings.addOnce(
        `column ${place}`,
        `row ${row + 1}, column ${place + 1}`,
        `${quote(cell)} is skipped, because ${column}`,
      );
    }
  }
}
