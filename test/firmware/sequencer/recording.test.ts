import { describe, expect, test } from 'vitest';
import { hex } from '../../../emulator/base/hex.ts';
import { range } from '../../support/player.ts';
import { Am, BAR, C, EVERY_CLOCK, F, G, nearestEighth, RUN, SEQUENCE_SIZE, switchOn } from './support.ts';

const timing = (clock: number) => hex(0x80 + clock / 4, 2);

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
