import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hex } from '../../../emulator/base/hex.ts';
import { range } from '../../support/player.ts';
import { Am, BAR, BREAK, C, ENDING, EVERY_CLOCK, F, G, NORMAL, RUN, SEQUENCE_SIZE, switchOn } from './support.ts';

const SEED = 1987;
const timing = (clock: number) => hex(0x80 + clock / 4, 2);
/** Keys within two clocks of an eighth belong to it (the text of Fig. 21). */
const nearestEighth = (clock: number) => 4 * Math.floor((clock + 2) / 4);

test('chords, a fill and the ending are written in the bytes of Fig. 3, each once (steps 603a, 711)', () => {
  const sequencer = switchOn().record(2, C).at(31).hold(Am).at(63).hold(F).at(78).press('IF3').at(79).hold(G);
  expect(sequencer.at(120).press('SE').at(200).stored(2)).toBe('80 01 88 1A 88 06 84 3D 08 90 0E');
});

test('a first event that comes late has its timing, and no chord is written before one is played', () => {
  expect(switchOn().record(1).at(35).hold(G).at(48).press('SS').stored(1)).toBe('89 08 84 0F');
});

test('a chord goes to the nearest eighth, at every clock of a bar (step 701, Fig. L)', () => {
  for (const clock of range(2, 33)) {
    const sequencer = switchOn().load(1, '00').record(1, C).at(clock).hold(F).at(36);
    expect(sequencer.stored(1), `clock ${clock}`).toBe(`80 01 ${timing(nearestEighth(clock))} 06`);
  }
});

test('a stop goes to the nearest eighth, but stays in beat 1, or joins the bar of its break (step 701a)', () => {
  for (const clock of EVERY_CLOCK) {
    const eighth = clock < 8 ? Math.min(4, nearestEighth(clock)) : clock < 28 ? nearestEighth(clock) : BAR;
    const sequencer = switchOn().record(1, C);
    sequencer.at(BAR + clock).press('SS');
    expect(sequencer.stored(1), `clock ${clock}`).toBe(`80 01 ${timing(BAR + eighth)} 0F`);
  }
});

test('a fill after a stop that was rounded over the bar line is in the right bar (step 717b)', () => {
  expect(switchOn().record(1, C).at(30).press('SS').at(42).press('IF1').at(46).stored(1)).toMatch(
    /^80 01 88 0F 83 1D 01/,
  );
});

test('an ending that began in its bar is played back in its bar (step 701a)', () => {
  expect(switchOn().record(1, C).at(14).press('SE').at(20).stored(1)).toBe('80 01 83 0E');
});

test.each([
  [C, '80 01 FF 01 8B 08 84 0F'],
  [undefined, 'FF 10 8B 08 84 0F'],
])('a gap of 16 bars is bridged (step 603a)', (first, bytes) => {
  const sequencer = switchOn().record(1, first);
  sequencer.at(16 * BAR + 11).hold(G);
  sequencer.at(16 * BAR + 16).press('SS');
  expect(sequencer.stored(1)).toBe(bytes);
});

test('with style-from=sequence the style is written at the start, and when it changes', () => {
  const sequencer = switchOn({ 'style-from': 'sequence' }).record(1, C).at(9);
  sequencer.do('set STYLE swing');
  expect(sequencer.at(16).press('SS').stored(1)).toBe('80 1E 01 83 2F 84 0F');
});

describe('a full memory', () => {
  /** Two chords and a fill on most eighths. */
  function fill(sequencer) {
    for (let clock = 0; sequencer.byte('SEQMOD') === 2; clock += 4) {
      sequencer
        .at(clock)
        .hold(Am)
        .at(clock + 1)
        .hold(F)
        .at(clock + 2)
        .press('IF1')
        .at(clock + 3)
        .hold(G);
    }
    return sequencer;
  }

  test('ends the recording with a stop and an end mark, says so, and plays on (step 700)', () => {
    const sequencer = switchOn();
    const neighbours = () => [1, 3].map((number) => sequencer.peek(`SEQ${number}`, SEQUENCE_SIZE));
    const before = neighbours();
    fill(sequencer.record(2, C)).wait(50);

    const stored = sequencer.stored(2).split(' ');
    expect(stored.length).toBeGreaterThan(SEQUENCE_SIZE - 5);
    expect(stored.at(-1)).toBe('0F');
    expect(neighbours()).toEqual(before);
    expect(sequencer.lcd[1]).toContain('Memory full');
    expect(sequencer.lit).toEqual(expect.arrayContaining(['FULL', 'SS']));
    expect(sequencer.lit).not.toContain('REC');

    sequencer.press('SEQ2').wait(900);
    expect([sequencer.mode, sequencer.byte('N'), sequencer.lit.includes('FULL')]).toEqual([RUN, 2, false]);
  });
});

