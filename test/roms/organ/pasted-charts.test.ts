import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decodeScore } from '../../../roms/organ/score/bytes.ts';
import { nearestChord } from '../../../roms/organ/score/chords.ts';
import { scoreFile } from '../../../roms/organ/score/file.ts';
import { playOrderOf } from '../../../roms/organ/score/play-order.ts';
import { readScore } from '../../../roms/organ/score/reader.ts';

const read = (text: string) => readScore(text, 'song.score');
const warningsOf = (text: string) => read(text).warnings.map(({ message }) => message);

function expectSameScore(text: string, clean: string) {
  expect({ ...read(text), warnings: [] }).toEqual({ ...read(clean), warnings: [] });
}

describe('read with no warning', () => {
  test.each([
    ['Key: G  Tempo: 90  Time: 3/4\n| G | D |', '3/4\ntempo: 90\nG | D'],
    ['Title: Air  Composer: J. S. Bach  Time signature: 3/4  ♩ = 90\nG | D', '3/4\ntempo: 90\nG | D'],
    ['Title: Air | Key: F# minor | Tempo: 90 BPM\nG | D', 'tempo: 90\nG | D'],
    ['Key of B♭ major, ¾ time, 90 bpm\nG | D', '3/4\ntempo: 90\nG | D'],
    ['{title: Air}\n{key: G}\n{time: 6/8}\n♩. = 60\nG | D', '2/4\ntempo: 60\nG | D'],
    ['Style: Bossa Nova\nNo capo\nG | D', 'rhythm: bossa\nG | D'],
    ['Key: G | G | D | Em | C |', 'G | D | Em | C'],
    ['Title: Air |: G | D :|', '|: G | D :|'],
    ['Tempo: 90 | G | D |', 'tempo: 90\nG | D'],
    ['Title: Salt | Pepper | Mustard\nG | D', 'G | D'],
    ['Verse 1\n| C |\n[Instrumental]\n| F |\nChorus:\n| G |\n(Bridge)\n| Am |', 'C | F | G | Am'],
    ['Intro | C |\n[Verse 2: Ann]\n| F |\nPRE-CHORUS\n| G |\n[End]\n| Am |', 'C | F | G | Am'],
    ['[Am] | [D7] | [G]', 'Am | D7 | G'],
    ['| C (Fine) | G (D.C. al Fine) |', 'C Fine G D.C.'],
    ['| C … | F — G · | ./. | N/C |', 'C | F G | F G | N.C.'],
    ['| B7 - - - | Bb - - - |\nC7 ---', 'B7 | Bb | C7'],
    ['C\nF\nG', 'C | F | G'],
    ['c | am | f | g7', 'C | Am | F | G7'],
  ])('%j', (text, clean) => {
    expectSameScore(text, clean);
    expect(warningsOf(text)).toEqual([]);
  });

  test.each(readdirSync('firmware/organ/examples').filter((file) => file.endsWith('.score')))('%s', (file) => {
    expect(warningsOf(readFileSync(`firmware/organ/examples/${file}`, 'utf8'))).toEqual([]);
  });
});

