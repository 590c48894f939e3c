/** Tables of whole numbers with named columns, as spreadsheets save them and as people type them. */

import { InputError } from '../../base/input-error.ts';
import { quote } from '../../base/wording.ts';
import type { Warnings } from '../warnings.ts';
import { readingsOf } from './cells.ts';
import { COMMENT, type CsvSheet, findSheet, plainTitle, SAMPLE_LENGTH } from './sheet.ts';
import { warnOfColumns, warnOfPreamble, warnOfRow } from './skipped.ts';

export interface CsvColumn {
  readonly title: string;
  /** Other titles, in lower case and with no spaces. */
  readonly aliases: readonly string[];
  readonly min: number;
  readonly max: number;
  /** The units that it takes, for a message. */
  readonly units: string;
  /** How many of the column's own units are in this one, which is in lower case. */
  scaleOf(unit: string): number | undefined;
}

export interface CsvRow {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  /** In the order in which the columns were asked for, and in their own units. */
  readonly values: readonly number[];
}

interface Table extends CsvSheet {
  /** For each column, the header's cells that name it. */
  readonly places: readonly (readonly number[])[];
}

/** A column as one file has it. */
interface FoundColumn extends CsvColumn {
  readonly place: number;
  readonly unit: string;
  readonly scale: number;
}

/** A unit that ends a title without brackets, as in `start_ms`. */
const UNIT_SUFFIX = /(?:[\s_/]in)?[\s_/](beats?|bars?|ticks?|clocks?|ms|s|sec|seconds)$|(%)$/i;
const FRACTION = /^(\d+)\/(\d+)$/;

/** Whether the text has most of these columns, and a number below one of them. */
export function looksLikeTable(text: string, columns: readonly CsvColumn[]): boolean {
  const sheet = findTable(text.slice(0, SAMPLE_LENGTH), columns);
  if (sheet === undefined) return false;
  const { cells, header, places } = sheet;
  const hasNumbers = (row: readonly string[]): boolean =>
    places.every((at) => at.length === 0 || isNumber(row[at[0]], sheet));
  return cells.slice(header + 1).some(hasNumbers);
}

/** The rows below the header, but for captions and `#` comments. */
export function* readTable(
  text: string,
  file: string,
  wanted: readonly CsvColumn[],
  warnings: Warnings,
): Generator<CsvRow> {
  const sheet = findTable(text, wanted);
  const titles = wanted.map(({ title }) => title).join();
  if (sheet === undefined) {
    throw new InputError(file, null, `there is no header; a row must name the columns ${titles}`);
  }
  const places = sheet.places.map((found, index) => {
    if (found.length === 1) return found[0];
    const fault = found.length === 0 ? 'no column' : 'more than one column';
    const reason = `the header has ${fault} ${wanted[index].title}; it needs ${titles}`;
    throw new InputError(file, `row ${sheet.header + 1}`, reason);
  });
  const cellsOf = (index: number): string[] => places.map((at) => sheet.cells[index]?.[at] ?? '');
  const header = cellsOf(sheet.header).join().toLowerCase();
  const isHeader = (index: number): boolean => cellsOf(index).join().toLowerCase() === header;
  const below = sheet.cells.findIndex((row, index) => index > sheet.header && row.some((cell) => cell !== ''));
  const unitsRow = below >= 0 && !isHeader(below) && areUnits(cellsOf(below), wanted) ? below : -1;
  const columns = wanted.map((column, at) => withUnit(column, places[at], sheet, unitsRow, file));
  warnOfPreamble(sheet, warnings);

  for (let index = sheet.header + 1; index < sheet.cells.length; index++) {
    const row = sheet.cells[index];
    const place = `row ${index + 1}`;
    if (sheet.misquoted.has(index)) throw new InputError(file, place, 'its quotation marks do not pair');
    if (row.every((cell) => cell === '') || index === unitsRow || isHeader(index)) continue;
    const cells = cellsOf(index);
    if (COMMENT.test(row[0]) && !cells.every((cell) => isNumber(cell, sheet))) continue;
    if (isCaption(cells, sheet)) {
      warnOfRow(sheet, index, 'it has no values', warnings);
      continue;
    }
    // 1,920 without its quotation marks would move every later value into the wrong column.
    if (row.slice(sheet.cells[sheet.header].length).some((cell) => isNumber(cell, sheet))) {
      const reason = `it has more cells than the header; is there a ${quote(sheet.delimiter)} inside a number?`;
      throw new InputError(file, place, reason);
    }
    const values = columns.map((column, at) => readCell(cells[at], column, sheet, file, place, warnings));
    warnOfColumns(sheet, [index], places, warnings);
    yield { number: index + 1, values };
  }
}

export function formatTable(columns: readonly CsvColumn[], rows: readonly (readonly number[])[]): string {
  return [columns.map(({ title }) => title), ...rows].map((row) => `${row.join()}\r\n`).join('');
}