/** A performance as the player meant it, in eighths, with the errors of timing that the patent forgives. */
const performances = fc.record({
  first: fc.constantFrom(C, Am, undefined),
  moves: fc.array(
    fc.record({
      gap: fc.oneof({ weight: 24, arbitrary: fc.integer({ min: 2, max: 10 }) }, fc.integer({ min: 121, max: 140 })),
      chord: fc.option(fc.tuple(fc.nat(7), fc.integer({ min: 1, max: 12 })), { freq: 4 }),
      error: fc.integer({ min: -2, max: 1 }),
      fill: fc.constantFrom(0, 0, 0, 1, 2, 3),
      breaks: fc.constantFrom(false, true),
    }),
    { minLength: 3, maxLength: 8, size: 'max' },
  ),
  endingClock: fc.nat(31),
});

function perform(sequencer, { first, moves, endingClock }) {
  const meant = { chord: first === undefined ? [] : [[0, first]], fills: [], breaks: [] };
  let [clock, held] = [0, first];
  sequencer.record(1, first);
  for (const { gap, chord, error, fill, breaks } of moves) {
    clock += 4 * gap;
    // No fill begins on the last eighth of a bar.
    if (fill !== 0 && clock % BAR === 28) clock += 4;
    // A stop that is pressed in beat 1 is not rounded out of it.
    if (fill !== 0 && breaks && clock % BAR >= 16 && held !== undefined) {
      sequencer.at(clock - 5).press('SS');
      meant.breaks.push(clock - 4);
      meant.chord.push([clock - 4, 0], [clock, held]);
    }
    if (fill !== 0) {
      sequencer.at(clock - 3).press(`IF${fill}`);
      meant.fills.push([clock, fill]);
    }
    if (chord === null || chord[0] * 16 + chord[1] === held) continue;
    held = chord[0] * 16 + chord[1];
    sequencer.at(clock + error).hold(held);
    if (meant.chord.at(-1)?.[0] === clock) meant.chord.pop();
    meant.chord.push([clock, held]);
  }
  const bar = BAR * (Math.floor(clock / BAR) + 2);
  sequencer.at(bar + endingClock).press('SE');
  const ending = bar + (endingClock < 15 ? Math.min(12, nearestEighth(endingClock)) : BAR);
  sequencer.at(ending + 2 * BAR).hold();
  return { ...meant, ending };
}

test('a random performance is played back on the eighths that were meant', () => {
  let longGaps = 0;
  const property = fc.property(performances, (performance) => {
    longGaps += performance.moves.filter(({ gap }) => gap > 128).length;
    const sequencer = switchOn();
    const { chord, fills, breaks, ending } = perform(sequencer, performance);
    expect(sequencer.mode).toBe(NORMAL);

    sequencer.play(1).at(ending + 2 * BAR);
    const entering = (mode: number) => sequencer.changes('MODE').flatMap(([at, now]) => (now === mode ? [at] : []));
    const fillAt = (at: number) => fills.findLast(([from]) => from <= at && from >> 5 === at >> 5)?.[1] ?? 0;

    expect(sequencer.changes('chord')).toEqual(chord);
    expect(sequencer.clocks.map(({ FIL }) => FIL)).toEqual(sequencer.clocks.map((_, at) => fillAt(at)));
    expect([entering(BREAK), entering(ENDING), sequencer.mode]).toEqual([breaks, [ending], NORMAL]);
  });
  fc.assert(property, { seed: SEED, numRuns: 20 });
  expect(longGaps).toBeGreaterThan(1);
});
