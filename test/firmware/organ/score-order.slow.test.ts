import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeScore } from '../../../roms/organ/score/bytes.ts';
import { playOrderOf } from '../../../roms/organ/score/play-order.ts';
import { readScore, type Score } from '../../../roms/organ/score/reader.ts';
import { range } from '../../support/player.ts';
import { BEAT_MS, key, length, Organist } from './organist.ts';
import { FADE_PASSES, wellFormedScores } from './well-formed-scores.ts';

/** The keys that sound in the middle of each beat. */
function beatsHeard({ bytes, rhythm }: Score, count: number) {
  const organ = new Organist([...bytes]);
  organ.act(`set RHYTHM ${['rock', 'waltz', 'march'][rhythm]}`, 'set S14 play');
  const start = organ.now;
  organ.tap('START');
  return Array.from({ length: count }, (_, beat) => {
    organ.waitUntil(start + (beat + 0.5) * BEAT_MS);
    return organ.heldKeys;
  });
}

test('the firmware plays random well-formed scores as a plain expansion of their repeats has them', () => {
  const property = fc.property(wellFormedScores, ({ text, beats, goesRound }) => {
    const expected = goesRound ? beats : [...beats, [], []];
    expect(beatsHeard(readScore(text, 'test.score'), expected.length)).toEqual(expected);
  });
  fc.assert(property, { seed: 1979, numRuns: 25 });
}, 60_000);

test.each([
  ['|: [C3]:1 [D3]:1 :| x4 [E3]:1', 'CDCDCDCDE'],
  ['[C3]:1 :| x3 [E3]:1', 'CCCE'],
  ['[C3]:1 x2\n[D3]:1 x16\n[E3]:1', `CC${'D'.repeat(16)}E`],
  ['[C3]:1 x2\n[D3]:1 Fine [E3]:1 D.C.', 'CCDECCD'],
])('the firmware plays the counts of %j', (text, notes) => {
  const expected = [...notes].map((note) => [{ C: 60, D: 62, E: 64 }[note]]);
  expect(beatsHeard(readScore(text, 'test.score'), notes.length + 1)).toEqual([...expected, []]);
});

test('the route that the lead sheet draws is the same expansion', () => {
  const property = fc.property(wellFormedScores, ({ text, beats, metre }) => {
    const { sounds, fade } = playOrderOf(decodeScore(readScore(text, 'test.score').bytes));
    const played = [...sounds, ...Array(FADE_PASSES).fill(fade).flat()];
    expect(played.flatMap(({ keys, bars, beats }) => Array(bars * metre + beats).fill(keys))).toEqual(beats);
  });
  fc.assert(property, { seed: 1979, numRuns: 500 });
});

test('that route is what the firmware plays, even of bytes that no switch could have entered', () => {
  const note = fc.integer({ min: 60, max: 71 }).map((midiKey) => [key(midiKey), length(0, 1)]);
  const sign = fc.integer({ min: 0xc1, max: 0xcb }).map((byte) => [byte]);
  const oddity = fc.oneof(
    fc.integer({ min: 0xc0, max: 0xff }).map((byte) => [byte]),
    fc.constantFrom([0], [0x0d], [key(50)], [length(0)], range(40, 45).map(key)),
  );
  const memories = fc.array(fc.oneof(note, note, sign, sign, oddity), { minLength: 6, maxLength: 12 });
  const property = fc.property(memories, (pieces) => {
    const bytes = pieces.flat();
    // Playing begins by clearing the use bits, so the route heeds none.
    const { sounds, fade } = playOrderOf(decodeScore(bytes));
    const lasting = [...sounds, ...fade].filter(({ beats }) => beats > 0);
    const expected = lasting.map(({ keys }) => keys.toSorted((a, b) => a - b));
    if (!fade.some(({ beats }) => beats > 0)) expected.push([]);

    expect(beatsHeard({ bytes, rhythm: 0 }, expected.length)).toEqual(expected);
  });
  fc.assert(property, { seed: 1979, numRuns: Number(process.env.RUNS ?? 30) });
}, 600_000);

test('fig9.score plays in the order that the patent gives', () => {
  const text = readFileSync('firmware/organ/examples/fig9.score', 'utf8');
  const keysOf = (chord: string) => decodeScore(readScore(chord, 'chord').bytes)[0].keys.join();
  const passages = new Map([...text.matchAll(/"(.)" (\w+)/g)].map(([, letter, chord]) => [keysOf(chord), letter]));
  const order = 'AB BCDEF ABCD GHI IJ HIJK DE LMMM'.replaceAll(' ', '');

  const firstBeats = beatsHeard(readScore(text, 'fig9.score'), order.length * 4).filter((_, beat) => beat % 4 === 0);

  expect(firstBeats.map((keys) => passages.get(keys.join())).join('')).toBe(order);
});
