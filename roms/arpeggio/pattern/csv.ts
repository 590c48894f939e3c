/** A pattern as a table with the columns of Fig. 3(1). */

import { InputError } from '../../../emulator/base/input-error.ts';
import { type CsvColumn, formatTable, looksLikeTable, readTable } from '../../../emulator/formats/csv/table.ts';
import { Warnings } from '../../../emulator/formats/warnings.ts';
import {
  type ArpeggioPattern,
  CLOCKS_PER_BAR,
  CLOCKS_PER_BEAT,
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

type Units = Pick<CsvColumn, 'units' | 'scaleOf'>;

const CLOCKS_IN: readonly (readonly [RegExp, number])[] = [
  [/^(clocks?|clk|ticks?|pulses?|クロック)$/, 1],
  [/^(beats?|quarters?|quarter notes?|crotchets?|拍)$/, CLOCKS_PER_BEAT],
  [/^(eighths?|8ths?|eighth notes?|quavers?)$/, CLOCKS_PER_BEAT / 2],
  [/^(sixteenths?|16ths?|sixteenth notes?|semiquavers?)$/, CLOCKS_PER_BEAT / 4],
  [/^(bars?|measures?|小節)$/, CLOCKS_PER_BAR],
];
/** `96 ppq`, `ticks, PPQN 96` or `480 a beat`. */
const RESOLUTION =
  /^(?:(?:ticks|clocks)[,;:@ ]*)?(?:([1-9]\d*) ?(?:ppqn?|(?:ticks |clocks )?(?:a |per |\/ ?)(?:beat|quarter))|ppqn?[ =:]*([1-9]\d*))$/;

/** Seconds are not among them, because a pattern has no tempo. */
const TIME: Units = {
  units: `in clocks (${CLOCKS_PER_BEAT} to a beat), beats, eighths, sixteenths or bars`,
  scaleOf(unit): number | undefined {
    const ticks = RESOLUTION.exec(unit)?.slice(1).join('');
    return ticks ? CLOCKS_PER_BEAT / Number(ticks) : CLOCKS_IN.find(([spelling]) => spelling.test(unit))?.[1];
  },
};

const UNITS: Readonly<Record<PatternColumn, Units>> = {
  timing: TIME,
  gate: TIME,
  key: {
    units: `as key numbers from 1 to ${COLUMNS.key.max}`,
    scaleOf: (unit) => (/^((key )?(number|no\.?)|1-kn|番号)$/.test(unit) ? 1 : undefined),
  },
  oct: {
    units: 'in octaves',
    scaleOf: (unit) => (/^(oct|octaves?|(octave )?shift|±|\+\/?-)$/.test(unit) ? 1 : undefined),
  },
  vel: {
    units: `from 0 to ${COLUMNS.vel.max}, or in %`,
    scaleOf: (unit) =>
      /^(%|percent)$/.test(unit) ? COLUMNS.vel.max / 100 : /^(midi|velocity)$/.test(unit) ? 1 : undefined,
  },
};

const ORDER: readonly PatternColumn[] = ['timing', 'gate', 'key', 'oct', 'vel'];
const TABLE: readonly CsvColumn[] = ORDER.map((column) => ({
  ...COLUMNS[column],
  ...UNITS[column],
  aliases: ALIASES[column],
}));

export function isPatternCsv(text: string): boolean {
  return looksLikeTable(text, TABLE);
}

export function parsePatternCsv(text: string, file: string, warnings = new Warnings(file)): ArpeggioPattern {
  const rows: PatternRow[] = [];
  for (const { number, values } of readTable(text, file, TABLE, warnings)) {
    const [timing, gate, key, oct, vel] = values;
    if (vel === 0) {
      warnings.addOnce(
        'silent',
        `row ${number}, column ${COLUMNS.vel.title}`,
        '0 is played as 1; for a rest, leave the row out',
      );
    }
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
