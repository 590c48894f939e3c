/** When a press takes effect, tried at every clock of a bar. The presses are made in the second bar. */
import { describe, expect, test } from 'vitest';
import { parseStyle } from '../../../roms/sequencer/notation.ts';
import { POP } from '../../../roms/sequencer/styles/pop.ts';
import {
  A,
  BAR,
  BREAK,
  C,
  CLOCK_MS,
  D,
  E,
  ENDING,
  EVERY_CLOCK,
  F,
  NORMAL,
  nextBar,
  nextEighth,
  RUN,
  switchOn,
} from './support.ts';

const [MAIN, FILL, ENDING_BAR] = [0, 2, 5];
const BARS = parseStyle(POP);

/** What the style's data has on a clock, as the log words it. */
const drumsOf = (bar: number, clock: number) =>
  BARS[bar].hits
    .filter((hit) => hit.gate === 0 && hit.clock === clock % BAR)
    .map(({ sound, velocity }) => `drum ${sound} at ${2 * velocity}`);
const mainDrums = (clock: number) => drumsOf(MAIN + (Math.floor(clock / BAR) % 2), clock);

function expectDrums(sequencer, expected: (clock: number) => string[]) {
  expect(sequencer.clocks.map(({ drums }) => drums)).toEqual(sequencer.clocks.map((_, clock) => expected(clock)));
}

describe('switching sequences (Fig. 22, the claim)', () => {
  /** C for ever; and D, E on the second eighth, F on beat 3, A in bar 2. */
  const twoSequences = (settings?) =>
    switchOn(settings).load(1, '80 01 F8 0F').load(2, '80 03 81 05 84 06 88 0A 88 0F');

  test.each(EVERY_CLOCK)('SEQ pressed at clock %i', (clock) => {
    const sequencer = twoSequences().play(1);
    sequencer.at(BAR + clock).press('SEQ2');
    const isLate = clock < 8;
    const top = isLate ? BAR : 2 * BAR;
    sequencer.at(top + BAR);

    const opening = isLate
      ? [[top + 8, E]]
      : [
          [top, D],
          [top + 4, E],
        ];
    expect(sequencer.changes('chord')).toEqual([[0, C], ...opening, [top + 16, F], [top + BAR, A]]);
    expect(sequencer.changes('N')).toEqual([
      [0, 1],
      [opening[0][0], 2],
    ]);
  });

  test.each([
    ['2', 3, 16],
    ['2', 15, 16],
    ['2', 16, 32],
    ['3', 23, 24],
    ['3', 24, 32],
    ['none', 1, 32],
  ])('with switch-beat=%s, a press at clock %i is taken at %i', (beat, clock, taken) => {
    const sequencer = twoSequences({ 'switch-beat': beat }).play(1).at(clock).press('SEQ2').at(BAR);
    expect(sequencer.changes('N').at(-1)).toEqual([taken, 2]);
    expect(sequencer.clocks[taken].chord).toBe(taken === BAR ? D : F);
  });

  test('the new sequence is heard on the very clock of the switch (step 302a)', () => {
    const sequencer = twoSequences().play(1).at(20).press('SEQ2').at(BAR);
    expect(sequencer.held.find(({ channel }) => channel === 1).key % 12).toBe(2);
  });

  test('after a late switch, an intro in the skipped beat plays on (step 656)', () => {
    const sequencer = twoSequences().load(2, '80 2D 03 90 0F').play(1).at(3).press('SEQ2').at(BAR);
    expect(sequencer.changes('FIL')).toEqual([
      [8, 2],
      [BAR, 0],
    ]);
  });

  test("the old sequence's repeat does not undo the player's choice (step 823)", () => {
    const sequencer = twoSequences().load(1, '80 01 86 0F').play(1).at(12).press('SEQ2').at(BAR);
    expect(sequencer.clocks[BAR]).toMatchObject({ N: 2, chord: D });
  });

  test("a switch in the old sequence's break brings the sound back (step 657b)", () => {
    const sequencer = twoSequences().load(1, '80 01 81 0F 86 1D').play(1).at(2).press('SEQ2').at(9);
    expect(sequencer.clocks[8]).toMatchObject({ MODE: RUN, chord: E, drums: mainDrums(8) });
  });
});

