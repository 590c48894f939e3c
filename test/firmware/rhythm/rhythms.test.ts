import { describe, expect, test } from 'vitest';
import { instrumentCode } from '../../../roms/drums/names.ts';
import { RHYTHM_NAMES } from '../../../roms/rhythm/names.ts';
import { parseGrid } from '../../../roms/rhythm/pattern.ts';
import { RHYTHMS } from '../../../roms/rhythm/rhythms.ts';
import { inMs, powerOn } from '../../support/player.ts';
import {
  BASS_DRUM,
  gaps,
  hitsOf,
  isRollStroke,
  litTempoLeds,
  READINGS,
  ROLL_MS,
  range,
  rhythmSwitch,
  rollStrokes,
  running,
  SNARE,
  STEP_MS,
  stepTime,
  TRUNCATE_MS,
  timesOf,
  truncateValue,
} from './support.ts';

/** How long after its pulse the last of 16 tracks may sound. */
const LATENESS_MS = 8;

const stepAt = (ms: number) => Math.floor((ms - stepTime(0)) / STEP_MS);
const stepsOf = (times: number[]) => times.map(stepAt);

function fig4(settings = {}) {
  return running([rhythmSwitch('Fig. 4')], settings);
}

describe('the factory rhythms (Fig. 13)', () => {
  test.each(RHYTHM_NAMES)('%s sounds its grid on time, and then begins again', (name) => {
    const { length, tracks } = parseGrid(name, RHYTHMS[name]);
    const steps = range(0, length + 8);
    const rhythm = running([rhythmSwitch(name)]);
    rhythm.waitUntil(stepTime(steps.length) - 1);

    const tracksAt = (step: number) => tracks.filter((track) => track.steps[step % length] === 'x');
    const written = steps.flatMap((step) =>
      tracksAt(step).flatMap(({ sound, roll }) => (roll ? [] : [[step, instrumentCode(sound)]])),
    );
    const hits = rhythm.drums.filter((drum) => !isRollStroke(drum));
    expect(hits.map(({ t, instrument }) => [stepAt(inMs(t)), instrument])).toEqual(written);
    for (const time of timesOf(hits)) expect(time - stepTime(stepAt(time))).toBeLessThan(LATENESS_MS);

    // The roll timer is faster than the steps, so every step of a roll has a stroke.
    const rolled = steps.filter((step) => tracksAt(step).some(({ roll }) => roll));
    expect([...new Set(stepsOf(rollStrokes(rhythm)))]).toEqual(rolled);
  });

  test('rhythms 1, 2 and the last have 16, 9 and 3 tracks (Fig. 3(A))', () => {
    const trackCounts = powerOn('rhythm').peek('PTNNUM', RHYTHM_NAMES.length);
    expect([trackCounts[0], trackCounts[1], trackCounts.at(-1)]).toEqual([16, 9, 3]);
  });

  test('Carnival plays more sounds than there are channels, by stealing some that still sound (claim 1)', () => {
    const rhythm = running([]);
    rhythm.waitUntil(stepTime(64));

    const stolen = rhythm.drums.filter((drum, index, drums) => {
      const before = drums.slice(0, index).findLast(({ channel }) => channel === drum.channel);
      if (!before || before.instrument === drum.instrument) return false;
      return inMs(drum.t - before.t) < (truncateValue(before.instrument) - 1) * TRUNCATE_MS;
    });
    // The snare has two tracks.
    expect(new Set(rhythm.drums.map(({ instrument }) => instrument)).size).toBe(15);
    expect(stolen).not.toEqual([]);
  });

  test('an empty rhythm M is silent, and keeps time (step 234)', () => {
    const rhythm = running(['RSSM']);
    rhythm.waitUntil(stepTime(9.5));

    expect(rhythm.drums).toEqual([]);
    expect(rhythm.peek('TPCTR')).toEqual([10]);
  });

  test('a waltz chosen past its 48th step goes on from within it (steps 92b and 92c)', () => {
    const rhythm = running(['RSSM']);
    rhythm.waitUntil(stepTime(52.5));
    rhythm.tap(rhythmSwitch('Waltz'));

    expect(rhythm.peek('TPCTR')).toEqual([53 - 48]);
  });
});

