import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../emulator/base/input-error.ts';
import { memoryReader } from '../../../emulator/runtime/data-file.ts';
import { formatPatternCsv, parsePatternCsv } from '../../../roms/arpeggio/pattern/csv.ts';
import { formatGridCsv, isGridCsv, parseGridCsv } from '../../../roms/rhythm/grid/csv.ts';
import { gridOf } from '../../../roms/rhythm/grid/file.ts';
import { RHYTHM_NAMES } from '../../../roms/rhythm/names.ts';
import { parseGrid } from '../../../roms/rhythm/pattern.ts';
import { RHYTHMS } from '../../../roms/rhythm/rhythms.ts';
import { jsonLines, scratchFolder, tokkyo } from '../../support/cli.ts';
import { powerOn, range } from '../../support/player.ts';

const file = scratchFolder();
const read = (text: string) => parseGridCsv(text, 'beat.csv');
const cellsOf = (text: string) => Papa.parse<string[]>(text.trim(), { delimiter: ',' }).data;

/** The patent's Fig. 4, as one bar of quarters. */
const FIG_4 = 'Sound,Roll,1,2,3,4\nBass drum,,x,,x,\nSnare,,,x,,x\nSnare,yes,x,x,,\n';
const FIG_4_TRACKS = [
  { sound: 'bassDrum', roll: false, steps: 'x...............'.repeat(4) },
  { sound: 'snare', roll: false, steps: '........x.......'.repeat(4) },
  { sound: 'snare', roll: true, steps: ('x'.repeat(16) + '.'.repeat(16)).repeat(2) },
];

