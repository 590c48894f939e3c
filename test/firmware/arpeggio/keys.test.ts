import { describe, expect, test } from 'vitest';
import { inMs } from '../../support/player.ts';
import { A3, B3, C3, D3, E3, EIGHTH_MS, F3, G3, row, scale, switchOn, WINDOW_MS } from './support.ts';

/** Key numbers 1 2 3 1 2 3 1 2, in eighths. */
const ROUND = [1, 2, 3, 1, 2, 3, 1, 2].map((key, index) => row(index * 240, key, { gate: 200 }));

/** Holds C3 E3 G3, and returns just after the first note. */
function playing(...knobs: string[]) {
  const arpeggiator = switchOn()
    .load(ROUND)
    .set(...knobs);
  arpeggiator.down(C3, E3, G3);
  expect(arpeggiator.keysIn(WINDOW_MS + 20)).toHaveLength(1);
  return arpeggiator;
}

describe('the first chord (Fig. K2, steps A4 and B4)', () => {
  test.each(['first', 'second'])('the pattern starts 30 ms after the first key: %s rule', (rule) => {
    const arpeggiator = switchOn().set(`RULE ${rule}`);
    const pressedAt = arpeggiator.now;
    arpeggiator.down(G3);
    const delay = inMs(arpeggiator.notesIn(50)[0].t) - pressedAt;

    expect(delay).toBeGreaterThan(30);
    expect(delay).toBeLessThan(34);
  });

  test.each([
    [27, C3],
    [35, G3],
  ])('a lower key %i ms later makes the first note %i', (gap, first) => {
    const arpeggiator = switchOn();
    arpeggiator.down(G3);
    arpeggiator.wait(gap);
    arpeggiator.down(C3);
    arpeggiator.wait(50);

    expect(arpeggiator.notes.map(({ key }) => key)).toEqual([first]);
  });
});

describe('a change keeps the place in the pattern (steps A11, B9, B11)', () => {
  const offGrid = ({ notes }) => notes.filter(({ t }, index) => Math.abs(inMs(t - notes[0].t) - index * EIGHTH_MS) > 3);

  test.each([
    ['a later key', `down ${A3}`, [G3, A3, C3]],
    ['a release', `up ${C3}`, [G3, E3, E3]],
    ['ORDER', 'set ORDER high', [E3, C3, G3]],
    ['RULE', 'set RULE second', [E3, G3, C3]],
    ['PATTERN', 'set PATTERN 1', [E3, G3, C3 + 12]],
  ])('%s', (_, action, next) => {
    const arpeggiator = playing();
    arpeggiator.wait(100);
    arpeggiator.do(action);

    expect(arpeggiator.keysIn(2.8 * EIGHTH_MS)).toEqual(next);
    expect(offGrid(arpeggiator)).toEqual([]);
  });

  test('a row that is due just as PATTERN turns waits until its key number has a note (Fig. G)', () => {
    for (let early = 0.25; early < 4; early += 0.25) {
      const arpeggiator = playing();
      arpeggiator.waitUntil(inMs(arpeggiator.notes[0].t) + 3 * EIGHTH_MS - early);
      arpeggiator.do('set PATTERN 2');
      arpeggiator.wait(20);

      expect(arpeggiator.notes.map(({ key }) => key)).toEqual([C3, E3, G3, C3]);
    }
  });

  test('a pattern that is loaded while the last one plays takes over (step A1)', () => {
    const arpeggiator = playing().load([row(0, 1), row(240, 3, { oct: 1 }), row(480, 2, { oct: -1 })]);

    expect(arpeggiator.keysIn(3 * EIGHTH_MS)).toEqual([G3 + 12, E3 - 12]);
  });
});

test('releasing every key stops the arpeggio at once, and the next chord starts it afresh (step A6b)', () => {
  const arpeggiator = playing();
  arpeggiator.wait(EIGHTH_MS);
  expect(arpeggiator.heldKeys).toEqual([E3]);
  arpeggiator.up(C3, E3, G3);
  arpeggiator.wait(10);

  expect(arpeggiator.heldKeys).toEqual([]);
  expect(arpeggiator.keysIn(2 * EIGHTH_MS)).toEqual([]);
  expect(arpeggiator.play([D3, F3, A3], 2.5 * EIGHTH_MS).flat()).toEqual([D3, F3, A3]);
});