describe('fills (Fig. 23)', () => {
  test.each(EVERY_CLOCK)('I/F pressed at clock %i', (clock) => {
    const number = 1 + (clock % 3);
    const pressed = BAR + clock;
    const from = clock < 24 ? nextEighth(pressed) : nextBar(pressed);
    const to = nextBar(from);
    const sequencer = switchOn().start().at(pressed).press(`IF${number}`).at(to);

    expect(sequencer.changes('FIL')).toEqual([
      [from, number],
      [to, 0],
    ]);
    expectDrums(sequencer, (at) => (at >= from && at < to ? drumsOf(FILL + number - 1, at) : mainDrums(at)));
  });

  test('from rest, it is an intro of one bar', () => {
    const sequencer = switchOn().start('IF2').at(40);
    expectDrums(sequencer, (at) => (at < BAR ? drumsOf(FILL + 1, at) : mainDrums(at)));
  });
});

describe('breaks (Fig. 24)', () => {
  test.each(EVERY_CLOCK)('S/S pressed at clock %i: silence from the next eighth, and a stop with its bar', (clock) => {
    const from = nextEighth(BAR + clock);
    const sequencer = switchOn().hold(C).start();
    sequencer.at(BAR + clock).press('SS');
    expect(sequencer.mode).toBe(BREAK);
    sequencer.at(nextBar(from) + 2);

    expectDrums(sequencer, (at) => (at < from ? mainDrums(at) : []));
    expect(sequencer.clocks.slice(from).filter(({ notes }) => notes > 0)).toEqual([]);
    expect([sequencer.clocks.length, sequencer.mode]).toEqual([nextBar(from), NORMAL]);
  });

  test.each(EVERY_CLOCK)('I/F pressed in a break at clock %i: the fill comes in on the old beat', (clock) => {
    const pressed = BAR + clock;
    const sequencer = switchOn().hold(C).start().at(30).press('SS').at(pressed).press('IF1');
    if (clock === 31) {
      // The bar's last clock has already ended the break (step 681), so this is a new start with an intro.
      expect(sequencer.clocks.at(-1)).toMatchObject({ CLK: 0, FIL: 1 });
      return;
    }
    const from = clock < 24 ? nextEighth(pressed) : nextBar(pressed);
    sequencer.at(nextBar(from) - 1);

    expectDrums(sequencer, (at) => (at < BAR ? mainDrums(at) : at < from ? [] : drumsOf(FILL, at)));
    expect(sequencer.changes('chord').at(-1)).toEqual([from, C]);
    expect(sequencer.clocks[from].ms - sequencer.clocks[0].ms).toBeCloseTo(from * CLOCK_MS, -1);
  });

  test.each([2, 4])('with break-bars=%i, a break waits that long', (bars) => {
    const broken = () =>
      switchOn({ 'break-bars': `${bars}` })
        .start()
        .at(5)
        .press('SS');
    const last = (bars - 1) * BAR;

    expect(broken().at(last + 40).clocks).toHaveLength(bars * BAR);
    expect(
      broken()
        .at(last + 13)
        .press('IF1')
        .at(last + 20)
        .changes('FIL'),
    ).toEqual([[last + 16, 1]]);
  });

  test("a sequence's own fill, break or ending cannot undo the player's stop (steps 667a, 672, 811a)", () => {
    const sequencer = switchOn().load(1, '80 01 82 1D 83 0F 85 2D 86 0E').play(1).at(2).press('SS').at(40);
    expectDrums(sequencer, (at) => (at < 4 ? mainDrums(at) : []));
    expect([sequencer.clocks.length, sequencer.mode]).toEqual([BAR, NORMAL]);
  });

  test("after the player's break, a sequence has the chord that it had (step 218)", () => {
    const sequencer = switchOn().load(1, '80 06 90 0F').play(1).at(2).press('SS').at(14).press('IF1').at(16);
    expect(sequencer.clocks[16].chord).toBe(F);
  });
});

describe('the ending (Fig. 18)', () => {
  // Step 671 sees a press one clock later, so clock 15 is too late for its own bar.
  test.each(EVERY_CLOCK)('S/E pressed at clock %i', (clock) => {
    const pressed = BAR + clock;
    const from = clock < 15 ? pressed + 1 : nextBar(pressed);
    const secondBar = nextBar(from);
    const sequencer = switchOn()
      .hold(C)
      .start()
      .at(pressed)
      .press('SE')
      .at(secondBar + 40);

    expect(sequencer.changes('MODE').slice(1)).toEqual([
      [from, ENDING],
      [secondBar + 31, NORMAL],
    ]);
    expectDrums(sequencer, (at) => (at < from ? mainDrums(at) : drumsOf(ENDING_BAR + Number(at >= secondBar), at)));
    expect(sequencer.held).toEqual([]);
  });

  test("a sequence's ending does not restart the player's (step 672)", () => {
    const sequencer = switchOn().load(1, '80 01 88 0E').play(1).at(3).press('SE').at(100);
    expect(sequencer.clocks).toHaveLength(2 * BAR);
  });
});
