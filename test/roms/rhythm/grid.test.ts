import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../emulator/base/input-error.ts';
import { memoryReader } from '../../../emulator/runtime/data-file.ts';
import { formatPatternCsv, parsePatternCsv } from '../../../roms/arpeggio/pattern/csv.ts';
import { formatGridCsv, isGridCsv, parseGridCsv } from '../../../roms/rhythm/grid/csv.ts';
import { gridFile, gridOf } from '../../../roms/rhythm/grid/file.ts';
import { RHYTHM_NAMES } from '../../../roms/rhythm/names.ts';
import { parseGrid } from '../../../roms/rhythm/pattern.ts';
import { RHYTHMS } from '../../../roms/rhythm/rhythms.ts';
import { jsonLines, scratchFolder, tokkyo } from '../../support/cli.ts';
import { powerOn, ROMS, range } from '../../support/player.ts';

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
    [FIG_4.replace('x,,x', 'x,,200'), 'row 2, step 3: "200" is not a mark'],
    ['Sound,1,2,3,4\nHihat,1,1,2,1', 'row 2, step 3: "2" is not a mark'],
    ['Sound,1,2,3,4\nSnare,x\nGong,100,,80,', 'row 3, column Sound: there is no sound "Gong"'],
    ['Sound,1,2,3,4\nSnare,x\nGong,1,1,2,1', 'row 3, column Sound: there is no sound "Gong"'],
    ['Sound,1,2,3,4\nSnare,x\nSound,5,6,7,8\nSnare,x', 'row 3, column Sound: there is no sound "Sound"'],
    ['Sound,1,2,3,4\nSnare,x\nGong,>,,>', 'row 3, column Sound: there is no sound "Gong"'],
    ['Sound,1,2,,3,4\nSnare,x,,x', 'row 1: column 4 has marks and no title'],
    ['Sound,1,2,3,4,,\nSnare,x,,,,x', 'row 2: it has marks past the last column'],
    ['Sound,1,2,3,4,1,2,3\nSnare,x', 'row 1: the header counts its bars or beats to different lengths'],
    ['Sound,1,&,2,&,3,&,4,&,5,&\nSnare,x', 'row 1: the header counts 5 beats'],
    ['Beats,Sound,1,&,2,&,3,&,4,&\n3,Snare,x', 'row 1: the header counts 4 beats in 1 bar'],
    [FIG_4.replace('yes', '#REF!'), 'row 4, column Roll: "#REF!" is not a mark'],
    [FIG_4.replace('x,,x,', 'x,,x,,x'), 'row 2: it has marks past the last column'],
    [FIG_4.replace('3,4', '4,5'), 'row 1: the header has no step 3'],
    [FIG_4.replace('Roll', 'Sound'), 'row 1: the header has more than one column Sound'],
    [`Sound,${range(1, 20)}\nSnare,x`, 'row 1: the header has 20 steps; a bar of four beats has'],
    [`Sound,${range(1, 128)}\nSnare,x`, 'row 1: the header has 128 steps, and the limit is 64'],
    [`Bars,Sound,${range(1, 64)}\n1,Snare,x`, 'row 2, column Bars: one bar has at most 32 steps'],
    ['Bars,Sound,1,2,3,4\n1,Snare,x\n2,Clap,x', 'row 3, column Bars: it is 2, but 1 in a row above'],
    [`Sound,1,2,3,4\n${range(1, 17).join(',x\n')},x`, 'row 18: the rhythm is too large for memory'],
    ['Sound,1,2,3,4\nSnare,,,,', 'no step is marked'],
    ['Timing,Gate,Key,Oct,Vel\n0,1,1,0,2', 'there is no header'],
  ])('a fault is named with its cell (%#)', (text, message) => {
    expect(() => read(text)).toThrow(`beat.csv: ${message}`);
  });

  test("a scenario's comment is no header", () => {
    expect(isGridCsv('# count, 1, 2, 3, 4\n100ms tap SPS')).toBe(false);
  });

  test('a damaged grid is read or refused, and never crashes', () => {
    const whole = formatGridCsv({ ...read(FIG_4), name: 'Four' });
    const damage = fc.tuple(fc.nat(whole.length), fc.nat(40), fc.string({ unit: fc.constantFrom(...',;"\n\tx1#=') }));
    fc.assert(
      fc.property(damage, ([at, cut, put]) => {
        try {
          for (const { steps } of read(whole.slice(0, at) + put + whole.slice(at + cut)).tracks) {
            expect(steps).toMatch(/^[x.]{48}([x.]{16})?$/);
          }
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }),
      { seed: 1987, numRuns: 300 },
    );
  });
});

/** The pattern steps, counted from 0, on which the first row sounds within these beats. */
const hits = (text: string, beats = 4) =>
  range(0, 8 * beats - 1).filter((step) => read(text).tracks[0].steps[step] === 'x');
const warningsOf = (text: string) => read(text).warnings.map(({ message }) => message.replace('beat.csv: ', ''));

