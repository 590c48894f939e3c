import { describe, expect, test } from 'vitest';
import { instrumentCode } from '../../../roms/drums/names.ts';
import { powerOn } from '../../support/player.ts';
import {
  ALL_PADS,
  CHANNELS,
  CONGA,
  EIGHT_LONG_SOUNDS,
  hitsOf,
  normalVolume,
  pad,
  READINGS,
  range,
  rhythmSwitch,
  rollStrokes,
  running,
  SNARE,
  STEP_MS,
  stepTime,
  TRUNCATE_MS,
  tracksOfM,
  truncateValue,
} from './support.ts';

const LONG_PADS = EIGHT_LONG_SOUNDS.map(pad);
const OPEN_HAT_CHANNEL = EIGHT_LONG_SOUNDS.indexOf('openHat') + 1;
const CRASH = instrumentCode('crash');
const channelsOf = (rhythm) => rhythm.drums.map(({ channel }) => channel);

// Fig. 12 chooses a channel in its own boxes, by the rules of Fig. 11.
describe.each([
  ['Fig. 11, in program mode', ['PMS']],
  ['Fig. 12, in play mode', []],
])('%s', (_, switches) => {
  function ready(settings = {}) {
    const rhythm = powerOn('rhythm', settings);
    rhythm.tap(...switches);
    return rhythm;
  }

  test('free channels are taken first, from the lowest (steps 172 and 186)', () => {
    const rhythm = ready();
    rhythm.tap(...LONG_PADS);

    expect(channelsOf(rhythm)).toEqual(CHANNELS);
    expect(rhythm.peek('ICODE', 8)).toEqual(EIGHT_LONG_SOUNDS.map(instrumentCode));
  });

  test('a sound keeps its channel, even when it has ended and a lower one is free (steps 174 and 188)', () => {
    const rhythm = ready();
    rhythm.tap('PDS1', 'PDS2', 'PDS2');
    rhythm.wait(500);
    rhythm.tap('PDS2');

    expect(channelsOf(rhythm)).toEqual([1, 2, 2, 2]);
  });

  test('a channel whose sound has ended is free again (steps 172 and 186)', () => {
    const rhythm = ready();
    rhythm.tap(pad('crash'), pad('claves'), pad('ride'));
    rhythm.wait(150);
    rhythm.tap('PDS32');

    expect(channelsOf(rhythm)).toEqual([1, 2, 3, 2]);
  });

  test.each(['timer', 'tempo', 'assign', 'count-up'])(
    'a ninth sound takes the channel that has faded most, with truncate=%s',
    (truncate) => {
      const rhythm = ready({ truncate });
      rhythm.tap(...LONG_PADS, 'PDS32');

      expect(rhythm.drums.at(-1)).toMatchObject({ instrument: CONGA, channel: OPEN_HAT_CHANNEL });
    },
  );

  test.each([
    ['timer', '50 50 30 50 50 30 50 30', 3],
    ['timer', '50 50 50 50 50 50 50 50', 1],
    ['timer', 'FF FF FF FF FF FF FF FE', 8],
    ['count-up', '30 30 50 30 30 50 30 50', 3],
    ['count-up', '30 F0 30 30 00 30 00 30', 5],
  ])('the lowest channel wins a tie: with truncate=%s, counters %s give channel %i', (truncate, counters, channel) => {
    const rhythm = ready({ truncate });
    rhythm.do(`poke TCTR ${counters}`);
    rhythm.tap('PDS32');

    expect(channelsOf(rhythm)).toEqual([channel]);
  });

  test('of two channels that hold the sound, the lower is taken (steps 170 and 184)', () => {
    const rhythm = ready();
    rhythm.do('poke ICODE 00 02 00 02 00 02');
    rhythm.do('poke RLFLG 00 01');
    rhythm.tap('PDS2');

    expect(channelsOf(rhythm)).toEqual([4]);
  });

  test.each(['timer', 'tempo', 'assign', 'count-up'])(
    'first-come priority refuses a ninth sound but not one that has a channel, with truncate=%s (variant 4)',
    (truncate) => {
      const rhythm = ready({ truncate, priority: 'first' });
      rhythm.tap(...LONG_PADS, 'PDS32', LONG_PADS[2]);

      expect(channelsOf(rhythm)).toEqual([...CHANNELS, 3]);
      expect(rhythm.peek('ICODE', 8)).toEqual(EIGHT_LONG_SOUNDS.map(instrumentCode));
    },
  );

  test('first-come priority takes a ninth sound once another has ended (variant 4)', () => {
    const rhythm = ready({ priority: 'first' });
    rhythm.tap(...LONG_PADS);
    rhythm.wait(480);
    rhythm.tap('PDS32');

    expect(channelsOf(rhythm)).toEqual([...CHANNELS, OPEN_HAT_CHANNEL]);
  });

  test('with truncate=assign, each assignment counts the other channels down, and time does not (method b)', () => {
    const rhythm = ready({ truncate: 'assign' });
    rhythm.tap(pad('crash'), 'PDS2', 'PDS32', 'PDS32');
    rhythm.wait(500);

    const counters = [truncateValue(CRASH) - 3, truncateValue(SNARE) - 2, truncateValue(CONGA), 0];
    expect(rhythm.peek('TCTR', 4)).toEqual(counters);
  });
});