describe('reading a grid', () => {
  test.each(
    Object.entries({
      plain: FIG_4,
      'semicolons, below a title': `My beat, take 2\n\n${FIG_4.replaceAll(',', ';')}`,
      'tabs and capitals': FIG_4.replaceAll(',', '\t').toUpperCase(),
      'ones and zeros, by pad': 'Pad,Roll,1.0,2.0,3.0,4.0\n1,0,1,0,1.0,0\nPDS2,0,0,1,0,1\n2,1,1,1,0,0',
      'tick boxes': 'Sound,Step 1,Step 2,Step 3,Step 4\nbassDrum,TRUE,FALSE,TRUE,FALSE\nsnare,-,●,.,Ｘ\nSnare roll,✓,✓',
      'columns in another order': 'Notes,4,3,2,1,Roll,Sound\nloud,,x,,x,no,Bass drum\n,x,,x,,no,Snare\n,,,x,x,x,Snare',
      'rows that count, comment or are unused': `Beat,,1,2,3,4\n${FIG_4}Cowbell,,,,,\n,,1,2,3,4\n# Clap,,x,x,x,x\nThe end`,
      'two bars of quarters': 'Bars,Sound,1,2,3,4,5,6,7,8\n2,1,x,,x,,x,,x\n,2,,x,,x,,x,,x\n,2 roll,x,x,,,x,x',
    }),
  )('%s', (_, text) => {
    expect(isGridCsv(text)).toBe(true);
    expect(read(text).tracks).toEqual(FIG_4_TRACKS);
  });

  test.each([
    [
      FIG_4.replace('Bass drum', 'Bas drum'),
      'row 2, column Sound: there is no sound "Bas drum"; did you mean Bass drum?',
    ],
    [FIG_4.replace('Bass drum', '33'), 'row 2, column Sound: there is no sound "33"; write a pad'],
    [FIG_4.replace('Bass drum', ''), 'row 2, column Sound: the row has marks but no sound'],
    [FIG_4.replace('x,,x', 'x,,100'), 'row 2, step 3: "100" is not a mark'],
    [FIG_4.replace('yes', '#REF!'), 'row 4, column Roll: "#REF!" is not a mark'],
    [FIG_4.replace('x,,x,', 'x,,x,,x'), 'row 2: it has marks past the last column'],
    [FIG_4.replace('3,4', '4,5'), 'row 1: the header has no step 3'],
    [FIG_4.replace('Roll', 'Sound'), 'row 1: the header has more than one column Sound'],
    [`Sound,${range(1, 48)}\nSnare,x`, 'row 1: the header has 48 steps; rhythm M is in four beats'],
    [`Sound,${range(1, 128)}\nSnare,x`, 'row 1: the header has 128 steps, and the limit is 64'],
    [`Bars,Sound,${range(1, 64)}\n1,Snare,x`, 'row 2, column Bars: one bar has at most 32 steps'],
    ['Bars,Sound,1,2,3,4\n1,Snare,x\n2,Clap,x', 'row 3, column Bars: it is 2, but 1 in a row above'],
    [`Sound,1,2,3,4\n${range(1, 17).join(',x\n')},x`, 'row 18: the rhythm is too large for memory'],
    ['Sound,1,2,3,4\nSnare,,,,', 'no step is marked'],
    ['Timing,Gate,Key,Oct,Vel\n0,1,1,0,2', 'there is no header'],
  ])('a fault is named with its cell (%#)', (text, message) => {
    expect(() => read(text)).toThrow(`beat.csv: ${message}`);
  });

  test('a damaged grid is read or refused, and never crashes', () => {
    const whole = formatGridCsv({ ...read(FIG_4), name: 'Four' });
    const damage = fc.tuple(fc.nat(whole.length), fc.nat(40), fc.string({ unit: fc.constantFrom(...',;"\n\tx1#=') }));
    fc.assert(
      fc.property(damage, ([at, cut, put]) => {
        try {
          for (const { steps } of read(whole.slice(0, at) + put + whole.slice(at + cut)).tracks) {
            expect(steps).toMatch(/^[x.]{64}$/);
          }
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }),
      { seed: 1987, numRuns: 300 },
    );
  });
});

describe('writing a grid', () => {
  const probe = memoryReader(powerOn('rhythm').machine);

  test.each(RHYTHM_NAMES.filter((name) => name !== 'Waltz'))('%s comes back as its source has it', (name) => {
    expect(read(gridOf(probe, RHYTHM_NAMES.indexOf(name) + 1))).toEqual({ name, ...parseGrid(name, RHYTHMS[name]) });
  });

  test('the waltz has its 48 steps', () => {
    expect(cellsOf(gridOf(probe, 9))[0].at(-1)).toBe('48');
  });

  test.each([
    ['=1+1', "'=1+1"],
    ['+1', "'+1"],
    ['-1', "'-1"],
    ['@SUM(A1)', "'@SUM(A1)"],
    ['＝1+1', "'＝1+1"],
    ['007', "'007"],
    ['March 3', "'March 3"],
    ["'68", "''68"],
    ['#1 hit', "'#1 hit"],
    ['="x"', '\'="x"'],
    ['a;=1+1,"b"', 'a;=1+1,"b"'],
    ['盆踊り', '盆踊り'],
  ])('the name %s is text in the file, and comes back', (name, cell) => {
    const text = formatGridCsv({ ...read(FIG_4), name });
    expect(cellsOf(text)[1][0]).toBe(cell);
    expect(read(text).name).toBe(name);
  });

  test('a name cannot start a cell of its own, and Excel is told of UTF-8', () => {
    const written = (name: string) => formatGridCsv({ ...read(FIG_4), name });
    expect(written('a\t=1+1\n=2').split('\r\n')[1]).toMatch(/^a =1\+1 =2,2,/);
    expect(written('a;=1+1').split('\r\n')[1]).toMatch(/^"a;=1\+1",2,/);
    expect([written('盆')[0], written('Bon')[0]]).toEqual(['\uFEFF', 'R']);
  });

  test.each(['=1+1', '"=""=1+1"""'])('a name that the spreadsheet saved as %s is not worked out', (cell) => {
    expect(read(`Rhythm,Sound,1,2,3,4\n${cell},Snare,x`).name).toBe('=1+1');
  });

  test("the arpeggiator's table keeps none of a user's words", () => {
    const pattern = parsePatternCsv('=1+1\nTiming,Gate,Key,Oct,Vel,Note\n0,240,1,-1,100,=1+1', 'mine.csv');
    expect(formatPatternCsv(pattern)).toBe('Timing,Gate,Key,Oct,Vel\r\n0,240,1,-1,100\r\n');
  });
});

describe('tokkyo run', () => {
  test('plays a grid by itself, and writes it back under its name', () => {
    const grid = file('in.csv', 'Rhythm,Sound,1,2,3,4\n=1+1,Bass drum,x,,x,\n,Conga,,x,,x\n');
    const { stdout, stderr } = tokkyo('run', 'rhythm', grid, '--events', 'drum', '--data-out', file('out.csv'));
    expect(stderr).toContain('the rhythm plays twice through');
    const drums = jsonLines(stdout);
    expect(drums.map(({ instrument }) => instrument)).toEqual(Array(8).fill([1, 32]).flat());
    expect((drums[15].t - drums[0].t) / 6e6).toBeCloseTo(7.5, 2);
    const written = readFileSync(file('out.csv'), 'utf8');
    expect(cellsOf(written)[2].slice(0, 13)).toEqual(["'=1+1", '2', 'Conga', 'no', ...Array(8).fill(''), 'x']);
  });

  test("a scenario's own choice of rhythm outranks the grid", () => {
    const scenario = file('own.play', '99ms expect RCODE 11\n100ms tap RSS3\n200ms expect RCODE 03\n+0s end');
    expect(tokkyo('run', 'rhythm', file('four.csv', FIG_4), scenario).status).toBe(0);
  });

  test('writes what was programmed, or with M empty the selected rhythm', () => {
    const written = (scenario: string) => {
      tokkyo('run', 'rhythm', file('s.play', `${scenario}\n+50ms end`), '--data-out', file('s.csv'));
      return read(readFileSync(file('s.csv'), 'utf8'));
    };
    expect(written('100ms tap RSS3').name).toBe('Disco');
    expect(written('100ms tap PMS\n+50ms tap PDS15\n+50ms tap RSS3')).toMatchObject({
      name: 'M',
      tracks: [{ sound: 'cowbell', roll: false, steps: 'x'.padEnd(64, '.') }],
    });
  });
});
