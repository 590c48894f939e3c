/** Tables of whole numbers with named columns, as spreadsheets save them and as people type them. */

import { InputError } from '../../base/input-error.ts';
import { quote } from '../../base/wording.ts';
import { COMMENT, type CsvSheet, findSheet, plainTitle, SAMPLE_LENGTH } from './sheet.ts';

export interface CsvColumn {
  readonly title: string;
  /** Other titles, in lower case and with no spaces. */
  readonly aliases: readonly string[];
  readonly min: number;
  readonly max: number;
}

export interface CsvRow {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  /** In the order in which the columns were asked for. */
  readonly values: readonly number[];
}

interface Table extends CsvSheet {
  /** For each column, the header's cells that name it. */
  readonly places: readonly (readonly number[])[];
}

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
export function* readTable(text: string, file: string, columns: readonly CsvColumn[]): Generator<CsvRow> {
  const sheet = findTable(text, columns);
  const titles = columns.map(({ title }) => title).join();
  if (sheet === undefined)
    throw new InputError(file, null, `there is no header; a row must name the columns ${titles}`);

  const places = sheet.places.map((found, index) => {
    if (found.length === 1) return found[0];
    const fault = found.length === 0 ? 'no column' : 'more than one column';
    const reason = `the header has ${fault} ${columns[index].title}; it needs ${titles}`;
    throw new InputError(file, `row ${sheet.header + 1}`, reason);
  });

  for (let index = sheet.header + 1; index < sheet.cells.length; index++) {
    const row = sheet.cells[index];
    const place = `row ${index + 1}`;
    if (sheet.misquoted.has(index)) throw new InputError(file, place, 'its quotation marks do not pair');
    const cells = places.map((at) => row[at] ?? '');
    const isComment = COMMENT.test(row[0]) && !cells.every((cell) => isNumber(cell, sheet));
    if (isComment || isCaption(cells, columns, index === sheet.header + 1)) continue;
    // 1,920 without its quotation marks would move every later value into the wrong column.
    if (row.slice(sheet.cells[sheet.header].length).some((cell) => isNumber(cell, sheet))) {
      throw new InputError(
        file,
        place,
        `it has more cells than the header; is there a ${quote(sheet.delimiter)} inside a number?`,
      );
    }
    const values = columns.map((column, at) => readCell(cells[at], column, sheet, file, place));
    yield { number: index + 1, values };
  }
}

export function formatTable(columns: readonly CsvColumn[], rows: readonly (readonly number[])[]): string {
  return [columns.map(({ title }) => title), ...rows].map((row) => `${row.join()}\r\n`).join('');
}

/** An empty row, a lone word, units below the header, or the header again. */
function isCaption(cells: readonly string[], columns: readonly CsvColumn[], isBelowHeader: boolean): boolean {
  if (/[\d#]/.test(cells.join())) return false;
  if (isBelowHeader || cells.filter((cell) => cell !== '').length <= 1) return true;
  return placesOf(columns, cells).every((found) => found.length > 0);
}

function readCell(cell: string, { title, min, max }: CsvColumn, sheet: CsvSheet, file: string, row: string): number {
  const readings = wholeNumbersIn(cell, sheet.delimiter).filter((value) => value >= min && value <= max);
  if (readings.length === 1) return readings[0];
  const range = `a whole number from ${min} to ${max}`;
  const reason =
    readings.length > 1
      ? `${quote(cell)} may be ${readings.join(' or ')}; write it with digits alone`
      : cell === ''
        ? `the cell is empty; it needs ${range}`
        : `${quote(cell)} is not ${range}`;
  throw new InputError(file, `${row}, column ${title}`, reason);
}

function isNumber(cell: string | undefined, { delimiter }: CsvSheet): boolean {
  return wholeNumbersIn(cell ?? '', delimiter).length > 0;
}

function findTable(text: string, columns: readonly CsvColumn[]): Table | undefined {
  const sheet = findSheet(text, columns.length, (row) => placesOf(columns, row).filter((at) => at.length > 0).length);
  return sheet && { ...sheet, places: placesOf(columns, sheet.cells[sheet.header]) };
}

/** A column's own title outranks its aliases, so that an extra column may be called Time beside Timing. */
function placesOf(columns: readonly CsvColumn[], row: readonly string[]): number[][] {
  const names = row.map(plainTitle);
  const placesNamed = (wanted: readonly string[]): number[] =>
    names.flatMap((name, at) => (wanted.includes(name) ? [at] : []));
  return columns.map(({ title, aliases }) => {
    const exact = placesNamed([title.toLowerCase()]);
    return exact.length > 0 ? exact : placesNamed(aliases);
  });
}

const UNSEEN = /[\p{Cc}\p{Zl}\p{Zp}]+/gu;
/** These start with a letter, yet a spreadsheet would rewrite them. */
const TAKEN_FOR_A_VALUE = /^(true|false)$|^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[\s./-]*\d/i;
/** A spreadsheet whose delimiter is not the comma would start a new one after these. */
const NEEDS_QUOTES = /[",;|]/;

/**
 * A user's words in a cell, which a spreadsheet must not take for a formula, a number or a date.
 * Whatever does not start with a letter gets an apostrophe first.
 */
export function textCell(text: string): string {
  const line = text.replace(UNSEEN, ' ').trim();
  const isPlain = /^(\p{L}|$)/u.test(line) && !TAKEN_FOR_A_VALUE.test(line);
  const cell = isPlain ? line : `'${line}`;
  return NEEDS_QUOTES.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

/** The text of such a cell, whether the spreadsheet has kept the apostrophe, dropped it or written `="…"`. */
export function textInCell(typed: string): string {
  const cell = typed.replace(UNSEEN, ' ').trim();
  return /^="([^"]*)"$/.exec(cell)?.[1] ?? cell.replace(/^'/, '');
}

const DECIMAL = /^[+-]?\d+([.,]\d*)?(e[+-]?\d+)?$/i;
const GROUPED = /^(?<digits>[+-]?[1-9]\d{0,2}(?<mark>[.,'’\s])\d{3}(?:\k<mark>\d{3})*)(?:(?!\k<mark>)[.,]0+)?$/;
const ACCOUNTING_NEGATIVE = /^\((\d.*)\)$|^(\d.*)-$/;
/** Spreadsheets separate cells with semicolons where the comma is the decimal mark. */
const DECIMAL_MARKS: Readonly<Record<string, string>> = { ',': '.', ';': ',' };

/**
 * Every whole number that a cell may mean, in any spreadsheet's format: `240.0` has one, `1.5` none, and `1.000` may
 * have two.
 */
export function wholeNumbersIn(typed: string, delimiter: string): number[] {
  const cell = typed.replace(ACCOUNTING_NEGATIVE, '-$1$2');
  const readings = DECIMAL.test(cell) ? [Number(cell.replace(',', '.'))] : [];
  const grouped = GROUPED.exec(cell)?.groups;
  if (grouped && grouped.mark !== DECIMAL_MARKS[delimiter])
    readings.push(Number(grouped.digits.replaceAll(grouped.mark, '')));
  // Adding 0 turns -0 into 0.
  return readings.filter(Number.isInteger).map((value) => value + 0);
}