describe.each(READINGS)('reading=%s', (reading) => {
  test('Fig. 4 has the bass drum on beats 1 and 3, the snare on 2 and 4, and a roll through 1 and 2', () => {
    const rhythm = fig4({ reading });
    rhythm.waitUntil(stepTime(63.9));

    expect(stepsOf(hitsOf(rhythm, BASS_DRUM))).toEqual([0, 16, 32, 48]);
    expect(stepsOf(hitsOf(rhythm, SNARE))).toEqual([8, 24, 40, 56]);
    expect([...new Set(stepsOf(rollStrokes(rhythm)))]).toEqual([...range(0, 15), ...range(32, 47)]);
    expect(new Set(rhythm.drums.filter(isRollStroke).map(({ instrument }) => instrument))).toEqual(new Set([SNARE]));
  });

  test('a roll starts with the tempo clock, goes on with the roll clock, and stops with the tempo clock (Fig. 14)', () => {
    const rhythm = fig4({ reading });
    rhythm.waitUntil(stepTime(24));

    const rollPulses = timesOf(rhythm.eventsOf('irq').filter(({ source }) => source === 'roll'));
    const within = rollPulses.filter((time) => time > stepTime(0) && time < stepTime(16));
    expect(within.length).toBeGreaterThanOrEqual(Math.floor((16 * STEP_MS) / ROLL_MS));
    expect(rollStrokes(rhythm)).toEqual([stepTime(0), ...within].map((time) => expect.closeTo(time + 2, -0.6)));
    expect(rhythm.peek('RLFLG', 8)).toEqual(Array(8).fill(0));
  });

  test('a roll has about half the volume of the same drum, on a channel of its own (Fig. 3(C))', () => {
    const rhythm = fig4({ reading });
    rhythm.waitUntil(stepTime(4));
    const roll = rhythm.drums.at(-1);
    rhythm.tap('PDS2');
    const hit = rhythm.drums.findLast(({ volume }) => volume !== roll.volume);

    expect([roll.instrument, hit.instrument]).toEqual([SNARE, SNARE]);
    expect(roll.volume / hit.volume).toBeCloseTo(0.5, 1);
    expect(roll.channel).not.toBe(hit.channel);
  });

  test('a roll keeps its spacing while the tempo changes (Fig. 16)', () => {
    const rhythm = fig4({ reading });
    for (const tempo of [120, 30, 77, 200, 300]) {
      rhythm.do(`set TMN ${tempo}`);
      rhythm.wait(150);
    }

    const spacings = gaps(rollStrokes(rhythm).slice(1));
    expect(spacings.length).toBeGreaterThan(10);
    for (const spacing of spacings) expect(Math.abs(spacing - ROLL_MS)).toBeLessThan(2);
  });

  test.each([20, 90, 150])('the ROLL knob spaces a roll by %i ms (step 84)', (period) => {
    const rhythm = fig4({ reading });
    rhythm.do(`set ROLL ${period}`);
    rhythm.waitUntil(stepTime(16));

    const spacings = gaps(rollStrokes(rhythm, stepTime(1)));
    expect(spacings.length).toBeGreaterThan(4);
    for (const spacing of spacings) expect(Math.abs(spacing - period)).toBeLessThan(2);
  });

  test('a roll is silent while the rhythm is stopped (step 250)', () => {
    const rhythm = powerOn('rhythm', { reading });
    rhythm.tap('PMS');
    rhythm.do('press RLS PDS2');
    rhythm.wait(500);

    expect(rhythm.drums).toHaveLength(1);
  });

  test.each(['RSS1', 'PMS'])(
    'after %s, the tempo LEDs light one to a beat, from left to right (Fig. 15)',
    (control) => {
      const rhythm = running([control], { reading });
      expect(litTempoLeds(rhythm)).toEqual([]);

      for (const step of range(0, 72)) {
        rhythm.waitUntil(stepTime(step + 0.5));
        expect(litTempoLeds(rhythm)).toEqual([`TLD${(Math.floor(step / 8) % 4) + 1}`]);
      }
    },
  );
});

describe('the tempo knob (step 80)', () => {
  /** Segments a to g of each numeral, and of a blank. */
  const NUMERALS = {
    ' ': '',
    0: 'abcdef',
    1: 'bc',
    2: 'abdeg',
    3: 'abcdg',
    4: 'bcfg',
    5: 'acdfg',
    6: 'acdefg',
    7: 'abc',
    8: 'abcdefg',
    9: 'abcdfg',
  };
  const segments = (latch: number) => [...'abcdefg'].filter((_, bit) => (latch >> bit) & 1).join('');

  test.each([30, 120, 173, 256, 300])('%i beats a minute holds to 2 parts in 10,000', (tempo) => {
    const rhythm = powerOn('rhythm');
    rhythm.do(`set TMN ${tempo}`);
    rhythm.tap(rhythmSwitch('Fig. 4'), 'SPS');
    rhythm.wait(8500);

    // The bass drum sounds every two beats.
    const hits = hitsOf(rhythm, BASS_DRUM);
    const measured = (2 * (hits.length - 1) * 60_000) / (hits.at(-1) - hits[0]);
    expect(Math.abs(measured / tempo - 1)).toBeLessThan(0.0002);
  });

  test('the digits show 120 at power-on, and then each tempo from 30 to 300', () => {
    const rhythm = powerOn('rhythm');
    const expectDigits = (tempo: number) =>
      expect([...rhythm.machine.digits()].map(segments)).toEqual(
        [...String(tempo).padStart(3)].map((n) => NUMERALS[n]),
      );

    expectDigits(120);
    for (const tempo of range(30, 300)) {
      rhythm.do(`set TMN ${tempo}`);
      rhythm.wait(5);
      expectDigits(tempo);
    }
  });
});