describe.each(READINGS)('reading=%s', (reading) => {
  test('in play mode each pad sounds its own instrument at its own volume, and writes nothing (Fig. 12)', () => {
    const rhythm = powerOn('rhythm', { reading });
    rhythm.tap(...ALL_PADS);

    expect(rhythm.drums).toMatchObject(range(1, 32).map((code) => ({ instrument: code, volume: normalVolume(code) })));
    expect(tracksOfM(rhythm)).toEqual([]);
  });

  test('in play mode RLS makes no roll (step 182)', () => {
    const rhythm = running(['RSSM'], { reading });
    rhythm.do('press RLS PDS2');
    rhythm.wait(500);

    expect(rhythm.drums).toMatchObject([{ instrument: SNARE, volume: normalVolume(SNARE) }]);
  });

  test('a pad plays over the rhythm, and a snare leaves the snare roll its channel (step 184)', () => {
    const rhythm = running([rhythmSwitch('Fig. 4')], { reading });
    rhythm.waitUntil(stepTime(1.5));
    rhythm.tap('PDS2');
    rhythm.waitUntil(stepTime(4));

    expect(rhythm.peek('ICODE', 3)).toEqual([1, SNARE, SNARE]);
    expect(rhythm.peek('RLFLG', 3)).toEqual([0, 1, 0]);
    expect(hitsOf(rhythm, SNARE)).toHaveLength(1);
    expect(rollStrokes(rhythm, stepTime(2))).not.toEqual([]);
  });

  test('every 20 ms each counter falls by one, and stays at 0 (Fig. 17)', () => {
    const rhythm = running(['RSSM'], { reading });
    rhythm.waitUntil(310);
    rhythm.do('poke TCTR 01 02 00 03 0A FF 80 04');

    rhythm.wait(TRUNCATE_MS);
    expect(rhythm.peek('TCTR', 8)).toEqual([0, 1, 0, 2, 9, 254, 127, 3]);
    rhythm.wait(5 * TRUNCATE_MS);
    expect(rhythm.peek('TCTR', 8)).toEqual([0, 0, 0, 0, 4, 249, 122, 0]);
  });

  test.each([
    [120, 16],
    [240, 32],
  ])('with truncate=tempo, at %i beats a minute a counter falls by %i in a second (method a)', (tempo, fall) => {
    const rhythm = running(['RSSM'], { reading, truncate: 'tempo' });
    rhythm.waitUntil(stepTime(0.1));
    rhythm.do(`set TMN ${tempo}`);
    rhythm.tap(pad('crash'));
    rhythm.wait(1000 - 25 + STEP_MS / 10);

    expect(rhythm.peek('TCTR')).toEqual([truncateValue(CRASH) - fall]);
  });

  test('with truncate=count-up, a longer sound starts lower and rises until it ends (method c)', () => {
    const rhythm = running(['RSSM'], { reading, truncate: 'count-up' });
    rhythm.waitUntil(305);
    rhythm.do(`press PDS2 ${pad('crash')}`);
    const [snare, crash] = [SNARE, CRASH].map((code) => 256 - truncateValue(code));

    rhythm.wait(5);
    expect(rhythm.peek('TCTR', 3)).toEqual([snare, crash, 0]);
    rhythm.wait(5 * TRUNCATE_MS);
    expect(rhythm.peek('TCTR', 3)).toEqual([snare + 5, crash + 5, 0]);
    rhythm.wait(25 * TRUNCATE_MS);
    expect(rhythm.peek('TCTR', 3)).toEqual([0, crash + 30, 0]);
  });

  test('with truncate=assign, the rhythm counts once for each sound it starts, not for a roll going on (step 212b)', () => {
    const rhythm = running([rhythmSwitch('Fig. 4'), pad('crash')], { reading, truncate: 'assign' });
    rhythm.waitUntil(stepTime(25));

    // Two bass drums, two snares and the start of the roll.
    expect(rhythm.peek('TCTR')).toEqual([truncateValue(CRASH) - 5]);
  });

  test('with first-come priority, the rhythm too is refused while all channels are busy (step 212c)', () => {
    const rhythm = running([rhythmSwitch('Fig. 4')], { reading, priority: 'first' });
    rhythm.do(`poke TCTR ${'FF '.repeat(8)}`);
    rhythm.waitUntil(stepTime(20));

    expect(rhythm.drums).toEqual([]);
    for (const registers of ['ICODE', 'RLFLG', 'VLM']) expect(rhythm.peek(registers, 8)).toEqual(Array(8).fill(0));
  });
});
