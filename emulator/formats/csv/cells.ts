/** Text and numbers, as spreadsheets write them in a cell. */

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

/** Every number that a cell may mean, in any spreadsheet's format: `240.0` has one, and `1.000` may have two. */
export function readingsOf(typed: string, delimiter: string): number[] {
  const cell = typed.replace(ACCOUNTING_NEGATIVE, '-$1$2');
  const readings = DECIMAL.test(cell) ? [Number(cell.replace(',', '.'))] : [];
  const grouped = GROUPED.exec(cell)?.groups;
  if (grouped && grouped.mark !== DECIMAL_MARKS[delimiter])
    readings.push(Number(grouped.digits.replaceAll(grouped.mark, '')));
  // Adding 0 turns -0 into 0.
  return readings.map((value) => value + 0);
}

export function wholeNumbersIn(typed: string, delimiter: string): number[] {
  return readingsOf(typed, delimiter).filter(Number.isInteger);
}
