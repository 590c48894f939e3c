import { describe, expect, test } from 'vitest';
import { parseChord } from '../../../roms/organ/score/chord-symbol.ts';
import { exactChord, nearestChord } from '../../../roms/organ/score/chords.ts';
import { readScore } from '../../../roms/organ/score/reader.ts';
import { writeScore } from '../../../roms/organ/score/writer.ts';

const read = (symbol: string) => readScore(`| ${symbol} |`, 'song.score');
const keyOfByte = (byte: number) => 24 + 12 * (byte >> 4) + (byte & 15) - 1;
/** Of a score with one chord, whose last byte is its length. */
const keysOf = (symbol: string) => read(symbol).bytes.slice(0, -1).map(keyOfByte);
const warningsOf = (symbol: string) => read(symbol).warnings.map(({ reason }) => reason);

const pitchOf = ([letter, ...accidentals]: string) =>
  accidentals.reduce((pitch, mark) => pitch + (mark === '#' ? 1 : 11), 'C D EF G A B'.indexOf(letter)) % 12;

/** Every suffix that the first release listed, with its semitones above the root. */
const RELEASED: [spellings: string, ...intervals: number[]][] = [
  [' maj', 4, 7],
  ['m', 3, 7],
  ['7 dom7', 4, 7, 10],
  ['m7', 3, 7, 10],
  ['maj7 Δ', 4, 7, 11],
  ['6 maj6 add6', 4, 7, 9],
  ['m6', 3, 7, 9],
  ['dim o mb5 m-5', 3, 6],
  ['dim7 o7', 3, 6, 9],
  ['m7b5 m7-5 ø ø7', 3, 6, 10],
  ['aug + #5 +5', 4, 8],
  ['7#5 7+5 7+ +7 aug7 7aug', 4, 8, 10],
  ['7b5 7-5', 4, 6, 10],
  ['sus4 sus 4', 5, 7],
  ['sus2 2', 2, 7],
  ['7sus4 7sus', 5, 7, 10],
  ['mmaj7', 3, 7, 11],
  ['maj7#5 maj7+5 augmaj7', 4, 8, 11],
  ['5', 7],
  ['add9 add2', 4, 7, 14],
  ['madd9 madd2', 3, 7, 14],
  ['6/9 69 6add9', 4, 7, 9, 14],
  ['m6/9 m69 m6add9', 3, 7, 9, 14],
  ['9 79', 4, 7, 10, 14],
  ['m9 m79', 3, 7, 10, 14],
  ['maj9 maj79', 4, 7, 11, 14],
  ['9sus4 9sus', 5, 7, 10, 14],
  ['7b9 7-9', 4, 7, 10, 13],
  ['7#9 7+9', 4, 7, 10, 15],
  ['7#11 7+11', 4, 7, 10, 18],
  ['maj7#11 maj7+11', 4, 7, 11, 18],
  ['7b13 7-13', 4, 7, 10, 20],
  ['11', 7, 10, 14, 17],
  ['m11 m711', 3, 7, 10, 17],
  ['13 713', 4, 10, 14, 21],
  ['m13', 3, 10, 14, 21],
  ['maj13', 4, 11, 14, 21],
];

