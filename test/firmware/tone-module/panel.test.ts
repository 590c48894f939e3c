import { describe, expect, test } from 'vitest';
import { powerOn, range } from '../../support/player.ts';
import {
  CHANNELS,
  cursorCell,
  EIGHT_GROUPS,
  entered,
  moveTo,
  POWER_ON,
  play,
  setKnob,
  setupIn,
  setupOf,
  shownLayout,
  toneBuffer,
  toneBytes,
  type,
} from './support.ts';

/** The display, the registers and the tone buffers all agree with this layout. */
function expectLayout(module, layout: string) {
  const setup = setupOf(layout);
  expect(shownLayout(module)).toBe(layout);
  expect(setupIn(module)).toEqual(setup);
  expect(CHANNELS.map((channel) => toneBuffer(module, channel))).toEqual(setup.TCN.map(toneBytes));
}

function tapAt(module, channel: number, ...controls: string[]) {
  moveTo(module, channel);
  module.tap(...controls);
  return module;
}

const modeOf = (module) => ({ lit: module.lit, TSFLG: module.peek('TSFLG')[0], PSFLG: module.peek('PSFLG')[0] });
const TONE_SETTING = { lit: ['TCSET'], TSFLG: 1, PSFLG: 0 };
const PRESET = { lit: ['PSR'], TSFLG: 0, PSFLG: 1 };

test('at power-on: tone setting mode, tone 1 in one group of eight, and silence (Fig. 5)', () => {
  const module = powerOn('tone-module');

  expect(modeOf(module)).toEqual(TONE_SETTING);
  expect(module.lcd).toEqual([' CH1  CH2  CH3  CH4  CH5  CH6  CH7  CH8 ', '   1    ←    ←    ←    ←    ←    ←    ← ']);
  expectLayout(module, POWER_ON);
  expect(module.peek('GN')).toEqual([1]);
  expect(module.peek('CALGN', 8)).toEqual(Array(8).fill(0));
  expect(module.listen(50).some(Boolean)).toBe(false);
});

describe('the modes', () => {
  test('each switch lights its own LED and puts out the other (Figs. 6, 7)', () => {
    const module = powerOn('tone-module');
    const modes = ['PSR', 'PSR', 'TCSET', 'TCSET'].map((control) => {
      module.tap(control);
      return modeOf(module);
    });

    expect(modes).toEqual([PRESET, PRESET, TONE_SETTING, TONE_SETTING]);
  });

  test('GRP and ALT do nothing in preset mode (steps 38, 49)', () => {
    const module = entered(EIGHT_GROUPS);
    module.tap('PSR');
    tapAt(module, 3, 'GRP', 'RIGHT', 'ALT');

    expectLayout(module, EIGHT_GROUPS);
  });

  test('keys sound in either mode (Fig. 5)', () => {
    const module = powerOn('tone-module');
    play(module, 60);
    module.tap('PSR');
    play(module, 62);

    expect(module.notes).toMatchObject([60, 62].map((key) => ({ key, velocity: 100 })));
    expect(module.held).toEqual([]);
  });
});

test('the cursor starts on channel 1, has 15 places, and stops at the ends (Fig. 3a)', () => {
  const module = powerOn('tone-module');
  const walk = (control: string) =>
    range(1, 17).map(() => {
      const cell = cursorCell(module);
      module.tap(control);
      return cell;
    });
  // Line 2 starts at cell 40. A channel has five columns: its gap is the first, and its last digit the fourth.
  const places = CHANNELS.flatMap((channel) => [35 + 5 * channel, 38 + 5 * channel]).slice(1);

  expect(walk('RIGHT')).toEqual([...places, 78, 78]);
  expect(walk('LEFT')).toEqual([...places.toReversed(), 43, 43]);
});