describe('HOLD (Figs. K2, K3, S2)', () => {
  function holding() {
    const arpeggiator = playing();
    arpeggiator.tap('HOLD');
    return arpeggiator;
  }

  test('it lights its LED, and the chord plays on with no key down until it is pressed again', () => {
    const arpeggiator = holding();
    arpeggiator.up(C3, E3, G3);

    expect(arpeggiator.keysIn(3 * EIGHTH_MS)).toEqual([E3, G3, C3]);
    expect(arpeggiator.lit).toEqual(['HOLD']);
    arpeggiator.tap('HOLD');
    expect([arpeggiator.lit, arpeggiator.heldKeys, arpeggiator.keysIn(2 * EIGHTH_MS)]).toEqual([[], [], []]);
  });

  test('a new chord replaces the held one', () => {
    const arpeggiator = holding();
    arpeggiator.up(C3, E3, G3);
    arpeggiator.wait(20);
    arpeggiator.down(D3, F3, B3);

    expect(arpeggiator.keysIn(3 * EIGHTH_MS)).toEqual([F3, B3, D3]);
  });

  test('while a key is still down, a new one joins the chord', () => {
    const arpeggiator = holding();
    arpeggiator.up(C3, G3);
    arpeggiator.wait(20);
    arpeggiator.down(A3);

    expect(arpeggiator.keysIn(3 * EIGHTH_MS)).toEqual([G3, A3, C3]);
  });

  test('turning it off leaves the keys that are down', () => {
    const arpeggiator = holding();
    arpeggiator.up(C3, G3);
    arpeggiator.tap('HOLD');

    expect(arpeggiator.keysIn(3 * EIGHTH_MS)).toEqual([E3, E3, E3]);
  });
});

describe('the arpeggio key range (Fig. K2)', () => {
  test('at power-on it is the whole keyboard', () => {
    expect(switchOn().load(scale(2)).play([0, 127], 80)).toEqual([[0], [127]]);
  });

  test('keys just outside it sound at once, for as long as they are down, and stay off MIDI OUT', () => {
    const arpeggiator = switchOn().load(scale(3)).set(`LOWEST ${C3}`, `HIGHEST ${G3}`);
    arpeggiator.down(C3 - 1, C3, G3, G3 + 1);

    expect(arpeggiator.keysIn(10)).toEqual([C3 - 1, G3 + 1]);
    expect(arpeggiator.keysIn(300)).toEqual([C3, G3, C3]);
    expect(arpeggiator.heldKeys).toEqual([C3 - 1, G3 + 1]);
    expect(new Set(arpeggiator.sent.map(([, key]) => key))).toEqual(new Set([C3, G3]));
    arpeggiator.up(C3 - 1, G3 + 1);
    arpeggiator.wait(10);
    expect(arpeggiator.heldKeys).toEqual([]);
  });

  test('with RULE off every key plays as it is, and the keys that are down arpeggiate when it is turned on', () => {
    const arpeggiator = switchOn().load(scale(3)).set('RULE off');
    arpeggiator.down(C3, E3, G3);
    arpeggiator.wait(300);
    expect([arpeggiator.notes.length, arpeggiator.heldKeys]).toEqual([3, [C3, E3, G3]]);

    arpeggiator.do('set RULE first');
    expect(arpeggiator.keysIn(130)).toEqual([C3, E3, G3]);
  });
});

describe('MIDI IN (Fig. M2)', () => {
  test('notes of any channel but 10 are keys, with running status, and velocity 0 releases one', () => {
    const arpeggiator = switchOn().load(ROUND);
    arpeggiator.send('90 3C 40 40 40 9F 43 01 99 24 7F');
    expect(arpeggiator.keysIn(2.5 * EIGHTH_MS)).toEqual([C3, E3, G3]);

    arpeggiator.send('90 3C 00 8F 43 40');
    expect(arpeggiator.keysIn(2 * EIGHTH_MS)).toEqual([E3, E3]);
  });

  test.each(['78', '7B'])('controller %sh silences it, even with HOLD on', (controller) => {
    const arpeggiator = playing();
    arpeggiator.tap('HOLD');
    arpeggiator.send(`B0 ${controller} 00`);

    expect([arpeggiator.heldKeys, arpeggiator.keysIn(2 * EIGHTH_MS)]).toEqual([[], []]);
  });
});

test('VOICE changes the sound and not the notes (Fig. S2)', () => {
  const [piano, trumpet] = [1, 25].map((voice) => {
    const arpeggiator = switchOn().set(`VOICE ${voice}`);
    arpeggiator.down(A3);
    const sound = arpeggiator.listen(200).slice(-4096);
    const energy = (samples) => samples.reduce((sum, sample) => sum + sample ** 2, 0);
    const brightness = energy(sound.slice(1).map((sample, index) => sample - sound[index])) / energy(sound);
    return { keys: arpeggiator.notes.map(({ key }) => key), brightness };
  });

  expect([piano.keys, trumpet.keys]).toEqual([[A3], [A3]]);
  expect(trumpet.brightness).toBeGreaterThan(2 * piano.brightness);
});