/** Words for several columns, or for one a unit that it takes. */
function areUnits(cells: readonly string[], columns: readonly CsvColumn[]): boolean {
  const filled = [...cells.keys()].filter((at) => cells[at] !== '');
  if (filled.some((at) => /^#.|^[\d.,+-]*\d$/.test(cells[at]) && !/\d-\d/.test(cells[at]))) return false;
  return (
    filled.length > 1 ||
    filled.some(
      (at) => UNIT_SUFFIX.test(` ${plainUnit(cells[at])}`) || columns[at].scaleOf(plainUnit(cells[at])) !== undefined,
    )
  );
}

/** A row with words in at most one of the columns. */
function isCaption(cells: readonly string[], sheet: CsvSheet): boolean {
  const filled = cells.filter((cell) => cell !== '');
  return filled.length <= 1 && !filled.some((cell) => cell.startsWith('#') || isNumber(cell, sheet));
}

function withUnit(column: CsvColumn, place: number, sheet: CsvSheet, unitsRow: number, file: string): FoundColumn {
  const title = sheet.cells[sheet.header][place];
  const inTitle = plainUnit(/[([].*/s.exec(title)?.[0] ?? UNIT_SUFFIX.exec(title)?.slice(1).join('') ?? '');
  const inRow = plainUnit(sheet.cells[unitsRow]?.[place] ?? '');
  const refuse = (row: number, reason: string): never => {
    throw new InputError(file, `row ${row + 1}, column ${column.title}`, reason);
  };
  const scaleOf = (unit: string, row: number): number =>
    (isOwnUnit(unit, column) ? 1 : column.scaleOf(unit)) ??
    refuse(row, `${quote(unit)} is not a unit that can be converted; give the column ${column.units}`);
  const [titleScale, rowScale] = [scaleOf(inTitle, sheet.header), scaleOf(inRow, unitsRow)];
  if (inTitle !== '' && !isOwnUnit(inRow, column) && titleScale !== rowScale) {
    refuse(unitsRow, `the unit is ${quote(inRow)}, but ${quote(inTitle)} in the header`);
  }
  return { ...column, place, unit: inTitle || inRow, scale: inTitle === '' ? rowScale : titleScale };
}

function plainUnit(typed: string): string {
  return typed
    .toLowerCase()
    .replace(/[()[\]]/g, '')
    .trim()
    .replace(/^in /, '');
}

/** No unit, or only the column's range. */
function isOwnUnit(unit: string, { max }: CsvColumn): boolean {
  return /^[-—#]?$/.test(unit) || Number(/^[+-]?\d+ ?(?:-|\.\.|to|~) ?\+?(\d+)$/.exec(unit)?.[1]) === max;
}

function readCell(
  cell: string,
  column: FoundColumn,
  sheet: CsvSheet,
  file: string,
  row: string,
  warnings: Warnings,
): number {
  const { title, min, max, unit, scale } = column;
  const place = `${row}, column ${title}`;
  const isConverted = scale !== 1;
  const [, over, under] = (isConverted && FRACTION.exec(cell)) || [];
  const typed =
    over === undefined
      ? readingsOf(unit === '%' ? cell.replace(/ ?%$/, '') : cell, sheet.delimiter)
      : [Number(over) / Number(under)];
  const readings = typed.filter(
    (value) =>
      (isConverted || Number.isInteger(value)) && Math.round(value * scale) >= min && Math.round(value * scale) <= max,
  );
  if (readings.length === 1) {
    const exact = readings[0] * scale;
    const value = Math.round(exact) + 0;
    if (Math.abs(value - exact) > 1e-6) {
      warnings.addOnce(
        title,
        place,
        `${quote(cell)} is rounded to ${value}, and so are others that do not convert to whole numbers`,
      );
    }
    return value;
  }
  const [least, most] = [min, max].map((limit) => Number((limit / scale).toFixed(3)));
  const range = isConverted ? `a number from ${least} to ${most} (${unit})` : `a whole number from ${min} to ${max}`;
  if (readings.length > 1)
    throw new InputError(file, place, `${quote(cell)} may be ${readings.join(' or ')}; write it with digits alone`);
  throw new InputError(
    file,
    place,
    cell === '' ? `the cell is empty; it needs ${range}` : `${quote(cell)} is not ${range}`,
  );
}

function isNumber(cell: string | undefined, { delimiter }: CsvSheet): boolean {
  return readingsOf(cell ?? '', delimiter).length > 0;
}

function findTable(text: string, columns: readonly CsvColumn[]): Table | undefined {
  const sheet = findSheet(text, columns.length, (row) => placesOf(columns, row).filter((at) => at.length > 0).length);
  return sheet && { ...sheet, places: placesOf(columns, sheet.cells[sheet.header]) };
}

/** A column's own title outranks its aliases, so that an extra column may be called Time beside Timing. */
function placesOf(columns: readonly CsvColumn[], row: readonly string[]): number[][] {
  const names = row.map(plainTitle);
  const withoutUnits = row.map((cell, at) =>
    UNIT_SUFFIX.test(cell) ? plainTitle(cell.replace(UNIT_SUFFIX, '')) : names[at],
  );
  const placesNamed = (among: readonly string[], wanted: readonly string[]): number[] =>
    among.flatMap((name, at) => (wanted.includes(name) ? [at] : []));
  return columns.map(({ title, aliases }) => {
    const own = title.toLowerCase();
    const ranks = [
      placesNamed(names, [own]),
      placesNamed(names, aliases),
      placesNamed(withoutUnits, [own, ...aliases]),
    ];
    return ranks.find((found) => found.length > 0) ?? [];
  });
}
