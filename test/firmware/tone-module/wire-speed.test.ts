import { describe, expect, test } from 'vitest';
import { MIDI_BYTE_MS, range } from '../../support/player.ts';
import { EIGHT_GROUPS, EIGHT_RANKS, entered, feed, keysOf, POWER_ON, setKnob, writePreset } from './support.ts';

/** Several times what the queue holds. */
const MESSAGES = 1000;
/** Each note needs a search in each of four ranks. No layout costs more. */
const SLOWEST = '1+← 2+← 3+← 4+←';

const keyOf = (index: number) => 36 + (index % 48);
const FLOODS = {
  'note-ons only': (index) => [0x90, keyOf(index), 64],
  'notes on and off': (index) => [0x90, keyOf(index >> 1), index & 1 ? 0 : 64],
  'note-ons from two channels in turn': (index) => [0x90 + (index & 1), keyOf(index), 64],
  'notes on and off from two channels in turn': (index) => [
    0x90 + ((index >> 1) & 1),
    keyOf(index >> 1),
    index & 1 ? 0 : 64,
  ],
  'note-offs under the pedal': (index) => (index === 0 ? [0xb0, 64, 127] : [0x80, 100, 0]),
  bends: (index) => [0xe0, 0, index & 0x7f],
  volumes: (index) => [0xb0, 7, index & 0x7f],
  pedals: (index) => [0xb0, 64, index & 1 ? 0 : 127],
  'all-sound-offs': () => [0xb0, 120, 0],
  resets: () => [0xb0, 121, 0],
  'all-notes-offs': () => [0xb0, 123, 0],
};

function withRunningStatus(messages: number[][]) {
  return messages.flatMap((message, index) => (message[0] === messages[index - 1]?.[0] ? message.slice(1) : message));
}

const isNoteOn = ([status, , velocity]: number[]) => status >> 4 === 9 && velocity > 0;

/**
 * Sends a held note, the flood, and a pedal-up and a note-off for each note-on, all without a pause.
 * Returns the keys sent, and the most bytes that the queue held.
 */
function flood(module, message, meanwhile = () => module.wait(1)) {
  const messages = [[0x90, 100, 64], ...range(0, MESSAGES - 1).map(message)];
  const noteOns = messages.filter(isNoteOn);
  const noteOffs = noteOns.slice(-100).map(([status, key]) => [status, key, 0]);
  const bytes = withRunningStatus([...messages, [0xb0, 64, 0], ...noteOffs, [0x80, 100, 0]]);
  const end = module.now + bytes.length * MIDI_BYTE_MS;
  feed(module, bytes);
  let backlog = 0;
  while (module.now < end) {
    meanwhile();
    backlog = Math.max(backlog, (module.peek('QUEUE_HEAD')[0] - module.peek('QUEUE_TAIL')[0]) & 0xff);
  }
  module.wait(500);

  expect(module.eventsOf('overrun')).toEqual([]);
  expect(module.held).toEqual([]);
  return { keys: noteOns.map(([, key]) => key), backlog };
}

const inEachGroup = (keys: number[], groups: number) => keys.flatMap((key) => Array(groups).fill(key));

describe.each([
  [POWER_ON, 1],
  [EIGHT_GROUPS, 8],
  [EIGHT_RANKS, 1],
])('at wire speed, %s (Figs. M1, M2)', (layout, groups) => {
  test.each(Object.keys(FLOODS))('keeps up with %s', (name) => {
    const module = entered(layout);
    const { keys, backlog } = flood(module, FLOODS[name]);

    expect(keysOf(module.notes)).toEqual(inEachGroup(keys, groups));
    expect(backlog).toBeLessThan(8);
  });
});

test('no byte is lost while presets are read and the display is redrawn (steps 35 to 37)', () => {
  const module = entered(EIGHT_RANKS);
  writePreset(module, 1);
  const redrawsBefore = module.eventsOf('lcd').length;
  let reads = 0;
  const { keys } = flood(module, FLOODS['notes on and off'], () => {
    module.tap(`KEY${reads++ % 2}`);
    module.wait(25);
  });

  expect(keysOf(module.notes)).toEqual(keys);
  // Each of the two layouts differs from the other in seven gaps and seven channels.
  expect(module.eventsOf('lcd').length - redrawsBefore).toBe(14 * reads);
});

describe('when the firmware falls behind (Fig. M2)', () => {
  test('it passes over some note-ons, and no note sticks', () => {
    const module = entered(SLOWEST);
    const { keys, backlog } = flood(module, FLOODS['note-ons only']);

    expect(backlog).toBeLessThan(128 + 8);
    expect(keysOf(module.notes).slice(0, 4 * 150)).toEqual(inEachGroup(keys.slice(0, 150), 4));
    expect(module.notes.length / 4).toBeGreaterThan(0.7 * keys.length);
  });

  test.each(Object.keys(FLOODS))('%s never fill the queue', (name) => {
    expect(flood(entered(SLOWEST), FLOODS[name]).backlog).toBeLessThan(128 + 8);
  });

  test('it passes over some program changes, and no note sticks', () => {
    const module = entered(POWER_ON);
    setKnob(module, 'PROGRAM', 'on');
    const { backlog } = flood(module, (index) => (index % 4 ? [0xc0, index % 10] : [0x90, keyOf(index), 64]));

    expect(backlog).toBeLessThan(128 + 40);
  });
});