describe('a tone number', () => {
  test.each([
    ['one digit sets it at once', '7', 7],
    ['a second digit makes two', '27', 27],
    ['0 alone waits', '0', 8],
    ['0 and then a digit is that digit', '05', 5],
    ['00 still waits', '00', 8],
    ['10 is a number', '10', 10],
    ['64 is the last', '64', 64],
    ['in 65 the 5 starts a new number', '65', 5],
    ['that new number may have two digits', '751', 51],
    ['70 leaves 7', '70', 7],
    ['a third digit starts a new number', '123', 3],
    ['a fourth completes it', '1234', 34],
  ])('%s (steps 26 to 31, 28a)', (_, digits, tone) => {
    const module = entered(EIGHT_GROUPS);
    tapAt(module, 8, 'LEFT', 'RIGHT');
    type(module, digits);

    expectLayout(module, `1 2 3 4 5 6 7 ${tone}`);
  });

  test('each of the 64 loads its own parameters (step 31)', () => {
    const module = powerOn('tone-module');
    for (const tone of range(1, 64)) {
      type(module, String(tone).padStart(2, '0'));
      expectLayout(module, `${tone} ← ← ← ← ← ← ←`);
    }
  });

  test.each(['RIGHT LEFT', 'PSR TCSET', 'GRP'])('%s ends the number (step 28a)', (controls) => {
    const module = tapAt(powerOn('tone-module'), 7, 'KEY2', ...controls.split(' '), 'KEY3');

    expectLayout(module, controls === 'GRP' ? '1 ← ← ← ← ← 3 2' : '1 ← ← ← ← ← 3 ←');
  });

  test('is ignored in a gap (step 27)', () => {
    expectLayout(tapAt(powerOn('tone-module'), 2.5, 'KEY5'), POWER_ON);
  });

  test('takes the place of "←", and so starts a group (steps 30, 31b)', () => {
    const module = tapAt(powerOn('tone-module'), 8, 'KEY1');

    expectLayout(module, '1 ← ← ← ← ← ← 1');
    expect(play(module, 60)).toEqual([[1, 8]]);
  });

  test('passes to the channels that follow with "←", and no further (step 31a)', () => {
    expectLayout(tapAt(entered('1 2 ← ← 5 ← 7 ←'), 2, 'KEY4', 'KEY2'), '1 42 ← ← 5 ← 7 ←');
  });

  test('leaves the cursor where it was (step 29)', () => {
    const module = tapAt(powerOn('tone-module'), 3);
    const cell = cursorCell(module);
    type(module, 42);

    expect(cursorCell(module)).toBe(cell);
  });
});

describe('GRP', () => {
  test('shows "←", and takes the tone and the group of the channel on the left (steps 42 to 47)', () => {
    const module = tapAt(entered('1 2 33 4 5 6 7 8'), 3, 'GRP');

    expectLayout(module, '1 2 ← 4 5 6 7 8');
    expect(module.peek('GN')).toEqual([7]);
  });

  test('copies the edited tone, not the one in ROM (step 46)', () => {
    const module = tapAt(entered(EIGHT_GROUPS), 2);
    setKnob(module, 'PITCH', 7);
    tapAt(module, 3, 'GRP');

    expect(toneBuffer(module, 3)).toEqual(toneBuffer(module, 2));
    expect(toneBuffer(module, 3)).not.toEqual(toneBytes(2));
  });

  test.each([1, 2.5])('does nothing at place %d (steps 39, 41)', (place) => {
    expectLayout(tapAt(entered(EIGHT_GROUPS), place, 'GRP'), EIGHT_GROUPS);
  });

  test('a "←" on its right becomes the number that it stood for, and heads a group (step 48)', () => {
    const module = tapAt(entered('1 2 33 ← ← 6 7 8'), 3, 'GRP');

    expectLayout(module, '1 2 ← 33 ← 6 7 8');
    expect(play(module, 60)).toEqual([[1, 2, 4, 6, 7, 8]]);
  });

  test('step 48 does so even where the two tones are the same', () => {
    expectLayout(tapAt(powerOn('tone-module'), 4, 'GRP'), '1 ← ← ← 1 ← ← ←');
  });

  test('channel 8 has no right neighbour (step 44)', () => {
    expectLayout(tapAt(entered('1+2 3 4 5 6 7 8'), 8, 'GRP'), '1+2 3 4 5 6 7 ←');
  });
});

describe('ALT', () => {
  test.each(range(2, 8))(
    'marks the gap before channel %d, and a second press erases it (steps 51 to 56)',
    (channel) => {
      const module = tapAt(entered(EIGHT_GROUPS), channel - 0.5, 'ALT');
      expectLayout(module, EIGHT_GROUPS.replace(` ${channel}`, `+${channel}`));
      expect(module.lcd[1].indexOf('+')).toBe(cursorCell(module) - 40);
      expect(module.peek('GN')).toEqual([7]);

      module.tap('ALT');
      expectLayout(module, EIGHT_GROUPS);
      expect(module.peek('GN')).toEqual([8]);
    },
  );

  test('does nothing on a channel (step 50)', () => {
    expectLayout(tapAt(entered(EIGHT_GROUPS), 3, 'ALT'), EIGHT_GROUPS);
  });

  test('counts once, however long it is held (Fig. 10)', () => {
    const module = tapAt(entered(EIGHT_GROUPS), 1.5);
    const before = module.eventsOf('lcd').length;
    module.do('press ALT');
    module.wait(500);

    expect(module.eventsOf('lcd').length - before).toBe(1);
  });
});