describe('counting time', () => {
  const beats = (parts: string, count = 4) => range(1, count).map((beat) => parts.replaceAll('#', `${beat}`));

  test.each([
    '#,&',
    '#,+',
    '#,AND',
    '#,',
    '#,-',
    '#,#&',
    '#,#',
    '#,#.5',
    '#,#½',
    '#,# 1/2',
    '#,"#,5"',
    'Beat #,und',
    '#,och',
  ])('eighths as %s', (parts) => {
    const text = `Sound,${beats(parts)}\nCowbell,,x,,x,,x,,x`;
    expect([hits(text), warningsOf(text)]).toEqual([[4, 12, 20, 28], []]);
  });

  test.each([
    '#,e,&,a',
    '#,E,+,A',
    '#,,,',
    '#,,&,',
    '#,#e,#+,#a',
    '#,#.25,#.5,#.75',
    '#,#.2,#.3,#.4',
    '#.1,#.2,#.3,#.4',
    '1.#.1,1.#.2,1.#.3,1.#.4',
    '1,2,3,4',
  ])('sixteenths as %s', (parts) => {
    expect(hits(`Sound,${beats(parts)}\nCowbell,x,x,,,,,x,,,,,x,,,,x`)).toEqual([0, 2, 12, 22, 30]);
  });

  test.each(['#,trip,let', '#,&,a', '#,la,li', '#,,', '#,#.33,#.67'])(
    'triplets as %s go to the nearest steps',
    (parts) => {
      const text = `Sound,${beats(parts)}\nRide,x,x,x,,,,,,,,,x`;
      expect(hits(text)).toEqual([0, 3, 5, 29]);
      expect(warningsOf(text)).toEqual([expect.stringMatching(/^row 2, step 2: warning: .* nearest step$/)]);
    },
  );

  test.each([
    ['Sound,1,2,&,3,e,&,a,4,a\nClap,,,x,,x,,,,x', [12, 18, 30, 44, 50, 62]],
    ['Sound,1,,2,,3,,4\nClap,,,,,,,,x', [28, 60]],
    ['Sound,1,,,,5,,,,9,,,,13\nClap,,x,,,,,,,,,,,,,,x', [2, 30, 34, 62]],
    ['Sound,1,2,3,4,,5,6,7,8\nClap,,,,,,x', [16, 48]],
    ['Sound,1,&,|,2,&,|,3,&,|,4,&\nClap,,x,|,x', [4, 8, 36, 40]],
    ['Sound,0,1,2,3\nClap,,x', [8, 40]],
    ['Sound,1,2,3,4,1,2,3,4\nClap,x,,,,,x', [0, 40]],
    [`Sound,${beats('#,&')},${beats('#,&')}\nClap,,x,,,,,,,,,,x`, [4, 44]],
    [`Sound,${beats('#,&', 8)}\nClap,,x,,,,,,,,,,x`, [4, 44]],
    ['Sound,1,&,2,&\nClap,,x', [4, 20, 36, 52]],
    [',1,&,2,&,3,&,4,&\nClap,,x', [4, 36]],
    ['Beat,1,,2,,3,,4,\n,,&,,&,,&,,&\nClap,,x', [4, 36]],
  ])('%j', (text, steps) => {
    expect([hits(text, 8), warningsOf(text)]).toEqual([steps, []]);
  });

  test.each(['Sound,1,2,3\nClap,,x', 'Sound,1,&,2,&,3,&\nClap,,,x', `Beats,Sound,${range(1, 12)}\n3,Clap,,,,,x`])(
    'three beats to a bar leave two beats of rest: %j',
    (text) => {
      expect([hits(text, 8), read(text).length]).toEqual([[8, 32], 48]);
      expect(warningsOf(text)).toEqual([expect.stringContaining('two beats of rest')]);
    },
  );

  test('a roll lasts to the next column', () => {
    expect(hits('Sound,1,&,2,3,4\nSnare roll,,x,x')).toEqual(range(4, 15));
  });
});

