/** A user's words in a cell, which a spreadsheet must not take for a formula, a number or a date. */

const UNSEEN = /[\p{Cc}\p{Zl}\p{Zp}]+/gu;
/** These start with a letter, yet a spreadsheet would rewrite them. */
const TAKEN_FOR_A_VALUE = /^(true|false)$|^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[\s./-]*\d/i;
/** A spreadsheet that parts cells with something else than the comma would start a new one after these. */
const NEEDS_QUOTES = /[",;|]/;

/** Whatever does not start with a letter gets an apostrophe first. */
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