/** The other ways in which the first release let each be typed. */
const RESPELLINGS: ((suffix: string) => string)[] = [
  (suffix) => suffix,
  (suffix) => suffix.replace(/^m(?=\d|$)/, 'mi').toUpperCase(),
  (suffix) => `(${suffix})`,
  (suffix) => suffix.replace(/(?<=\d)([#b+-]?(?:5|9|11|13))$/, '($1)'),
  (suffix) => suffix.replace('b', '♭').replace('#', '♯'),
  (suffix) => suffix.replace(/^o/, '°').replace('ø', 'φ').replace('Δ', '△'),
  ...['minor', 'min', 'mi', '-'].map((word) => (suffix: string) => suffix.replace(/^m(?!aj)/, word)),
  ...['major', 'ma', 'Maj', 'M', 'Δ', '△', '∆', '^'].map(
    (word) => (suffix: string) => suffix.replace(/maj(?=\d)/, word),
  ),
];

describe('symbols of the first release keep their notes', () => {
  test.each(RELEASED)('%s', (spellings, ...intervals) => {
    const suffixes = spellings.split(' ').flatMap((suffix) => RESPELLINGS.map((respell) => respell(suffix)));
    for (const suffix of new Set(suffixes)) {
      for (const root of ['C#', 'Eb', 'F#', 'Bb', ...(/^[#♯]/.test(suffix) ? [] : 'CDEFGAB')]) {
        const keys = [0, ...intervals].map((step) => 48 + pitchOf(root) + step);
        expect(keysOf(root + suffix), root + suffix).toEqual(keys);
      }
      for (const bass of ['/G', 'onG', '(onG)']) {
        const symbol = `Eb${suffix}${bass}`;
        expect(keysOf(symbol), symbol).toEqual([43, 51, ...intervals.map((step) => 51 + step)]);
      }
    }
  });

  test.each(RELEASED)('%s is exported by its first spelling', (spellings, ...intervals) => {
    expect(exactChord([0, ...intervals].map((step) => 50 + step))).toBe(`D${spellings.split(' ')[0]}`);
  });
});

/** From the lowest note up, and then the symbols that stand for it. */
const CHORDS = [
  ['C E G', 'Cmajor', 'C major', 'C♮'],
  ['C Eb G', 'C minor', 'C m', 'C min', 'C−'],
  ['C G', 'Comit3', 'C(no3)', 'C no3', 'C(omit 3rd)', 'Cno3rd'],
  ['C E F G', 'Cadd4', 'C(add4)', 'Csus4add3'],
  ['C Eb F G', 'Cmadd4', 'Cm(add4)', 'Cm add4', 'Cm4'],
  ['C E G D', 'C add9', 'C add 9', 'C(add 9)', 'C (add9)', 'CM2'],
  ['C E G F', 'Cadd11'],
  ['C E G F#', 'Cadd#11'],
  ['C E G D F', 'Cadd9add11', 'C(add9,11)'],
  ['C D G', 'Csus2', 'C sus2'],
  ['C D F G', 'Csus2sus4', 'Csus24', 'Csus2/4'],
  ['C F G Bb', 'C7sus4', 'Csus7', 'C7 sus4', 'C7(sus4)', 'C7/4', 'C7(4)', 'C7 sus'],
  ['C D G Bb', 'C7sus2'],
  ['C D G B', 'Cmaj7sus2'],
  ['C F G A', 'C6sus4'],
  ['C F G Bb Db', 'C7sus4(b9)', 'C7b9sus4', 'C7susb9'],
  ['C F Bb D A', 'C13sus4', 'C13sus'],
  ['C E Gb', 'C(b5)', 'C(-5)'],
  ['C E G#', 'C5+', 'C aug', 'Caugmented', 'C(#5)'],
  ['C Eb G#', 'Cm#5', 'Cm+', 'Cm(+5)'],
  ['C Eb G Ab', 'Cm(b6)'],
  ['C E G A D', 'C6/9', 'C6(add9)', 'C 6/9'],
  ['C E G Bb', 'C 7', 'C⁷', 'C7th', 'Cdom'],
  ['C Eb G Bb', 'C-7', 'C m7', 'C minor 7', 'C–7'],
  ['C E G B', 'C7M', 'CΔ7', 'Cj7', 'C maj7', 'C major 7', 'C7maj'],
  ['C E B', 'Cmaj7(no5)', 'Cmaj7omit5', 'CM7 no5'],
  ['E G Bb D', 'C9(no root)', 'C9(no1)'],
  ['C E G B D', 'C7M(9)', 'C7M9', 'CΔ(9)'],
  ['C E Gb B', 'Cmaj7b5', 'CM7(-5)'],
  ['C E G# B', 'C+M7', 'C+maj7', 'Cmaj7+', 'C7M(#5)'],
  ['C E G B D F', 'Cmaj11'],
  ['C E G B D F#', 'Cmaj9#11', 'CΔ9(♯11)'],
  ['C E B D F# A', 'Cmaj13#11', 'Cmaj7(9,#11,13)'],
  ['C Eb G B', 'Cm7M', 'Cm(7M)', 'C-Δ', 'Cm/maj7', 'Cm#7', 'CminMaj7'],
  ['C Eb G B D', 'CmM9', 'Cm(maj9)', 'Cm9(maj7)'],
  ['C Eb G B D F', 'CmM11'],
  ['C Eb Gb Bb', 'Cø', 'Cø7', 'Chalfdim', 'Cm7(5-)', 'C-7♭5'],
  ['C Eb Gb Bb Db', 'Cm7b9b5', 'Cm7b5b9', 'Cø(b9)'],
  ['C Eb Gb Bb D', 'Cm9b5', 'Cø9'],
  ['C Eb Gb Bb D F', 'Cm11b5'],
  ['C Eb Gb Bbb', 'C°7', 'C dim7', 'Cdiminished7'],
  ['C Eb Gb Bbb D', 'Cdim9'],
  ['C Eb Gb B', 'Cdim(maj7)', 'C°M7'],
  ['C E G# Bb', 'C+7', 'C7(5+)', 'C7sharp5'],
  ['C E G# Bb D', 'C9#5', 'Caug9', 'C9+'],
  ['C E Gb Bb D', 'C9b5'],
  ['C E G Bb D', 'C7/9', 'C7add9'],
  ['C E G Bb Db', 'C7 (b9)', 'C7(9-)', 'C7/b9', 'C7flat9'],
  ['C E G Bb Db D#', 'C7b9#9'],
  ['C E G# Bb Db', 'C7#5b9', 'C+7b9'],
  ['C E Gb Bb D#', 'C7b5#9'],
  ['C E G Bb Db A', 'C7(b9,13)', 'C7(b9, 13)', 'C7(b9)(13)', 'C7(9-,13)'],
  ['C E G Bb F# Ab', 'C7(#11, b13)', 'C7(♯11 ♭13)', 'C7#11b13'],
  ['C E G Bb D F#', 'C9#11'],
  ['C E Bb Db A', 'C13b9'],
  ['C E Bb D F# A', 'C13#11'],
  ['C E Bb D# F# Ab', 'C7(#9,#11,b13)'],
  ['G C E Bb Db A', 'C7(b9,13)/G'],
  ['D C Eb B D F', 'CmM11/D'],
  ['E C Bb D F# A', 'C13#11/E'],
  ['E C E G A D', 'C6/9/E'],
  ['F# D F# A E', 'D add9/F♯', 'Dadd9(/F#)'],
  ['F## A## C##', 'F##', 'F𝄪'],
  ['Bbb Dbb Fb', 'Bbbm', 'B𝄫m'],
  ['Bb D F', 'B♭\uFE0F'],
];

describe('the grammar', () => {
  test.each(CHORDS)('%s', (notes, ...symbols) => {
    for (const symbol of symbols) {
      const reading = [keysOf(symbol).map((key) => key % 12), warningsOf(symbol)];
      expect(reading, symbol).toEqual([notes.split(' ').map(pitchOf), []]);
    }
  });

  test('every chord is exported as text that has the same keys', () => {
    for (const [, symbol] of CHORDS)
      expect(readScore(writeScore(read(symbol)), 'out').bytes).toEqual(read(symbol).bytes);
  });

  test.each(['Cm(add4)', 'Cm7(b5,b9)', 'C7(#11,b13)', 'Cmaj7(no5)', 'C13sus4', 'C13(b9)', 'Cmmaj9'])(
    '%s is exported by name',
    (symbol) => {
      expect(writeScore(read(symbol))).toContain(`| ${symbol} |`);
    },
  );

  test.each([
    ['C(9)', 'C E G Bb D', 'is read as C9, with a seventh; write Cadd9'],
    ['Cm(9)', 'C Eb G Bb D', 'is read as Cm9, with a seventh; write Cmadd9'],
    ['C(11)', 'C G Bb D F', 'is read as C11, with a seventh; write Cadd11'],
    ['C2', 'C D G', 'is read as Csus2, with no third; write Cadd2'],
    ['C4', 'C F G', 'is read as Csus4'],
    ['C7+', 'C E G# Bb', 'is read as C7#5; write Cmaj7'],
    ['Cm+7', 'C Eb G B', 'is read as Cm(maj7); write Cm7#5'],
    ['C+9', 'C E G# Bb D', 'is read as C9#5; write Cadd9'],
    ['C-5', 'C E Gb', 'is read as C(b5)'],
    ['Cb5', 'Cb Gb', 'is read as a chord on Cb; write C(b5)'],
    ['Csus9', 'C F G Bb D', 'is read as C9sus4; write Csus2'],
    ['Cm7sus4', 'C F G Bb', 'is read as C7sus4, with no third; write Cm7add4'],
    ['C(b9)', 'C E G Db', 'with no seventh; write C7b9'],
    ['CMadd9', 'C Eb G D', 'is read as Cmadd9, which is minor'],
    ['C7alt', 'C E G# Bb D#', 'is read as C7(#5,#9)'],
    ['C7 b9', 'C E G Bb Db', 'is read as one chord, C7(b9)'],
    ['C7 #9', 'C E G Bb D#', 'is read as one chord, C7(#9)'],
    ['C13#11/G', 'G C E Bb F# A', 'so it is played without its 9'],
    ['C7(b5,b9,#9,b13)', 'C E Bb Db D# Ab', 'so it is played without its b5'],
  ])('%s says how it was read', (symbol, notes, warning) => {
    expect(keysOf(symbol).map((key) => key % 12)).toEqual(notes.split(' ').map(pitchOf));
    expect(warningsOf(symbol)).toEqual([expect.stringContaining(warning)]);
  });

  test.each(['CM', 'C3', 'C8', 'C77', 'Cm5', 'Cadd', 'Cno', 'C7b', 'C7m', 'Cmmaj', 'C/H', 'C5no1no5', 'Bad', 'Dime'])(
    '%s is no chord',
    (symbol) => {
      expect(parseChord(symbol)).toBeUndefined();
    },
  );
});

test('keys are named in any order and inversion, by the lowest where two names fit', () => {
  expect(
    [
      [64, 67, 72],
      [52, 55, 60],
      [57, 60, 64, 67],
      [48, 64, 67, 69],
      [52, 55, 40, 48],
      [60, 61, 62],
    ].map(nearestChord),
  ).toEqual(['C', 'C', 'Am7', 'C6', 'C/E', undefined]);
});
