/** The cells of a CSV file, whichever spreadsheet saved it, and the row that heads them. */
import Papa from 'papaparse';
import { withoutLookAlikes } from '../text.ts';

const DELIMITERS = [',', ';', '\t', '|', '，'];
/** No text file holds this, so with it every quotation mark is an ordinary character. */
const NO_QUOTES = '\0';

/** Not `#REF!` or `#N/A`, with which a spreadsheet marks a formula that has failed. */
export const COMMENT = /^#+(\s|\d|\p{Lu}?\p{Ll})|^#$/u;
/** A header that comes later is not looked for when a file's kind is in question. */
export const SAMPLE_LENGTH = 1 << 16;

export interface CsvSheet {
  readonly delimiter: string;
  /** As the file has them. */
  readonly typed: readonly (readonly string[])[];
  /** With no padding, look-alike characters or marks of text. */
  readonly cells: readonly (readonly string[])[];
  /** The indices of the rows whose quotation marks do not pair. */
  readonly misquoted: ReadonlySet<number>;
  /** The index of the header's row. */
  readonly header: number;
}

/**
 * The delimiter is the one that gives the best header, so neither a title nor Excel's `sep=;` can mislead. A typed
 * title may open a quotation that swallows the header; the text is then read again without quoting.
 *
 * @param countTitles How many of the `titles` that a header should have are in a row. It must have more than half.
 */
export function findSheet(
  text: string,
  titles: number,
  countTitles: (row: readonly string[]) => number,
): CsvSheet | undefined {
  const lines = text.replace(/\r\n?/g, '\n');
  let best: CsvSheet | undefined;
  let mostNamed = Math.floor(titles / 2);
  for (const quoteChar of ['"', NO_QUOTES]) {
    for (const delimiter of DELIMITERS.filter((mark) => text.includes(mark))) {
      const { data: typed, errors } = Papa.parse<string[]>(lines, { delimiter, quoteChar, newline: '\n' });
      const cells = typed.map((row) => row.map(plainCell));
      for (const [header, row] of cells.entries()) {
        const named = row.length > mostNamed ? countTitles(row) : 0;
        if (named <= mostNamed) continue;
        mostNamed = named;
        best = { delimiter, typed, cells, misquoted: new Set(errors.map((error) => error.row ?? 0)), header };
      }
      if (mostNamed === titles) return best;
    }
  }
  return best;
}

/** `="240"` and `'240` are how a spreadsheet is made to keep a number as text. */
function plainCell(typed: string): string {
  return withoutLookAlikes(typed)
    .trim()
    .replace(/^=?["“'](.*?)["”']?$/, '$1')
    .trim();
}

/** Letter case, a unit in brackets, spaces and punctuation are no part of a title. */
export function plainTitle(cell: string): string {
  return cell
    .toLowerCase()
    .split(/[([]/)[0]
    .replace(/[^\p{L}\p{N}]/gu, '');
}
