/** The pattern of Fig. 3(1), for the page's editor. */
import { counted } from '../../../emulator/base/wording.ts';
import {
  type ArpeggioPattern,
  CLOCKS_PER_BAR,
  CLOCKS_PER_BEAT,
  COLUMNS,
  decodePattern,
  MAX_ROWS,
  MAX_ROWS_AT_ONE_TIME,
  type PatternColumn,
  patternOf,
} from '../../../roms/arpeggio/pattern/bytes.ts';
import { formatPatternCsv } from '../../../roms/arpeggio/pattern/csv.ts';
import { USER_POSITION } from '../../../roms/arpeggio/pattern/file.ts';
import type { CellFault, Rows, TableEditor } from '../common/editors.ts';
import { PATTERN_TITLES } from './memory.ts';

const ORDER = Object.keys(COLUMNS) as PatternColumn[];
const MEANINGS: Readonly<Record<PatternColumn, string>> = {
  timing: `${CLOCKS_PER_BEAT} clocks a beat`,
  gate: 'length in clocks',
  key: 'key number',
  oct: 'octave shift',
  vel: 'velocity',
};
const EIGHTH = CLOCKS_PER_BEAT / 2;
const FIRST_ROW = [0, EIGHTH, 1, 0, 100];
const OWN = `pattern ${USER_POSITION}, “${PATTERN_TITLES[USER_POSITION - 1]}”`;

function patternFrom(rows: Rows): ArpeggioPattern {
  return patternOf(rows.map(([timing, gate, key, oct, vel]) => ({ timing, gate, key, oct, vel })));
}

/** The last row again, one step later. */
function nextRow(rows: Rows): number[] {
  if (rows.length === 0) return FIRST_ROW;
  const [timing, ...rest] = rows[rows.length - 1];
  const before = rows.findLast(([earlier]) => earlier < timing)?.[0] ?? timing - EIGHTH;
  return [Math.min(2 * timing - before, COLUMNS.timing.max), ...rest];
}

function faultsIn(rows: Rows): CellFault[] {
  return rows.flatMap(([timing], row) => {
    if (rows.slice(0, row).filter(([other]) => other === timing).length < MAX_ROWS_AT_ONE_TIME) return [];
    return { row, column: 0, message: `At most ${MAX_ROWS_AT_ONE_TIME} rows may start at one time.` };
  });
}

export const patternEditor: TableEditor = {
  title: 'Pattern editor',
  columns: ORDER.map((column) => ({ ...COLUMNS[column], meaning: MEANINGS[column] })),
  maxRows: MAX_ROWS,
  fileName: 'pattern.csv',
  rowsIn: ({ memory }) => decodePattern(memory.pattern)?.rows.map((row) => ORDER.map((column) => row[column])) ?? [],
  origin: ({ knobs }) =>
    knobs.PATTERN === USER_POSITION
      ? `This is ${OWN}. Hold some keys to hear each change. Export it before you close or reload the page.`
      : `This is “${PATTERN_TITLES[knobs.PATTERN - 1]}”. A change makes it ${OWN}, in place of what is there.`,
  nextRow,
  faultsIn,
  summary(rows): string {
    const { kn, length } = patternFrom(rows);
    return `${counted(rows.length, 'row')}, ${counted(length / CLOCKS_PER_BAR, 'bar')}, ${counted(kn, 'key number')}.`;
  },
  format: (rows) => formatPatternCsv(patternFrom(rows)),
};
