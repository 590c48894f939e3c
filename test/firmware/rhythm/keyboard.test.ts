import fc from 'fast-check';
import { expect, test } from 'vitest';
import { powerOn } from '../../support/player.ts';
import { range, running } from './support.ts';

function move(rhythm, direction: 'down' | 'up', ...keys: number[]) {
  rhythm.do(`${direction} ${keys.join(' ')}`);
  rhythm.wait(40);
}

/** The key on each channel that has been keyed on and not yet off. */
function sounding(rhythm) {
  const keys = new Map();
  for (const { type, channel, key } of rhythm.events) {
    if (type === 'note-on') keys.set(channel, key);
    if (type === 'note-off') keys.delete(channel);
  }
  return [...keys.values()].sort((a, b) => a - b);
}

test('a chord takes a channel for each key, lowest first, and each note ends with its key (step 72)', () => {
  const rhythm = running([]);
  move(rhythm, 'down', 67, 60, 64);
  expect(rhythm.eventsOf('note-on')).toMatchObject([
    { channel: 1, key: 60, velocity: 100 },
    { channel: 2, key: 64, velocity: 100 },
    { channel: 3, key: 67, velocity: 100 },
  ]);

  move(rhythm, 'up', 64);
  expect(rhythm.eventsOf('note-off')).toMatchObject([{ channel: 2, key: 64 }]);
});

test('keys take the channels in turn, and pass over one that is held (step 72)', () => {
  const rhythm = powerOn('rhythm');
  move(rhythm, 'down', 0);
  for (const key of range(112, 127)) {
    move(rhythm, 'down', key);
    move(rhythm, 'up', key);
  }

  expect(rhythm.eventsOf('note-on').map(({ channel }) => channel)).toEqual([...range(1, 16), 2]);
  expect(sounding(rhythm)).toEqual([0]);
});

test('a 17th key takes the next channel, and the key that lost it cannot end the new note (step 72)', () => {
  const rhythm = powerOn('rhythm');
  move(rhythm, 'down', ...range(48, 63));
  move(rhythm, 'down', 72);
  expect(rhythm.eventsOf('note-on').at(-1)).toMatchObject({ channel: 1, key: 72 });

  move(rhythm, 'up', 48);
  expect(sounding(rhythm)).toEqual([...range(49, 63), 72]);
});

test('however keys are played, only keys that are down sound, and none sticks (step 72)', () => {
  const chords = fc.array(fc.uniqueArray(fc.integer({ min: 50, max: 75 }), { minLength: 1, maxLength: 20 }), {
    minLength: 1,
    maxLength: 6,
  });
  const property = fc.property(chords, (played) => {
    const rhythm = running([]);
    for (const chord of [...played, []]) {
      if (chord.length > 0) rhythm.do(`down ${chord.join(' ')}`);
      move(rhythm, 'up', ...range(50, 75).filter((key) => !chord.includes(key)));
      expect(chord).toEqual(expect.arrayContaining(sounding(rhythm)));
    }
    expect(rhythm.eventsOf('note-on').length).toBeGreaterThanOrEqual(played[0].length);
  });
  fc.assert(property, { seed: 72, numRuns: 25 });
});

test('a pad pressed for 20 ms is not missed while five octaves of keys go down at once (steps 72 and 72a)', () => {
  const rhythm = powerOn('rhythm');
  rhythm.do(`down ${range(36, 96).join(' ')}`);
  rhythm.wait(1);
  rhythm.tap('PDS1');
  rhythm.wait(200);

  expect(rhythm.drums).toHaveLength(1);
});
