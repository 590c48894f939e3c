/** A rhythm as a table: a row for each track, and a column for each step. See docs/guide/own-material.md. */

import { InputError } from '../../../emulator/base/input-error.ts';
import { textCell } from '../../../emulator/formats/csv/cells.ts';
import { type CsvSheet, findSheet, plainTitle, SAMPLE_LENGTH } from '../../../emulator/formats/csv/sheet.ts';
import { SOUND_NAMES } from '../../drums/names.ts';
import { numbersIn } from './header.ts';
import { BARS } from './metre.ts';
import { COUNT_TITLES, type Grid, GridReader, type NamedPattern, TITLES } from './reader.ts';

export type { NamedPattern };

/** Sound, and two steps. */
const TELLING_TITLES = 3;

export function isGridCsv(text: string): boolean {
  const sheet = findGridSheet(text.slice(0, SAMPLE_LENGTH));
  // A scenario's comment may look like a header.
  return sheet !== undefined && !/^#./.test(sheet.cells[sheet.header][0]);
}

/** The pattern is two bars long, however many columns the grid has: 64 steps, or 48 with three beats to a bar. */
export function parseGridCsv(text: string, file: string): Grid {
  const sheet = findGridSheet(text);
  if (sheet === undefined) {
    throw new InputError(file, null, 'there is no header; a row must name the column Sound, and the steps 1, 2, 3…');
  }
  return new GridReader(sheet, file).read();
}

export function formatGridCsv({ name, length, tracks }: NamedPattern): string {
  const header = ['Rhythm', 'Bars', 'Sound', 'Roll', ...Array.from({ length }, (_, step) => step + 1)];
  const rows = tracks.map(({ sound, roll, steps }) => [
    textCell(name),
    BARS,
    SOUND_NAMES[sound],
    roll ? 'yes' : 'no',
    ...[...steps].map((cell) => (cell === 'x' ? 'x' : '')),
  ]);
  const text = [header, ...rows].map((row) => `${row.join()}\r\n`).join('');
  // Without a byte-order mark, Excel reads the file in the system's own encoding.
  return /\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text;
}

/** A row that only numbers the beats is the header if no row names the column of sounds. */
function findGridSheet(text: string): CsvSheet | undefined {
  const find = (hasSounds: (row: readonly string[], firstStep: number) => boolean): CsvSheet | undefined =>
    findSheet(text, TELLING_TITLES, (row) => {
      const steps = row.flatMap((cell, place) => (numbersIn(cell).length > 0 ? [place] : []));
      return new Set(steps.map((place) => row[place])).size > 1 && hasSounds(row, steps[0]) ? TELLING_TITLES : 0;
    });
  return (
    find((row) => row.some((cell) => TITLES.sound.includes(plainTitle(cell)))) ??
    find((row, step) => step > 0 && numbersIn(row[step])[0] === 1 && COUNT_TITLES.includes(plainTitle(row[step - 1])))
  );
}
