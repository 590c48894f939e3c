/** Whole numbers, in the forms that a spreadsheet's cell formats give them. */

const DECIMAL = /^[+-]?\d+([.,]\d*)?(e[+-]?\d+)?$/i;
const GROUPED = /^(?<digits>[+-]?[1-9]\d{0,2}(?<mark>[.,'’\s])\d{3}(?:\k<mark>\d{3})*)(?:(?!\k<mark>)[.,]0+)?$/;
const ACCOUNTING_NEGATIVE = /^\((\d.*)\)$|^(\d.*)-$/;
/** Spreadsheets part cells with semicolons where the comma is the decimal mark. */
const DECIMAL_MARKS: Readonly<Record<string, string>> = { ',': '.', ';': ',' };

/** Every whole number that the cell may mean: `240.0` has one, `1.5` none, and `1.000` may have two. */
export function wholeNumbersIn(typed: string, delimiter: string): number[] {
  const cell = typed.replace(ACCOUNTING_NEGATIVE, '-$1$2');
  const readings = DECIMAL.test(cell) ? [Number(cell.replace(',', '.'))] : [];
  const grouped = GROUPED.exec(cell)?.groups;
  if (grouped && grouped.mark !== DECIMAL_MARKS[delimiter])
    readings.push(Number(grouped.digits.replaceAll(grouped.mark, '')));
  // Adding 0 turns -0 into 0.
  return readings.filter(Number.isInteger).map((value) => value + 0);
}
