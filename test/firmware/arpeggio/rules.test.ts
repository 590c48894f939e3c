import { describe, expect, test } from 'vitest';
import { range } from '../../support/player.ts';
import { A3, C3, E3, EIGHTH_MS, G3, scale, switchOn } from './support.ts';

/** Note n is key 40 + n, unless the order is changed. */
const BASE_KEY = 40;

/** Which notes, counted from the lowest, each key number plays. */
function assignment(arpeggiator, kn: number, count: number) {
  const steps = arpeggiator.play(range(BASE_KEY + 1, BASE_KEY + count), kn * 50);
  return steps.slice(0, kn).map((keys) => keys.map((key) => key - BASE_KEY));
}

const assigned = (kn: number, count: number, knobs: string[] = [], settings = {}) =>
  assignment(
    switchOn(settings)
      .load(scale(kn))
      .set(...knobs),
    kn,
    count,
  );

const singly = (...notes: number[]) => notes.map((note) => [note]);

describe('Fig. 3: three key numbers, at power-on', () => {
  const firstThree = (...keys: number[]) =>
    switchOn()
      .play(keys, 2.5 * EIGHTH_MS)
      .flat();

  test('C3 E3 G3 go to key numbers 1, 2 and 3 (Fig. 3(31))', () => {
    expect(firstThree(C3, E3, G3)).toEqual([C3, E3, G3]);
  });

  test('C3 E3 G3 A3 give C3 G3 A3 (Fig. 3(32))', () => {
    expect(firstThree(C3, E3, G3, A3)).toEqual([C3, G3, A3]);
  });

  test('with C3 and E3 alone, key number 3 takes one of them', () => {
    expect(firstThree(C3, E3)).toEqual([C3, E3, C3]);
  });

  test('the pattern is a bar of eighths, with octave shifts, and goes round', () => {
    const keys = switchOn()
      .play([C3, E3, G3], 15.5 * EIGHTH_MS)
      .flat();

    expect(keys).toHaveLength(16);
    expect(keys.slice(8)).toEqual(keys.slice(0, 8));
    expect(new Set(keys)).toEqual(new Set([C3, E3, G3, C3 + 12, E3 + 12, G3 + 12]));
  });
});

describe('Fig. 4: five key numbers', () => {
  test.each([
    ['six keys, type A (steps A9, A10)', 'A', 6, [1, 3, 4, 5, 6]],
    ['seven keys, type B (step A12)', 'B', 7, [1, 2, 3, 6, 7]],
    ['six keys, type B', 'B', 6, [1, 2, 3, 4, 6]],
    ['nine keys, type B', 'B', 9, [1, 6, 7, 8, 9]],
    ['ten keys, type B', 'B', 10, [1, 7, 8, 9, 10]],
  ])('factory pattern 2 plays the example of %s', (_, type, count, notes) => {
    const arpeggiator = switchOn().set('PATTERN 2', 'TMN 300', `TYPE ${type}`);
    const keys = arpeggiator.play(range(BASE_KEY + 1, BASE_KEY + count), 450).flat();

    expect(keys.map((key) => key - BASE_KEY)).toEqual(notes);
  });

  const FIRST_FIVE = [1, 2, 3, 4, 5];
  const TABLES = {
    // Key numbers 2 to 5 are offset by Nn - Kn.
    'type A (Fig. 4[1], left)': {
      knobs: ['TYPE A'],
      notes: (count) => singly(...FIRST_FIVE.map((key) => (key === 1 ? 1 : key + count - 5))),
    },
    // The extra notes, last first, replace key numbers 5, 4, 3 and 2 for as long as both last.
    'type B (Fig. 4[1], right)': {
      knobs: ['TYPE B'],
      notes(count) {
        const extras = range(6, count).slice(-4);
        return singly(...FIRST_FIVE.slice(0, 5 - extras.length), ...extras);
      },
    },
    'the second rule (Fig. 4[2]; steps B7 to B11)': {
      knobs: ['RULE second'],
      notes: (count) => [...singly(1, 2, 3, 4), range(5, count)],
    },
    'the conventional rule, which drops the extra notes': {
      knobs: ['RULE conventional'],
      notes: () => singly(...FIRST_FIVE),
    },
  };

  test.each(Object.entries(TABLES))('the table for 5 to 16 keys: %s', (_, { knobs, notes }) => {
    const arpeggiator = switchOn()
      .load(scale(5))
      .set(...knobs);
    const counts = range(5, 16);

    expect(counts.map((count) => assignment(arpeggiator, 5, count))).toEqual(counts.map(notes));
  });

  test('a 17th key does not count', () => {
    expect(assigned(5, 17)).toEqual(singly(1, 13, 14, 15, 16));
  });
});

