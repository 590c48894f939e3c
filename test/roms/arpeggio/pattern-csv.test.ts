import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readInstrumentFile } from '../../../emulator/runtime/files.ts';
import { arpeggio } from '../../../firmware/arpeggio/instrument.ts';
import { COLUMNS, decodePattern, encodePattern, patternOf } from '../../../roms/arpeggio/pattern/bytes.ts';
import { formatPatternCsv, parsePatternCsv } from '../../../roms/arpeggio/pattern/csv.ts';
import { FACTORY_PATTERNS } from '../../../roms/arpeggio/patterns.ts';
import { refusal, SEED } from '../../emulator/formats/support.ts';
import { ROMS, range } from '../../support/player.ts';

const HEADER = 'Timing,Gate,Key,Oct,Vel';
const CLEAN = `${HEADER}\n0,240,1,0,100\n240,1200,3,-1,90\n1920,240,2,1,127\n`;
const PATTERN = {
  kn: 3,
  length: 3840,
  rows: [
    { timing: 0, gate: 240, key: 1, oct: 0, vel: 100 },
    { timing: 240, gate: 1200, key: 3, oct: -1, vel: 90 },
    { timing: 1920, gate: 240, key: 2, oct: 1, vel: 127 },
  ],
};

const open = (contents, name = 'a.csv') =>
  readInstrumentFile(Buffer.from(contents), name, arpeggio, ROMS.arpeggio.symbols);
const stored = (contents, name?: string) => decodePattern(open(contents, name).performance.actions[0].bytes);
const eachLine = (change) => CLEAN.trimEnd().split('\n').map(change).join('\n');
const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le');
/** パターン */
const SHIFT_JIS_TITLE = Buffer.from('8370835E815B8393', 'hex');

describe('a file as spreadsheets save it and people type it', () => {
  const FORMS = {
    clean: CLEAN,
    semicolons: CLEAN.replaceAll(',', ';'),
    'sep=;': `sep=;\r\n${CLEAN.replaceAll(',', ';')}`,
    'a BOM and CRLF': `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`,
    'CR alone': CLEAN.replaceAll('\n', '\r'),
    'UTF-16 with tabs': utf16(CLEAN.replaceAll(',', '\t')),
    'UTF-16, high byte first': utf16(CLEAN).swap16(),
    'a Shift_JIS title': Buffer.concat([SHIFT_JIS_TITLE, Buffer.from(`,,,,\r\n${CLEAN}`)]),
    'a title with another delimiter': `Up, down, and up, in key, again\n\n${CLEAN.replaceAll(',', ';')}`,
    'a title that opens a quotation': `"Dreams" riff\n${CLEAN}`,
    'empty rows and an empty first column': `,,,,,\n${eachLine((line) => `,${line}\n,,,,,\n`)}`,
    'columns in another order and case': eachLine((line) => line.toUpperCase().split(',').reverse().join()),
    'quoted cells': CLEAN.replace(/[^,\n]+/g, '"$&"'),
    'spaces around cells': CLEAN.replaceAll(',', ' ,\u00A0'),
    'extra columns': eachLine((line, index) => (index ? `${index},${line},0.5,"a, b\nc"` : `#,${line},Time,Notes`)),
    'comments and a repeated header': `${CLEAN.replace('240,1200', `# bars 1, 2\n#0,1,1,0,1\n${HEADER}\n240,1200`)}`,
    'units below the header': CLEAN.replace('\n', '\nclocks,clocks,-,-,-\n'),
    'titles spelled out': CLEAN.replace(HEADER, 'Timing (clocks),Gate time,Key No.,Octave,Velocity'),
    "the patent's Japanese titles": CLEAN.replace(
      HEADER,
      '発音タイミング,ゲートタイム,キー番号,オクターブシフト,ベロシティ',
    ),
    'rows in another order': [HEADER, ...CLEAN.split('\n').slice(1).reverse()].join('\n'),
    '240.0 and +1': CLEAN.replace(/\d+/g, '$&.000').replace(',1.000,127', ',+1,127'),
    'decimal commas': CLEAN.replaceAll(',', ';').replace(/\d+/g, '$&,00'),
    'thousands marks': CLEAN.replace('1200', '"1,200"').replace('1920', '1 920'),
    'thousands points': CLEAN.replaceAll(',', ';').replace('1920', '1.920'),
    'exponents and text cells': CLEAN.replace('1200', '1.20E+03').replace('1920', `'1920`).replace('90', '="90"'),
    'a Unicode minus': CLEAN.replace('-', '−'),
    "an accountant's minus": CLEAN.replace('-1', '(1)'),
    'full-width characters': CLEAN.replace(/[!-~]/g, (narrow) => String.fromCharCode(narrow.charCodeAt(0) + 0xfee0)),
  };

  test.each(Object.entries(FORMS))('%s, whatever its name', (_, contents) => {
    expect([stored(contents), stored(contents, 'a.txt')]).toEqual([PATTERN, PATTERN]);
  });
});

