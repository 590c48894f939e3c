import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { encodeSetup, FACTORY_PRESETS } from '../../../roms/tone-module/presets.ts';
import { powerOn, range } from '../../support/player.ts';
import {
  CHANNELS,
  EIGHT_RANKS,
  entered,
  moveTo,
  POWER_ON,
  play,
  powerOnWithBattery,
  press,
  readPreset,
  setKnob,
  setupIn,
  setupOf,
  shownLayout,
  toneBuffer,
  toneBytes,
  type,
  writePreset,
} from './support.ts';

const PRESETS = range(0, 9);
const MINE = '64 ← 10+2 ←+33 7 ←';
const bytesOf = (setup) => Object.values(setup).flat();

test.each(PRESETS)('PSW with key %d writes that preset, and no other (steps 33, 34)', (preset) => {
  const module = entered(MINE);
  const before = module.peek('PMEM', 240);
  writePreset(module, preset);

  expect(module.peek('PMEM', 240)).toEqual(before.toSpliced(24 * preset, 24, ...bytesOf(setupOf(MINE))));
  expect(shownLayout(module)).toBe(MINE);
});

test('PSW does nothing in tone setting mode, where step 26 says yes', () => {
  const module = entered(MINE);
  const before = module.peek('PMEM', 240);
  module.do('press PSW');
  moveTo(module, 1);
  type(module, 5);

  expect(module.peek('PMEM', 240)).toEqual(before);
  expect(module.peek('TCN')).toEqual([5]);
});

describe('reading a preset', () => {
  test('follows a "no" at step 26, and brings back the display, the tones and the table (steps 35 to 37)', () => {
    const module = entered(MINE);
    writePreset(module, 3);
    readPreset(module, 0);
    expect(shownLayout(module)).toBe(POWER_ON);
    readPreset(module, 3);

    expect(shownLayout(module)).toBe(MINE);
    expect(CHANNELS.map((channel) => toneBuffer(module, channel))).toEqual(setupOf(MINE).TCN.map(toneBytes));
    expect(play(module, 60, 62, 64).map(String)).toEqual(['1,3,7', '2,4,8', '1,6,7']);
  });

  test('clears CALGN, so each round starts again; writing one does not (steps 35, 69)', () => {
    const module = entered(EIGHT_RANKS);
    play(module, 60, 62);
    writePreset(module, 1);
    expect(play(module, 64)).toEqual([[3]]);
    readPreset(module, 1);

    expect(module.peek('CALGN', 8)).toEqual(Array(8).fill(0));
    expect(play(module, 65)).toEqual([[1]]);
  });

  test('drops edits, since a preset holds only numbers and marks (steps 34, 36)', () => {
    const module = powerOn('tone-module');
    setKnob(module, 'PITCH', 12);
    writePreset(module, 1);
    expect(toneBuffer(module, 1)).not.toEqual(toneBytes(1));
    readPreset(module, 1);

    expect(toneBuffer(module, 1)).toEqual(toneBytes(1));
  });

  test('ends the notes that are held (step 36)', () => {
    const module = powerOn('tone-module');
    press(module, 60, 64, 67);
    readPreset(module, 2);

    expect(module.held).toEqual([]);
  });
});

describe('the factory presets', () => {
  test('a new battery has all ten', () => {
    const module = powerOn('tone-module');
    for (const [preset, { setup }] of FACTORY_PRESETS.entries()) {
      readPreset(module, preset);
      expect(Object.values(setupIn(module))).toEqual(encodeSetup(setup));
    }
    expect(FACTORY_PRESETS).toHaveLength(10);
  });

  test.each([
    [4, 'Fig. 3d', [5, 6, 7, 8, 5, 6]],
    [5, 'Fig. 3e', [4, 5, 6, 4, 5, 7]],
    [6, 'Fig. 3f', [3, 6, 4, 7, 5, 8]],
  ])('preset %d rotates as %s', (preset, _, turns) => {
    const module = powerOn('tone-module');
    readPreset(module, preset);

    expect(play(module, ...range(60, 65)).map((channels) => channels.at(-1))).toEqual(turns);
  });
});

describe('the battery', () => {
  test('keeps the layout and the presets, and each round starts again (Fig. 5)', () => {
    const module = entered(EIGHT_RANKS);
    writePreset(module, 9);
    module.tap('TCSET', 'GRP');
    play(module, 60, 62);
    const next = powerOnWithBattery(module.machine.board.batteryRam);

    expect(shownLayout(next)).toBe('1+2+3+4+5+6+7+←');
    expect(play(next, 60)).toEqual([[1]]);
    readPreset(next, 9);
    expect(shownLayout(next)).toBe(EIGHT_RANKS);
  });

  test.each([
    ['tone 0', 'PMEM+26 00'],
    ['tone 65', 'PMEM+31 41'],
    ['"←" on channel 1', 'PMEM+32 01'],
    ['GRP = 2', 'PMEM+39 02'],
    ['"+" before channel 1', 'PMEM+40 01'],
    ['ALT = FFh', 'PMEM+47 FF'],
  ])('a preset with %s is the factory one again, and the others are kept', (_, damage) => {
    const module = entered(MINE);
    writePreset(module, 0);
    writePreset(module, 2);
    const sound = module.peek('PMEM', 240);
    writePreset(module, 1);
    module.do(`poke ${damage}`);

    expect(powerOnWithBattery(module.machine.board.batteryRam).peek('PMEM', 240)).toEqual(sound);
  });

  test('whatever it holds, every preset shows a layout and plays', () => {
    const { batteryRam } = powerOn('tone-module').machine.board;
    const noise = fc.uint8Array({ minLength: 264, maxLength: 264 });
    const fewFaults = fc
      .array(fc.tuple(fc.nat(263), fc.oneof(fc.nat(2), fc.nat(255))), { minLength: 5, maxLength: 20 })
      .map((faults) => Object.assign(batteryRam.slice(0, 264), Object.fromEntries(faults)));

    fc.assert(
      fc.property(fc.oneof(noise, fewFaults), (battery) => {
        const module = powerOnWithBattery(battery);
        for (const preset of [null, ...PRESETS]) {
          if (preset !== null) readPreset(module, preset);
          expect(shownLayout(module)).toMatch(/^\d+([ +](←|\d+)){7}$/);
          expect(setupIn(module).TCN.every((tone) => tone >= 1 && tone <= 64)).toBe(true);
          expect(play(module, 60)[0]).toHaveLength(shownLayout(module).match(/(^| )\d/g).length);
        }
        expect(module.held).toEqual([]);
      }),
      { seed: 429077, numRuns: 12, examples: [[new Uint8Array(batteryRam.length).fill(0xff)]] },
    );
  });
});
