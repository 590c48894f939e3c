import { describe, expect, test } from 'vitest';
import { range } from '../../support/player.ts';
import { Am, C, F, G, G7, keysOf, SHAPES, switchOn } from './support.ts';

const AUGMENTED = 6;
const classesOf = (keys: number[]) => [...new Set(keys.map((key) => key % 12))].sort((a, b) => a - b);

function detect(sequencer, keys: number[]) {
  sequencer.down(...keys);
  sequencer.wait(8);
  const chord = [sequencer.byte('TROOT'), sequencer.byte('TTYPE')];
  sequencer.up(...keys);
  sequencer.wait(8);
  return chord;
}

describe('Fig. 6', () => {
  test.each(range(0, 7))('type %i is known on every root, in every inversion, close or spread', (type) => {
    const sequencer = switchOn();
    for (const root of range(0, 11)) {
      for (const bass of SHAPES[type]) {
        const lowest = 12 + ((root + bass) % 12);
        const close = SHAPES[type].map((step) => lowest + ((step - bass + 12) % 12));
        const spread = [...close.map((key) => (key === lowest ? key : key + 24)), lowest + 12];
        // An augmented triad is its own inversion, so the lowest key decides.
        const expected = [(type === AUGMENTED ? lowest % 12 : root) + 1, type];
        expect(detect(sequencer, close), `${close}`).toEqual(expected);
        detect(sequencer, keysOf(root === 0 ? F : C));
        expect(detect(sequencer, spread), `${spread}`).toEqual(expected);
      }
    }
  });

  test.each([[[36]], [[36, 43]], [[36, 37, 38]], [[36, 38, 40, 43]]])('%j fit no chord, and keep the last', (keys) => {
    const sequencer = switchOn();
    detect(sequencer, keysOf(Am));
    expect(detect(sequencer, keys)).toEqual([10, 1]);
  });

  test('key 59 names the chord, and key 60 plays the melody', () => {
    const sequencer = switchOn();
    sequencer.down(50, 55, 59, 60);
    sequencer.wait(10);
    expect([sequencer.byte('ROOT'), sequencer.byte('TYPE')]).toEqual([G, 0]);
    expect(sequencer.held.filter(({ channel }) => channel > 8).map(({ key }) => key)).toEqual([60]);
  });

  test('fingers that leave one by one name no other chord, but one that stays away does', () => {
    const sequencer = switchOn().hold(G7).start().at(4);
    for (const key of keysOf(G7)) {
      sequencer.up(key);
      sequencer.wait(30);
    }
    expect(sequencer.at(20).changes('chord')).toEqual([[0, G7]]);

    sequencer.down(...keysOf(G7));
    sequencer.at(24).up(keysOf(G7)[3]);
    expect(sequencer.at(28).clocks[28].chord).toBe(G);
  });
});

test('in normal mode a chord sounds while it is held, over its root (step 115)', () => {
  const sequencer = switchOn().hold(G7);
  expect(classesOf(sequencer.heldKeys)).toEqual([2, 5, 7, 11]);
  expect(sequencer.heldKeys[0] % 12).toBe(7);
  expect(sequencer.hold().held).toEqual([]);
});

test.each(range(0, 7))('the bass and the chord follow root and type %i (step 608)', (type) => {
  for (const root of [1, 6, 11]) {
    const sequencer = switchOn()
      .hold(type * 16 + root)
      .start();
    const from = sequencer.events.findLastIndex(({ source }) => source === 'tempo');
    const notes = sequencer.at(31).events.filter(({ type }, index) => type === 'note-on' && index > from);
    const keysOn = (channels: number[]) =>
      notes.filter((note) => channels.includes(note.channel)).map(({ key }) => key);

    expect(keysOn([1])[0] % 12).toBe(root - 1);
    expect(classesOf(keysOn([2, 3, 4, 5]))).toEqual(classesOf(keysOf(type * 16 + root)));
  }
});

test.each([
  [13, 14],
  [14, 16],
  [15, 16],
  [16, 17],
  [17, 18],
  [18, 20],
])('a chord pressed at clock %i is in force by clock %i: early waits, late does not (Fig. L)', (clock, heard) => {
  const sequencer = switchOn().hold(C).start().at(clock).hold(F).at(24);
  expect(sequencer.changes('chord')).toEqual([
    [0, C],
    [heard, F],
  ]);
});

test('a late chord brings in the bass note that began without it', () => {
  const sequencer = switchOn().start().at(0);
  expect(sequencer.held).toEqual([]);
  expect(sequencer.hold(F).held.find(({ channel }) => channel === 1).key % 12).toBe(5);
});

test('in the ending, keys change the chord only if no sequence is playing (step 294)', () => {
  const live = switchOn().hold(C).start().at(1).press('SE').at(11).hold(F).at(20);
  const played = switchOn().load(1, '80 01 0E').play(1).at(11).hold(F).at(20);
  expect([live.clocks[20].chord, played.clocks[20].chord]).toEqual([F, C]);
});

test('under a sequence, keys still change the chord on the first clock of the ending (step 294)', () => {
  const sequencer = switchOn().load(1, '80 01 88 0E').play(1).at(32).hold(F).at(52);
  expect(sequencer.clocks[52].chord).toEqual(F);
});

test('a ninth melody note takes the oldest channel, and the rest end with their keys', () => {
  const sequencer = switchOn();
  sequencer.down(...range(60, 68));
  sequencer.wait(10);
  expect(sequencer.heldKeys).toEqual(range(61, 68));
  sequencer.up(...range(60, 68));
  sequencer.wait(30);
  expect([sequencer.held, sequencer.unpairedOnMidiOut]).toEqual([[], []]);
});
