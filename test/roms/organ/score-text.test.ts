import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hexBytes } from '../../../emulator/base/hex.ts';
import { InputError } from '../../../emulator/base/input-error.ts';
import { decodeText } from '../../../emulator/formats/text.ts';
import { scoreFile } from '../../../roms/organ/score/file.ts';
import { readScore } from '../../../roms/organ/score/reader.ts';
import { writeScore } from '../../../roms/organ/score/writer.ts';
import { Organist } from '../../firmware/organ/organist.ts';

const read = (text: string) => readScore(text, 'song.score');
const bytesOf = (text: string) => hexBytes(read(text).bytes);
const textsIn = (folder: string, extension: string) =>
  readdirSync(folder)
    .filter((file) => file.endsWith(extension))
    .map((file) => readFileSync(`${folder}/${file}`, 'utf8'));
const EXAMPLES = textsIn('firmware/organ/examples', '.score');

// A key is its octave from MIDI key 24, and its note from 1 for C.
const C = '21 25 28';
const AM = '2A 31 35';
const F = '26 2A 31';
const G7 = '28 2C 33 36';

describe('bytes (Table 3)', () => {
  test.each([
    ['|: C | Am | F G7 :| Dm Fine', `C1 ${C} 81 ${AM} 81 ${F} A0 ${G7} A0 C2 23 26 2A 81 CB`],
    ['3/4 C | C | C | C / F', `${C} A3 ${F} 90`],
    ['3/4 C:11', `${C} A3`],
    ['C | % | / / F / | N.C.', `${C} A2 ${F} A0 81`],
    ['C/// | Am..F | G7 - - -', `${C} 81 ${AM} B0 ${F} 90 ${G7} 81`],
    ['C F | %', `${C} A0 ${F} A0 ${C} A0 ${F} A0`],
    ['C:3 F | G7:1', `${C} B0 ${F} 90 ${G7} 90`],
    ['[C0] [B7, Db3 60]', '01 A0 7C 32 31 A0'],
    ['[24] | [119]', '01 81 7C 81'],
    ['C/E', `15 ${C} 81`],
    ['2/4 C:0+3 | C:12+0', `${C} B0 ${C} 8C`],
    ['6/8 C F', `${C} 90 ${F} 90`],
    ['C:54', `${C} 8C ${C} A1`],
    ['0xCF C', `CF ${C} 81`],
  ])('%s', (text, bytes) => {
    expect(bytesOf(text)).toBe(bytes);
  });

  test('a sign parts a chord that goes on over it (Table 4)', () => {
    expect(bytesOf('|: C [1 C :|')).toBe(`C1 ${C} 81 C4 ${C} 81 C2`);
  });

  test('the twelve signs have the codes of S1 to S12', () => {
    expect(bytesOf('|: [1 :| [2 Segno To Coda Fine D.S. D.C. Coda Repeat and fade |]')).toBe(
      'C1 C4 C2 C5 C6 C9 CB C7 C8 CA C3 CC',
    );
  });

  test('the heading chooses the rhythm and the tempo', () => {
    expect(read('C')).toMatchObject({ rhythm: 0, tempo: undefined });
    expect(read('Time: 3/4, ♩ = 96\nC')).toMatchObject({ rhythm: 1, tempo: 96 });
    expect(read('style: March\ntempo 100 bpm\nC F')).toMatchObject({ rhythm: 2, tempo: 100 });
  });
});

