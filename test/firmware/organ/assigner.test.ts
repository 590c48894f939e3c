import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inMs, range } from '../../support/player.ts';
import { Organist } from './organist.ts';

describe('the assigner (Fig. 4)', () => {
  test('gives one pitch on three keyboards a channel and a voice on each', () => {
    const organ = new Organist();
    organ.act('down upper C3 lower C3 pedal C3');

    expect(organ.held.map(({ channel, key }) => [channel, key])).toEqual([
      [1, 60],
      [7, 60],
      [13, 60],
    ]);
    const { parameters } = organ.machine.board.chips.keyboardTones.state;
    const voices = range(0, 15).map((channel) => parameters.slice(64 * channel, 64 * channel + 64).join());
    expect(voices.map((voice) => voices.indexOf(voice) + 1)).toEqual([
      1, 1, 1, 1, 1, 1, 7, 7, 7, 7, 7, 7, 13, 13, 13, 13,
    ]);
  });

  test('sounds every key of the eight octaves, within 4 ms', () => {
    const organ = new Organist();
    for (const key of range(24, 119)) {
      const pressedAt = organ.now;
      organ.act(`down ${key}`, `up ${key}`);
      expect(organ.notes.at(-1).key).toBe(key);
      expect(inMs(organ.notes.at(-1).t) - pressedAt).toBeLessThan(4);
    }
    expect(organ.held).toEqual([]);
  });

  test('keeps a repeated key on its channel', () => {
    const organ = new Organist();
    organ.act('down C3', 'up C3', 'down D3', 'up D3', 'down C3', 'up C3', 'down C3');

    expect(organ.notes.map(({ channel }) => channel)).toEqual([1, 2, 1, 1]);
  });

  test('numbers the channels as they are released, and takes the most decayed first', () => {
    const organ = new Organist();
    organ.act('down 60 61 62 63 64 65', 'up 63', 'up 60', 'up 65');
    expect(organ.peek('PN', 6)).toEqual([2, 0, 0, 1, 0, 3]);

    organ.act('down 70');
    expect(organ.peek('PN', 6)).toEqual([1, 0, 0, 0, 0, 2]);
    organ.act('down 71', 'down 72');
    expect(organ.notes.slice(6).map(({ channel }) => channel)).toEqual([4, 1, 6]);
  });

  test('lets a seventh key wait for a channel, and cuts no held note short', () => {
    const organ = new Organist();
    organ.act('down 60 61 62 63 64 65', 'down 50');
    expect(organ.heldKeys).toEqual(range(60, 65));

    organ.act('up 62');
    expect(organ.heldKeys).toEqual([50, 60, 61, 63, 64, 65]);
  });

  test('sounds what is held after any playing, up to the channels that there are', () => {
    const chords = fc.array(fc.uniqueArray(fc.integer({ min: 55, max: 66 }), { maxLength: 8 }), { maxLength: 10 });
    const property = fc.property(chords, (played) => {
      const organ = new Organist();
      for (const chord of played) {
        organ.do(`up lower ${range(55, 66).join(' ')}`);
        for (const key of chord) organ.do(`down lower ${key}`);
        organ.wait(10);
        expect(organ.heldKeys).toHaveLength(Math.min(6, chord.length));
        expect(chord).toEqual(expect.arrayContaining(organ.heldKeys));
      }
    });
    fc.assert(property, { seed: 1979, numRuns: 15 });
  });

  test('follows the expression pedal with the volume', () => {
    const organ = new Organist();
    organ.act('down lower A3');
    const peakAt = (position) => {
      organ.act(`set EXP ${position}`);
      organ.wait(300);
      return Math.max(...organ.listen(200));
    };
    const [full, half, shut] = [127, 64, 0].map(peakAt);

    expect(half / full).toBeCloseTo(1 / 4, 1);
    expect(shut).toBe(0);
  });
});
