/** The pattern of Fig. 3(1), for the page's editor. */
import { counted } from '../../../emulator/base/wording.ts';
import { Warnings } from '../../../emulator/formats/warnings.ts';
import {
  type ArpeggioPattern,
  CLOCKS_PER_BAR,
  CLOCKS_PER_BEAT,
  COLUMNS,
  decodePattern,
  MAX_ROWS,
  MAX_ROWS_AT_ONE_TIME,
  type PatternColumn,
  type PatternRow,
  patternOf,
} from '../../../roms/arpeggio/pattern/bytes.ts';
import { formatPatternCsv, parsePatternCsv } from '../../../roms/arpeggio/pattern/csv.ts';
import { USER_POSITION } from '../../../roms/arpeggio/pattern/file.ts';
import type { CellFault, Rows, TableEditor } from '../common/editors.ts';
import type { ViewState } from '../common/live-view.ts';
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
const FILE_NAME = 'pattern.csv';

function patternRows(rows: Rows): PatternRow[] {
  return rows.map(([timing, gate, key, oct, vel]) => ({ timing, gate, key, oct, vel }));
}

function patternFrom(rows: Rows): ArpeggioPattern {
  return patternOf(patternRows(rows));
}

function isOwn({ knobs, memory }: ViewState): boolean {
  return knobs.PATTERN === USER_POSITION && memory.hasUserPattern[0] === 1;
}

function origin(viewState: ViewState): string {
  const { knobs, memory } = viewState;
  if (isOwn(viewState)) return `This is ${OWN}. Hold some keys to hear each change.`;
  if (knobs.PATTERN === USER_POSITION) {
    return `Nothing is stored as ${OWN}, so it plays “${PATTERN_TITLES[0]}”. A change stores this table there.`;
  }
  const earlier = memory.hasUserPattern[0] === 1 ? ' Undo brings back the one that is there now.' : '';
  return `This is “${PATTERN_TITLES[knobs.PATTERN - 1]}”. A change stores it as ${OWN}.${earlier}`;
}

function warningsIn(rows: Rows): CellFault[] {
  const warnings = new Warnings(FILE_NAME);
  // Unsorted, so that the file's rows are the table's, after the header.
  parsePatternCsv(formatPatternCsv({ ...patternFrom(rows), rows: patternRows(rows) }), FILE_NAME, warnings);
  return warnings.all.map(({ place, reason }) => {
    const [, row = 2, title] = /^row (\d+)(?:, column (.+))?/.exec(String(place)) ?? [];
    return {
      row: Number(row) - 2,
      column: ORDER.findIndex((column) => COLUMNS[column].title === title),
      message: reason,
    };
  });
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
  fileName: FILE_NAME,
  rowsIn: ({ memory }) =>
    decodePattern(memory.selectedPattern)?.rows.map((row) => ORDER.map((column) => row[column])) ?? [],
  origin,
  isOwn,
  warningsIn,
  nextRow,
  faultsIn,
  summary(rows): string {
    const { kn, length } = patternFrom(rows);
    return `${counted(rows.length, 'row')}, ${counted(length / CLOCKS_PER_BAR, 'bar')}, ${counted(kn, 'key number')}.`;
  },
  format: (rows) => formatPatternCsv(patternFrom(rows)),
};