describe('spellings', () => {
  test.each([
    ['Bb', 'B♭', 'bb', 'BB', 'A#', 'a♯', 'Ｂｂ', 'Bbmaj'],
    ['Cmaj7', 'CM7', 'CΔ7', 'C△', 'CMAJ7', 'Cma7', 'CMaj7', 'C^7'],
    ['Am7', 'Amin7', 'A-7', 'am7', 'AMIN7', 'Ami7'],
    ['Bm7b5', 'Bø', 'Bm7(♭5)', 'Bm7-5', 'BØ7'],
    ['Cdim7', 'C°7', 'Co7', 'CDIM7'],
    ['Cmmaj7', 'CmM7', 'Cm(maj7)', 'C-Δ7'],
    ['Dsus4', 'Dsus', 'DSUS4'],
    ['F/G', 'FonG', 'F(onG)', 'f/g'],
    ['C6/9', 'C69', 'C6(9)'],
    ['N.C.', 'NC', 'n.c.', 'rest', 'R'],
    ['|: C :|', '||: C :||', '‖: C :‖', '𝄆 C 𝄇', '|:C:|', '|: C :| x2', '| |: C | :|', '｜：C：｜'],
    ['|: C :| |: F :|', '|: C :|: F :|', '|: C :||: F :|', '|: C :: F :|'],
    ['C [1 F :| [2 G', 'C |1 F :|2 G', 'C | 1. F :| 2. G', 'C [1. F :| [2.] G', 'C 1st ending F :| 2nd time G'],
    ['C [1 F :| [2 G', 'C [1st ending] F :| 2nd Ending: G'],
    ['Segno C D.S.', '𝄋 C DS', 'SEGNO C dal segno', '$ C d.s'],
    ['Segno C To Coda F D.S. Coda G', '𝄋 C to 𝄌 F DS al Coda 𝄌 G', 'segno C ToCoda F D.S.al Coda\nCODA: G'],
    ['C Fine F D.C.', 'C FINE F Da Capo al Fine', 'C fine F DC al fine'],
    ['|: C Repeat and fade', '|: C :| Repeat & Fade Out', '|: C repeat-and-fade :|', '|: C Fade'],
    ['C |]', 'C End', 'C 𝄂', 'C |.'],
    ['C | F', 'C\nF', 'C || F', 'Title: A | B\n[Verse 1]\nC | # then\n| "softly" F'],
  ])('%s', (usual, ...others) => {
    expect(others.map(bytesOf)).toEqual(others.map(() => bytesOf(usual)));
  });

  test('a file gives the same score however it is saved', () => {
    const text = 'title: さくら\n3/4\n|: B♭ | C△7 :|\n';
    const shiftJis = Buffer.from('7469746c653a82b382ad82e70a332f340a7c3a4281f37c4381a2373a7c', 'hex');
    const files = [
      Buffer.from(`\uFEFF${text}`),
      Buffer.from(`\uFEFF${text}`, 'utf16le'),
      Buffer.from(text, 'utf16le').swap16(),
      shiftJis,
      Buffer.from(text.replaceAll('\n', '\r\n').trimEnd()),
      Buffer.from(text.replaceAll(' ', '\t')),
      Buffer.from(text.replaceAll(' ', '\u00A0')),
      Buffer.from(text.toUpperCase()),
      Buffer.from(text.toLowerCase()),
    ];
    for (const file of files) {
      expect(bytesOf(decodeText(file, 'song.score'))).toBe('C1 2B 33 36 81 21 25 28 2C 81 C2');
    }
  });

  test('a score is told from a scenario, whatever the file is called', () => {
    expect(EXAMPLES.map(scoreFile.recognises)).toEqual([true, true, true, true]);
    expect(textsIn('firmware/organ/scenarios', '.play').filter(scoreFile.recognises)).toEqual([]);
  });
});