describe('read with a warning', () => {
  test.each([
    ['Capo 2\n| G |', 'G', 'line 1, column 1: warning: "Capo 2" is skipped: the chords are played as written'],
    ['Key: G  Capo: 3rd fret\n| G |', 'G', 'column 9: warning: "Capo: 3rd fret" is skipped'],
    ['Tuning: E A D G B E\n| G |', 'G', '"Tuning: E A D G B E" means nothing to the organ'],
    ['Key: G, Em\n| G |', 'G', '"Em" is not part of a heading'],
    ['Tempo: 90 or so\n| G |', 'tempo: 90\nG', '"or so" is not part of a heading'],
    ['Title: Waltz in 3/4\n| G |', 'G', 'all of "Waltz in 3/4" is read as a name'],
    ['Title: Air | C\n| G |', 'G', 'all of "Air | C" is read as a name'],
    ['temp: 90\n| G |', 'G', '"temp: 90" is skipped as text; did you mean tempo:?'],
    ['| C |\n3/4\n| G |', '3/4 C | G', 'line 2, column 1: warning: this metre applies from the first bar'],
    ['6/8 ♩ = 90\n| G |', '2/4 tempo 90 G', 'the tempo is read as ♩. = 90'],
    ['A\n| C | G |', 'A | C | G', '"A" alone on a line is read as a bar of the chord A'],
    ['A', '| A |', '"A" alone on a line is read as a bar of the chord A'],
    ['[A]\n| C | G |', 'C | G', '"[A]" is skipped as the name of a section'],
    ['B: | C | G |', 'C | G', '"B:" is skipped as the name of a section'],
    ['[Big finish]\n| G |', 'G', '"[Big finish]" means nothing to the organ'],
    ['Chorus:\n| G |\nVerse:\n| C |\n[Chorus]', 'G | C', 'line 5, column 1: warning: "[Chorus]" has no bars'],
    ['| G |\nRepeat chorus', 'G', '"Repeat chorus" is skipped as text'],
    ['[A7] | G', '[117] | G', '"[A7]" is read as one high note'],
    ['| G |\nAm I blue', 'G', 'line 2, column 1: warning: "Am I blue" is skipped as lyrics'],
    ['| G |\nA long time ago, the end was fine.', 'G', 'is skipped as lyrics'],
    ['| G |\n| Twinkle twinkle | little star |', 'G', 'is skipped as lyrics'],
    ['| G |\nさくら さくら', 'G', 'is skipped as lyrics'],
    ['| [G]Oh, a [D7]day | [C]ends |', 'G D7 | C', 'the words between the chords are skipped'],
    ['Am x02210\n| G |', 'G', 'is skipped as a fingering'],
    ['| G |\nE|--0--3--|', 'G', 'is skipped as tablature'],
    ['| G |\n--------', 'G', 'is skipped as a rule'],
    ['| G |\n----', 'G | %', 'is read as more beats of the chord before it'],
    ['| G* |', 'G', '"*" means nothing to the organ'],
    ['| G (let ring) | C |', 'G | C', '"(let ring)" means nothing to the organ'],
    ['| C (G7) |', 'C G7', '"(G7)" is played as if it had no brackets'],
    ['| C | a |', 'C | A', '"a" is read as A, a major chord; write Am'],
    ['| C /G F |', 'C / G F', '"/G" is read as one more beat and then the chord G'],
    ['| F #m | G |', 'F', '"#m | G |" is read as a comment'],
    ['| C % | G |', 'C | C | G', '% is read as a whole bar of its own'],
    ['| C | G | %% |', 'C | G | G | G', '"%%" is read as the last bar twice more'],
    ['| C |] G', 'C |] G', 'column 8: warning: this is never played'],
    ['|: C | G', '|: C | G', 'no :| leads back to this |:'],
    ['C Fine G', 'C Fine G', 'Fine does nothing'],
  ])('%j', (text, clean, warning) => {
    expectSameScore(text, clean);
    expect(warningsOf(text)).toEqual([expect.stringContaining(warning)]);
  });

  test('chords over lyrics, with no bar lines, take a bar each', () => {
    const sheet = 'G          G7      C\nAmazing grace, how sweet\n    G\nthe sound';
    const chordPro = 'A[G]mazing [G7]grace, how [C]sweet\nthe [G]sound';
    for (const text of [sheet, chordPro]) {
      expectSameScore(text, 'G | G7 | C | G');
      expect(warningsOf(text)).toContainEqual(expect.stringContaining('each chord is given one bar'));
    }
  });

  test('many lines of lyrics share a warning, and a repeated warning is given once', () => {
    const warnings = warningsOf(Array.from({ length: 8 }, (_, line) => `| C2 |\nline number ${line}\n`).join(''));
    expect(warnings).toHaveLength(7);
    expect(warnings.at(-1)).toBe('song.score: line 12, column 1: warning: text is skipped on 3 more lines: 12, 14, 16');
  });

  test('the warnings go with the loaded file', () => {
    expect(scoreFile.read('| C(9) |', 'song.score', {}).warnings).toMatchObject([{ place: { line: 1, column: 3 } }]);
  });
});

describe('counts', () => {
  /** A name for each bar. */
  const played = (text: string) =>
    playOrderOf(decodeScore(read(text).bytes))
      .sounds.flatMap(({ keys, bars }) => Array(bars).fill(nearestChord(keys)))
      .join(' ');

  test.each([
    ['|: C | G :| x2', 'C G C G'],
    ['|: C | G :| (x 2) F', 'C G C G F'],
    ['|: C | G :|\n×2', 'C G C G'],
    ['|: C | G :| 3 times', 'C G C G C G'],
    ['|: C | G (3x) :| F', 'C G C G C G F'],
    ['| C | G | x2\n| F | [x3]\n| Am |]', 'C G C G F F F Am'],
    ['| C | G |] x2', 'C G C G'],
    ['2x | C | G |', 'C G C G'],
    ['| C | G | x1', 'C G'],
    ['|: F |\n| C | G | x2\n:|', 'F C G C G F C G C G'],
    ['| C |\n| % | G | x2\n| F | D.C.', 'C C G C G F C C G C G F'],
  ])('%j', (text, bars) => {
    expect([played(text), warningsOf(text)]).toEqual([bars, []]);
  });

  test.each([
    ['| F | C x2 | G |', 'F C C G', 'its own bar'],
    ['| F |\n| C | G |\nx2', 'F C G C G', 'the line above'],
    ['|: F :| C | G | x2', 'F F C G C G', 'the 2 bars before it'],
    ['[Intro] x2\n| C |\n| G | x2\nVerse\n| F |', 'C G G C G G F', 'every bar up to the next section'],
  ])('%j says how far it reaches', (text, bars, reach) => {
    expect([played(text), warningsOf(text)]).toEqual([
      bars,
      [expect.stringContaining(`is read as repeating ${reach}`)],
    ]);
  });

  test('a count is stored as signs, so that the passage takes its bytes once', () => {
    expectSameScore('| C | G | x3', '|: |: C | G :| :|');
  });
});
