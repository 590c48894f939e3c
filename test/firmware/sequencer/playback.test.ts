/** Sequences written by hand in the bytes of Fig. 3. */
import { describe, expect, test } from 'vitest';
import { Am, BAR, BREAK, C, D, ENDING, F, G, G7, NORMAL, RUN, switchOn } from './support.ts';

const played = (bytes: string, clocks: number, settings = {}) => switchOn(settings).load(1, bytes).play(1).at(clocks);
const chordsOf = (...args) =>
  played(...args)
    .changes('chord')
    .flat();

test('a timing byte counts bars from the last event, in eights (step 521)', () => {
  expect(chordsOf('80 01 83 1A 8D 28 90 06 F8 0F', 100)).toEqual([0, C, 12, Am, 52, G7, 96, F]);
});

test.each(['80 01 82 06 2D', '80 01 82 06 80 2D'])('an event may hold several bytes: %s (step 543)', (bytes) => {
  expect(played(`${bytes} F8 0F`, 8).clocks[8]).toMatchObject({ chord: F, FIL: 2 });
});

test('an empty sequence stops without a sound (steps 511, 305b)', () => {
  const sequencer = played('00', 8);
  expect([sequencer.mode, sequencer.byte('SEQMOD'), sequencer.drums]).toEqual([NORMAL, 0, []]);
});

test('a sequence with no command stops on the eighth after its last event (step 522a)', () => {
  expect(played('80 01 83 08', 30).changes('MODE').flat()).toEqual([0, RUN, 16, NORMAL]);
});

test('an ending plays its two bars though the data ends (step 511a), on one chord (step 524)', () => {
  for (const bytes of ['80 01 88 06 0E', '80 01 88 0E 06 84 08']) {
    const sequencer = played(bytes, 110);
    expect(sequencer.changes('MODE').flat()).toEqual([0, RUN, BAR, ENDING, 95, NORMAL]);
    expect(sequencer.changes('chord').flat()).toEqual([0, C, BAR, F]);
  }
});

describe('repeating (Fig. 25)', () => {
  test.each(['88', '89'])('(a) a stop at %s, within beat 1, repeats the bars before', (timing) => {
    expect(chordsOf(`80 01 84 08 ${timing} 0F`, 64)).toEqual([0, C, 16, G, 32, C, 48, G, 64, C]);
  });

  test.each(['88 06 81 0F', '88 06 80 0F', '88 06 0F'])(
    '(b) with %s the data plays, then bar 1 from beat 2',
    (tail) => {
      expect(chordsOf(`80 01 84 08 ${tail}`, 80)).toEqual([0, C, 16, G, 32, F, 40, C, 48, G, 64, F, 72, C, 80, G]);
    },
  );

  test.each(['88 06 82 0F', '88 06 87 0F'])('(c) with %s the chord holds to the end of its bar', (tail) => {
    expect(chordsOf(`80 01 84 08 ${tail}`, 96)).toEqual([0, C, 16, G, 32, F, 64, C, 80, G, 96, F]);
  });

  test('(c) holds whichever beat decides a switch', () => {
    expect(chordsOf('80 01 88 06 82 0F', 64, { 'switch-beat': '3' })).toEqual([0, C, 32, F, 64, C]);
  });

  test('a fill that shares the last event plays once', () => {
    expect(played('80 01 84 1D 0F', 40).changes('FIL').flat()).toEqual([16, 1, BAR, 0]);
  });

  test('with repeat-bar=2 the intro is not repeated, and the chord that reaches into bar 2 is in force', () => {
    const sequencer = played('80 1D 01 86 03 8C 08 88 0F', 100, { 'repeat-bar': '2' });
    expect(sequencer.changes('chord').flat()).toEqual([0, C, 24, D, 48, G, 64, D, 80, G, 96, D]);
    expect(sequencer.changes('FIL').flat()).toEqual([0, 1, BAR, 0]);
  });

  test.each(['3', '5'])('with repeat-bar=%s a sequence of two bars repeats from the top (step 656a)', (bar) => {
    expect(chordsOf('80 01 88 08 88 0F', 96, { 'repeat-bar': bar })).toEqual([0, C, 32, G, 64, C, 96, G]);
  });
});

describe('a stop with a fill after it (Figs. 13 and 14)', () => {
  test.each([
    ['later in its bar', '82 0F 85 2D 06', 8, 20],
    ['after data on its eighth', '82 08 80 0F 85 2D 06', 8, 20],
    ['in the event of other data', '82 08 0F 85 2D 06', 8, 20],
    ['in beat 1', '88 0F 84 2D 06', 32, 48],
    ['on the next bar line, as when pressed in beat 4', '85 0F 88 2D 06', 20, 32],
    ['after a second stop', '85 0F 88 0F 83 2D 06', 20, 44],
  ])('is a break: %s', (_, bytes, from, to) => {
    const sequencer = played(`80 01 ${bytes} F8 0F`, to + 1);
    expect(sequencer.changes('MODE').flat()).toEqual([0, RUN, from, BREAK, to, RUN]);
    expect(sequencer.clocks.slice(from, to).filter(({ drums, notes }) => drums.length + notes > 0)).toEqual([]);
    expect(sequencer.clocks[to]).toMatchObject({ FIL: 2, chord: F });
  });

  test('is a repeat if the fill comes later than a break waits', () => {
    const bytes = '80 01 84 0F 8A 2D F8 0F';
    expect(played(bytes, 44).changes('MODE').flat()).toEqual([0, RUN]);
    expect(played(bytes, 44, { 'break-bars': '2' }).changes('MODE').flat()).toEqual([0, RUN, 16, BREAK, 40, RUN]);
  });
});

test('the style of a sequence counts only with style-from=sequence', () => {
  const stylesWith = (from: string) => played('80 2E 01 84 1F F8 0F', 20, { 'style-from': from }).changes('STYLE');
  expect(stylesWith('panel').flat()).toEqual([0, 1]);
  expect(stylesWith('sequence').flat()).toEqual([0, 3, 16, 2]);
});

test('the factory sequences hold only the bytes of Fig. 3, and a used battery keeps what it has', () => {
  const sequencer = switchOn();
  for (const number of [1, 2, 3]) {
    expect(sequencer.stored(number)).toMatch(/^80 ([89A-F].|[0-7][1-9ABC]|[123]D|0[EF]| )+0[EF]$/);
  }
  const factory = sequencer.stored(3);
  sequencer.load(1, '80 06 88 0F').load(3, '00');
  sequencer.machine.board.cpu.pc = 0;
  sequencer.wait(100);
  expect([sequencer.stored(1), sequencer.stored(3)]).toEqual(['80 06 88 0F', factory]);
});