describe('errors', () => {
  test.each([
    ['C |\n| F Gmja7', 'line 2, column 5: "Gmja7" is not a chord or a sign; did you mean Gmaj7?'],
    ['𝄋 C Sengo', 'line 1, column 5: "Sengo" is not a chord or a sign; did you mean Segno?'],
    ['C | AM', 'line 1, column 5: "AM" is not a chord or a sign, as it can be read in two ways; write A or Am'],
    ['| C F G |', 'line 1, column 3: 3 chords cannot share 4 beats evenly; mark each beat, as in C / F G'],
    ['3/4 C F G C', 'line 1, column 5: 4 chords cannot share 3 beats evenly; is a bar line missing?'],
    ['C:4 F', 'line 1, column 5: no beat is left'],
    ['C | | F', 'line 1, column 5: the bar before this is empty'],
    ['% | C', 'line 1, column 1: % repeats the bar before it, and there is none'],
    ['[C2 E]', 'line 1, column 5: "E" is not a note'],
    ['[C2 C8]', 'line 1, column 5: the note "C8" is outside C0 to B7'],
    ['[C2 D2 E2 F2 G2 A2 B2]', 'line 1, column 1: the lower keyboard sounds 6 notes at once, and here are 7'],
    ['C D.S.', 'line 1, column 3: D.S. goes back to a Segno, and there is none before it'],
    ['Segno C | F D.S. al Coda Coda G', 'line 1, column 13: D.S. al Coda needs "To Coda" before it'],
    ['C To Coda F D.C.', 'line 1, column 3: To Coda needs a Coda after it'],
    ['|: C [1 F :| x3 [2 G', 'line 1, column 14: the organ plays a repeat with signs inside it twice, not 3 times'],
    ['|: C :| x1', 'line 1, column 9: a repeat is played at least twice'],
    ['| C | x99', 'line 1, column 7: a passage can be played from 1 to 16 times, not 99'],
    ['|: x3 C :|', 'line 1, column 4: x3 has no bars to repeat'],
    ['Verse x2\nSegno C D.S.', 'line 1, column 7: x2 cannot repeat the signs in its passage'],
    ['Gmja7\nC', 'line 1, column 1: "Gmja7" is not a chord or a sign; did you mean Gmaj7?'],
    ['| C | [Gmja7] |', 'line 1, column 8: "Gmja7" is not a chord or a sign'],
    ['| C | G | slowly', 'line 1, column 11: "slowly" is not a chord or a sign'],
    ['| C | Hm7 |', 'line 1, column 7: "Hm7" is not a chord or a sign; did you mean Bm7?'],
    ['[C E G]', 'line 1, column 2: "C" is not a note; give its octave'],
    ['milk and eggs', 'line 1, column 1: there are no chords in it: "milk and eggs" is skipped'],
    ['5/4 C', 'line 1, column 1: the organ has no rhythm in "5/4"'],
    ['4/4 C\n3/4 F', 'line 2, column 1: the metre is 4/4 already'],
    ['rhythm: walz\nC', 'line 1, column 1: the organ has no rhythm "walz"; did you mean waltz?'],
    ['rhythm: waltz\n4/4 C', 'line 2, column 1: the rhythm waltz has 3 beats to the bar, not 4'],
    ['tempo: 999\nC', 'line 1, column 1: the tempo is a whole number from 30 to 300'],
    ['# to do', 'there are no chords in it'],
  ])('%j', (text, message) => {
    expect(() => read(text)).toThrow(`song.score: ${message}`);
  });

  test('64 triads fill the memory, as the patent reckons, and a longer score says by how much', () => {
    const full = 'C | F\n'.repeat(32);
    expect(read(full).bytes).toHaveLength(256);
    expect(() => read(`${full}| G7 |]`)).toThrow(
      'line 33, column 3: the memory is full here: the score needs 262 bytes, 6 bytes more than the 256',
    );
  });

  test.each([
    ['a long bar that % repeats', `${'C:1 '.repeat(8000)}|${' %'.repeat(16_000)}`, 'the memory is full here'],
    ['counts within counts', `|: C :|\nVerse x16\n${'C F x16\n'.repeat(2000)}`, 'the memory is full here'],
    ['a symbol of many brackets', `| C${'(9)'.repeat(20_000)} |`, 'is not a chord or a sign'],
    ['quotes that nothing closes', `| C ${'“ '.repeat(5000)}|`, 'is not a chord or a sign'],
  ])('%s is refused', (_, text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  test('a damaged score is read or refused, and nothing else', () => {
    const junk = fc.oneof(fc.string({ maxLength: 4, unit: 'binary' }), fc.constantFrom(...'|:[]()/.%#" \n019-+xC'));
    const cuts = fc.array(fc.tuple(fc.nat(400), fc.nat(6), junk), { minLength: 1, maxLength: 5 });
    const property = fc.property(fc.constantFrom(...EXAMPLES), cuts, (example, damage) => {
      const text = damage.reduce((rest, [at, size, put]) => rest.slice(0, at) + put + rest.slice(at + size), example);
      try {
        expect(scoreFile.read(text, 'song.score', {}).preview.scenario).not.toContain('NaN');
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.message).toMatch(/^song\.score: (line \d+, column \d+: .+|there are no chords in it)$/);
      }
    });
    fc.assert(property, { seed: 1979, numRuns: 1000 });
  });
});

describe('writing back', () => {
  test('a score comes back as a musician would set it out', () => {
    expect(writeScore(read('3/4 tempo 90 N.C. |: C | C | F / G7 | [E2 G2 C3] [1 Am :| [2 C/E:2 |]'))).toBe(
      'metre: 3/4\nrhythm: waltz\ntempo: 90\n\n| N.C. |: C | % | F / G7 |\n| "C" [E2 G2 C3] | [1 Am :| [2 C/E:2 |]\n',
    );
  });

  test('chords entered on the panel are named, and the order of their keys is kept apart from the music', () => {
    const organ = new Organist();
    organ.act('set S14 record');
    for (const keys of [
      [48, 52, 55],
      [53, 57, 60],
      [55, 59, 62, 65],
      [48, 52, 55],
      [60, 64, 67],
    ])
      organ.enter(keys, 1);
    organ.act('set S14 off');

    const text = writeScore({ bytes: organ.score, rhythm: 0 });

    expect(text).toContain('\n| C | F | G7 | C |\n| "C" [C3 E3 G3] |\n');
    expect(read(text)).toMatchObject({ bytes: organ.score, warnings: [] });
  });

  test('a key order gives each channel its key, until the chords are changed', () => {
    expect(bytesOf('C | G7\nkey order: 231 4123')).toBe('25 28 21 81 36 28 2C 33 81');
    for (const orders of ['231', '231 123', '221 4123']) {
      const { bytes, warnings } = read(`C | G7\nkey order: ${orders}`);
      expect(hexBytes(bytes)).toBe(`${C} 81 ${G7} 81`);
      expect(warnings).toMatchObject([{ reason: 'the key order no longer fits the chords, and can be deleted' }]);
    }
  });

  test('a high note is not written so that it looks like a chord', () => {
    expect(read(writeScore(read('[A7] | [C2]')))).toMatchObject({ bytes: [0x7a, 0x81, 0x21, 0x81], warnings: [] });
  });

  test('any 256 bytes read back the same, with their use bits cleared', () => {
    const byte = fc.integer({ min: 0, max: 255 });
    const sign = fc.integer({ min: 0xc1, max: 0xcc }).map((code) => [code]);
    const chord = fc
      .tuple(
        fc.constantFrom([], [0x21, 0x25, 0x28], [0x25, 0x28, 0x21], [0x15, 0x2a, 0x31, 0x35], [0x33]),
        fc.constantFrom(0x80, 0x81, 0x90, 0xa0, 0xb0, 0x92, 0xac, 0x8c),
      )
      .map((parts) => parts.flat());
    const likely = fc.array(fc.oneof(sign, chord, chord, fc.array(byte, { maxLength: 1 })), {
      maxLength: 50,
      size: 'max',
    });
    const memory = fc.oneof(
      fc.array(byte, { minLength: 256, maxLength: 256 }),
      likely.map((entries) => entries.flat()),
    );
    const padded = (bytes) => Array.from({ length: 256 }, (_, address) => bytes[address] ?? 0);
    const property = fc.property(memory, fc.nat(2), (bytes, rhythm) => {
      const unused = bytes.map((value) => (value >= 0xe0 ? value - 0x20 : value));
      const back = read(writeScore({ bytes: padded(bytes), rhythm }));
      expect([padded(back.bytes), back.rhythm]).toEqual([padded(unused), rhythm]);
    });
    fc.assert(property, { seed: 1979, numRuns: 300, examples: [[[], 0]] });
  });
});