describe('names and marks', () => {
  test.each(
    Object.entries({
      bassDrum: ['Kick', 'BD', 'kick drum', 'Acoustic Bass Drum'],
      snare: ['SD', 'Snare Drum'],
      closedHat: ['Hihat', 'Hi-Hat', 'HH', 'Hi-hat (closed)', 'CH'],
      openHat: ['OH', 'Open Hi-Hat'],
      lowTom: ['Floor tom', 'Low Tom'],
    }),
  )('%s has its common names', (sound, names) => {
    for (const name of names) expect(read(`Sound,1,2,3,4\n${name},x`).tracks[0].sound).toBe(sound);
  });

  test.each(['○,●,○,●', '□,■,□,■', '☐,☑,☐,☑', '⚪,⚫️,⚪,⚫️', '◇,◆,◇,◆', ',○,,○', '-,o,-,o', '□,x,□,x'])(
    '%s',
    (marks) => {
      const text = `Sound,1,2,3,4\nSnare,${marks}`;
      expect([hits(text), warningsOf(text)]).toEqual([[8, 24], []]);
    },
  );

  test('a row of crosses is hits beside a row of circles, where both leave their rests empty', () => {
    expect(hits('Sound,1,2,3,4\nKick,×,,×,\nHat,,o,,o')).toEqual([0, 16]);
  });

  test('a row of hollow marks is silent where another has filled ones', () => {
    expect(read('Sound,1,2,3,4\nClap,○,○,○,○\nSnare,○,●,○,●').tracks).toHaveLength(1);
  });

  test.each([
    ['Kick,100,,80,', [0, 16], 'row 2, step 1: warning: "100" is read as a plain hit'],
    ['Kick,○,×,○,×', [0, 16], 'row 2, step 2: warning: "×" is read as a rest'],
    ['Kick,✓,✗,✓,✗', [0, 16], 'row 2, step 2: warning: "✗" is read as a rest'],
    ['Kick,●,○,●,', [0, 16], 'row 2, step 2: warning: "○" is read as a rest'],
    ['Hat,x,,o,', [0, 16], 'row 2, step 3: warning: "o" is read as a hit'],
  ])('%s is read with a warning', (row, steps, warning) => {
    const text = `Sound,1,2,3,4\n${row}`;
    expect([hits(text), warningsOf(text)]).toEqual([steps, [expect.stringContaining(warning)]]);
  });
});

describe('what is skipped', () => {
  test.each([
    [`${FIG_4}Chorus`, 'row 5: warning: "Chorus" is skipped, because it names no sound'],
    [`${FIG_4}Tempo,,120`, 'row 5: warning: "Tempo, 120" is skipped'],
    [`Tempo: 90\n${FIG_4}`, 'row 1: warning: "Tempo: 90" is skipped, because it is above the header'],
    [`Clap,,x\n${FIG_4}`, 'row 1: warning: "Clap, x" is skipped'],
    ['Sound,Vel,1,2,3,4\nClap,90,x\nKick,80,x', 'row 2, column 2: warning: "90" is skipped, because the column "Vel"'],
    [`${FIG_4}SD,,x`, 'row 5: warning: Snare has a row above too'],
    ['Rhythm,Sound,1,2,3,4\nA,Clap,x\nB,Kick,x', 'row 3, column Rhythm: warning: a grid holds one rhythm'],
    [`Sound,${range(1, 12)}\nClap,x`, 'row 1: warning: a bar of 12 steps is read as four beats of triplets'],
  ])('is named in a warning (%#)', (text, warning) => {
    expect(warningsOf(text)).toEqual([expect.stringContaining(warning)]);
  });

  test('a title, a comment and a repeated header need none', () => {
    expect(warningsOf(`sep=,\nMy beat, take 2\n# slow\n${FIG_4}\nSound,Roll,1,2,3,4\nClap,,x`)).toEqual([]);
  });

  test('a long run of warnings is cut short', () => {
    expect(warningsOf(FIG_4 + 'Chorus\n'.repeat(500)).slice(20)).toEqual(['warning: 480 more not shown']);
  });

  test('a name may have 100,000 spaces in it', () => {
    expect(hits(`Sound,1,2,3,4\nBass${' '.repeat(100_000)}drum,x`)).toEqual([0]);
  });
});

describe('writing a grid', () => {
  const probe = memoryReader(powerOn('rhythm').machine);

  test.each(RHYTHM_NAMES)('%s comes back as its source has it', (name) => {
    const { warnings, ...pattern } = read(gridOf(probe, RHYTHM_NAMES.indexOf(name) + 1));
    expect(pattern).toEqual({ name, ...parseGrid(name, RHYTHMS[name]) });
    expect(warnings).toHaveLength(name === 'Waltz' ? 1 : 0);
  });

  test.each(RHYTHM_NAMES)('%s puts the bytes of its ROM tracks into rhythm M', (name) => {
    const index = RHYTHM_NAMES.indexOf(name);
    const [low, high] = probe.read(probe.symbol('RPMEM') + 2 * index, 2);
    const [tracks, count] = gridFile.read(gridOf(probe, index + 1), 'beat.csv', ROMS.rhythm.symbols).actions;
    expect(count.bytes).toEqual(probe.read(probe.symbol('PTNNUM') + index, 1));
    expect(tracks.bytes.slice(0, 10 * count.bytes[0])).toEqual(probe.read(low + 256 * high, 10 * count.bytes[0]));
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

test('a grid with no marks is read only if it is named Empty', () => {
  expect(parseGridCsv('Rhythm,Sound,1,2,3,4\nEmpty,Snare,,,,', 'a.csv')).toMatchObject({ name: '', tracks: [] });
  expect(() => parseGridCsv('Rhythm,Sound,1,2,3,4\nMine,Snare,,,,', 'a.csv')).toThrow('no step is marked');
});