test('the prior art: of four keys, a pattern with two key numbers plays two', () => {
  expect(assigned(2, 4, ['RULE conventional'])).toEqual(singly(1, 2));
});

test.each(['RULE first', 'TYPE B', 'RULE second', 'RULE conventional'])(
  'with fewer keys than key numbers, the notes begin again (steps A8b, B7): %s',
  (knob) => {
    expect(assigned(5, 1, [knob])).toEqual(singly(1, 1, 1, 1, 1));
    expect(assigned(5, 3, [knob])).toEqual(singly(1, 2, 3, 1, 2));
  },
);

test.each([
  ['low', 'first', singly(C3, G3, A3)],
  ['high', 'first', singly(A3, E3, C3)],
  ['pressed', 'first', singly(G3, A3, E3)],
  ['high', 'second', [[A3], [G3], [E3, C3]]],
  ['pressed', 'second', [[G3], [C3], [A3, E3]]],
])('ORDER %s numbers G3 C3 A3 E3 for the %s rule (steps A6, B6)', (order, rule, expected) => {
  const arpeggiator = switchOn().load(scale(3)).set(`ORDER ${order}`, `RULE ${rule}`);
  for (const key of [G3, C3, A3]) {
    arpeggiator.down(key);
    arpeggiator.wait(4);
  }

  expect(arpeggiator.play([E3], 130)).toEqual(expected);
});

describe('the variants that the patent lists', () => {
  test.each([
    ['1-2', 'A', 5, 8, [1, 2, 6, 7, 8]],
    ['1-2', 'B', 5, 12, [1, 2, 10, 11, 12]],
    ['1-2', 'A', 2, 4, [1, 2]],
    ['1-2', 'B', 1, 4, [1]],
    ['none', 'A', 5, 8, [4, 5, 6, 7, 8]],
    ['none', 'B', 5, 8, [1, 2, 6, 7, 8]],
    ['none', 'B', 5, 12, [8, 9, 10, 11, 12]],
    ['1', 'A', 1, 4, [1]],
  ])('keep=%s, type %s, Kn = %i, %i keys (step A8)', (keep, type, kn, count, notes) => {
    expect(assigned(kn, count, [`TYPE ${type}`], { keep })).toEqual(singly(...notes));
  });

  test.each([
    ['first', 'all', 7, '1+4+5+6+7 2 3'],
    ['spread', 'all', 7, '1+6 2+5 3+4+7'],
    ['highest', 'first-two', 7, '1 2 3+4+5'],
    ['highest', 'first-two', 4, '1 2 3+4'],
    ['highest', 'last', 7, '1 2 3+7'],
    ['spread', 'first-two', 7, '1 2+5 3+4'],
    ['first', 'last', 7, '1+7 2 3'],
    ['first', 'last', 3, '1 2 3'],
  ])('extra-key=%s, extras=%s, %i keys (step B10)', (extraKey, extras, count, expected) => {
    const steps = assigned(3, count, ['RULE second'], { 'extra-key': extraKey, extras });

    expect(steps.map((notes) => notes.join('+')).join(' ')).toBe(expected);
  });
});