const warningsOf = (text: string) => open(text).performance.warnings.map(({ message }) => message);

describe('units', () => {
  const IN_BEATS = '0,0.5,1,0,100\n0.5,2.5,3,-1,90\n4,0.5,2,1,127';

  test.each([
    `Start (beats),Length (beats),Key,Oct,Vel\n${IN_BEATS}`,
    `start_beats,Length in beats,Key (1-16),Oct (±),Vel (0-127)\n${IN_BEATS}`,
    `${HEADER}\nbeats,[beats],,,\n${IN_BEATS}`,
    `Start [Beats],Length [Beats],Key,Oct,Vel\n${IN_BEATS}`.replaceAll(',', ';').replaceAll('.', ','),
    'Start (bars),Gate (16ths),Key,Oct,Vel\n0,2,1,0,100\n1/8,10,3,-1,90\n1,2,2,1,127',
    'Time (96 PPQ),Gate (ticks),Key,Oct,Vel\n0,240,1,0,100\n48,1200,3,-1,90\n384,240,2,1,127',
  ])('are converted: %j', (text) => {
    expect([stored(text), stored(text, 'a.txt'), warningsOf(text)]).toEqual([PATTERN, PATTERN, []]);
  });

  test('a value that does not convert exactly is rounded, with a warning', () => {
    const text = 'Start (beats),Gate,Key,Oct,Vel %\n0.333,1,1,0,100%';
    expect(stored(text).rows).toEqual([{ timing: 160, gate: 1, key: 1, oct: 0, vel: 127 }]);
    expect(warningsOf(text)).toEqual([
      expect.stringContaining('row 2, column Timing: warning: "0.333" is rounded to 160'),
    ]);
  });

  test.each([
    [CLEAN.replace('Timing', 'Start (ms)'), 'row 1, column Timing: "ms" is not a unit that can be converted'],
    [CLEAN.replace('Timing', 'time_s'), 'row 1, column Timing: "s" is not a unit'],
    [CLEAN.replace('Gate', 'Gate %'), 'row 1, column Gate: "%" is not a unit'],
    [CLEAN.replace('Key', 'Key (MIDI note)'), 'row 1, column Key: "midi note" is not a unit'],
    [CLEAN.replace('Oct', 'Oct (semitones)'), 'row 1, column Oct: "semitones" is not a unit'],
    [CLEAN.replace('Vel', 'Vel (0-1)'), 'row 1, column Vel: "0-1" is not a unit'],
    [CLEAN.replace('\n', '\nms,,,,\n'), 'row 2, column Timing: "ms" is not a unit'],
    [CLEAN.replace('Timing', 'Timing (beats)'), 'row 3, column Timing: "240" is not a number from 0 to 63.998 (beats)'],
    [`${CLEAN}Gate,Timing,Key,Oct,Vel\n1,2,1,0,1`, 'row 5, column Timing: "Gate" is not a whole number'],
  ])('or refused (%#)', (text, message) => {
    expect(refusal(() => open(text))).toContain(`a.csv: ${message}`);
  });
});

describe('what is skipped', () => {
  test.each([
    [
      eachLine((line, index) => `${line},${index ? 64 : 'Pan'}`),
      'row 2, column 6: warning: "64" is skipped, because the column "Pan" is not known',
    ],
    [`${CLEAN}rest`, 'row 5: warning: "rest" is skipped'],
    [`${CLEAN},,,,,repeat`, 'row 5: warning: "repeat" is skipped'],
    [`PPQ: 96\n${CLEAN}`, 'row 1: warning: "PPQ: 96" is skipped, because it is above the header'],
    [`0,240,1,0,100\n${CLEAN}`, 'row 1: warning: "0, 240, 1, 0, 100" is skipped'],
    [CLEAN.replace('90', '0'), 'row 3, column Vel: warning: 0 is played as 1'],
  ])('is named in a warning (%#)', (text, warning) => {
    expect(warningsOf(text)).toEqual([expect.stringContaining(warning)]);
  });

  test('a title, a comment and a repeated header need none', () => {
    expect(warningsOf(`My riff\n${CLEAN}# again\n${CLEAN}`)).toEqual([]);
  });
});

test('a scenario that speaks of the columns is still a scenario', () => {
  expect(open(`# ${HEADER}\n1s down 60,64,67,69,71\n`, 'a.txt').kind).toBe('scenario');
});

