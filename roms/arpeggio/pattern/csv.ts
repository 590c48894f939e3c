/** A pattern as a table with the columns of Fig. 3(1). */

import { InputError } from '../../../emulator/base/input-error.ts';
import { type CsvColumn, formatTable, looksLikeTable, readTable } from '../../../emulator/formats/csv/table.ts';
import {
  type ArpeggioPattern,
  COLUMNS,
  MAX_ROWS,
  MAX_ROWS_AT_ONE_TIME,
  type PatternColumn,
  type PatternRow,
  patternOf,
} from './bytes.ts';

/** The Japanese titles are the patent's words. */
const ALIASES: Readonly<Record<PatternColumn, readonly string[]>> = {
  timing: ['time', 'tick', 'ticks', 'clock', 'start', 'タイミング', '発音タイミング'],
  gate: ['gatetime', 'length', 'duration', 'ゲート', 'ゲートタイム'],
  key: ['keynumber', 'keyno', 'キー', 'キー番号'],
  oct: ['octave', 'octaveshift', 'octshift', 'オクターブ', 'オクターブシフト', 'オクターブシフト量'],
  vel: ['velocity', 'ベロシティ', 'ベロシティー'],
};

const ORDER: readonly PatternColumn[] = ['timing', 'gate', 'key', 'oct', 'vel'];
const TABLE: readonly CsvColumn[] = ORDER.map((column) => ({ ...COLUMNS[column], aliases: ALIASES[column] }));

export function isPatternCsv(text: string): boolean {
  return looksLikeTable(text, TABLE);
}

export function parsePatternCsv(text: string, file: string): ArpeggioPattern {
  const rows: PatternRow[] = [];
  for (const { number, values } of readTable(text, file, TABLE)) {
    const [timing, gate, key, oct, vel] = values;
    if (rows.push({ timing, gate, key, oct, vel }) > MAX_ROWS) {
      throw new InputError(file, `row ${number}`, `the pattern is too large for memory: the limit is ${MAX_ROWS} rows`);
    }
    if (rows.filter((row) => row.timing === timing).length > MAX_ROWS_AT_ONE_TIME) {
      const reason = `too many rows start at ${timing}: the limit is ${MAX_ROWS_AT_ONE_TIME} at one time`;
      throw new InputError(file, `row ${number}, column ${COLUMNS.timing.title}`, reason);
    }
  }
  if (rows.length === 0) throw new InputError(file, null, 'there are no rows below the header');
  return patternOf(rows);
}

export function formatPatternCsv({ rows }: ArpeggioPattern): string {
  return formatTable(
    TABLE,
    rows.map((row) => ORDER.map((column) => row[column])),
  );
}
