import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Am, BAR, BREAK, C, ENDING, NORMAL, nearestEighth, switchOn } from './support.ts';

const SEED = 1987;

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