test.each([
  [1919, 1920],
  [1920, 3840],
  [30719, 30720],
])('with its last row at %i it repeats at %i, whatever the gate; Kn is the highest key number', (timing, length) => {
  expect(stored(`${HEADER}\n${timing},5000,7,0,1`)).toMatchObject({ length, kn: 7 });
});

describe('refusals', () => {
  const table = (timings: number[]) => [HEADER, ...timings.map((timing) => `${timing},1,1,0,1`)].join('\n');

  test.each([
    ['30720,1,1,0,1', 'row 4, column Timing: "30720" is not a whole number from 0 to 30719'],
    ['#REF!,1,1,0,1', 'row 4, column Timing: "#REF!" is not a whole number from 0 to 30719'],
    ['#N/A,#N/A,#N/A,#N/A,#N/A', 'row 4, column Timing: "#N/A" is not a whole number from 0 to 30719'],
    ['0,0,1,0,1', 'row 4, column Gate: "0" is not a whole number from 1 to 30720'],
    ['0,1.500,1,0,1', 'row 4, column Gate: "1.500" is not a whole number from 1 to 30720'],
    ['0,1,C3,0,1', 'row 4, column Key: "C3" is not a whole number from 1 to 16'],
    ['0,1,17,0,1', 'row 4, column Key: "17" is not a whole number from 1 to 16'],
    ['0,1,1,-11,1', 'row 4, column Oct: "-11" is not a whole number from -10 to 10'],
    ['0,1,1,0,128', 'row 4, column Vel: "128" is not a whole number from 0 to 127'],
    ['0,1,1,0', 'row 4, column Vel: the cell is empty; it needs a whole number from 0 to 127'],
    ['1,920,1,1,0,1', 'row 4: it has more cells than the header; is there a "," inside a number?'],
    ['0,1,1,0,1,"oops\n240,1,1,0,1', 'row 4: its quotation marks do not pair'],
  ])('%j', (line, message) => {
    expect(refusal(() => open(`Title\n${HEADER}\n\n${line}`))).toBe(`a.csv: ${message}`);
  });

  test.each([
    ['', 'the file is empty'],
    [HEADER, 'there are no rows below the header'],
    ['0,240,1,0,100', `there is no header; a row must name the columns ${HEADER}`],
    [CLEAN.replace('Oct', 'Ocatve'), `row 1: the header has no column Oct; it needs ${HEADER}`],
    [CLEAN.replace('Vel', 'Vel,key'), `row 1: the header has more than one column Key; it needs ${HEADER}`],
    [
      CLEAN.replaceAll(',', '\t').replace('1200', '1.000'),
      'row 3, column Gate: "1.000" may be 1 or 1000; write it with digits alone',
    ],
    [table(range(0, 512)), 'row 514: the pattern is too large for memory: the limit is 512 rows'],
    [table(Array(17).fill(5)), 'row 18, column Timing: too many rows start at 5: the limit is 16 at one time'],
    [CLEAN.padEnd(2 ** 20 + 1, '\n'), 'the file is larger than the limit of 1 MiB for a pattern'],
  ])('file %#', (contents, message) => {
    expect(refusal(() => open(contents))).toBe(`a.csv: ${message}`);
  });

  test('a pattern at the limits is taken', () => {
    expect(stored(table(range(0, 511).map((index) => index >> 4))).rows).toHaveLength(512);
  });

  test('a workbook is to be saved as CSV', () => {
    expect(refusal(() => open('PK\x03\x04', 'a.xlsx'))).toContain('save it as CSV');
  });
});

test('a pattern is stored as memory.inc lays it out', () => {
  const bytes = encodePattern(patternOf([{ timing: 0x123, gate: 0x456, key: 2, oct: -1, vel: 100 }]));

  expect([...bytes]).toEqual([2, 1, 0, 0x80, 0x07, 0x23, 0x01, 0x56, 0x04, 2, 0xff, 100]);
  expect([decodePattern(bytes.subarray(0, -1)), decodePattern(new Uint8Array(100))]).toEqual([undefined, undefined]);
});

test('any pattern, and each of the factory, comes back from its CSV and from its bytes', () => {
  const cells = Object.entries(COLUMNS).map(([column, { min, max }]) => [column, fc.integer({ min, max })]);
  const patterns = fc
    .array(fc.record(Object.fromEntries(cells), { noNullPrototype: true }), { minLength: 1 })
    .map(patternOf);
  const property = fc.property(patterns, (pattern) => {
    expect(parsePatternCsv(formatPatternCsv(pattern), 'a.csv')).toEqual(pattern);
    expect(decodePattern(encodePattern(pattern))).toEqual(pattern);
  });
  fc.assert(property, { seed: SEED, examples: FACTORY_PATTERNS.map((pattern) => [pattern]) });
});
