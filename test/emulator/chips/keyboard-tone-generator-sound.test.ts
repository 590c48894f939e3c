import { describe, expect, test } from 'vitest';
import { SAMPLE_RATE } from '../../../emulator/chips/clock.ts';
import { FORMULAS } from '../../../emulator/chips/fm/tables.ts';
import { modulationIndex, type Voice } from '../../../roms/voices/voice.ts';
import {
  amplitude,
  cents,
  decibels,
  during,
  FULL,
  frequency,
  hertzOf,
  KEY_OFF,
  peak,
  play,
  type Rig,
  sineVoice,
  steady,
} from './keyboard-tone-generator-rig.ts';

/** A level step is 0.376 dB, so a voice's level may be rounded by half of that. */
const LEVEL_ERROR = 0.25;

/** A stretch of sound after the start has died down. */
const settled = (rig: Rig) => during(rig.listen(0.25), 0.1, 0.25);
const levelOf = (rig: Rig, hertz: number) => decibels(amplitude(settled(rig), hertz) / FULL);
const levelAt = (samples: number[], seconds: number) =>
  decibels(peak(during(samples, seconds - 0.001, seconds + 0.001)) / FULL);

function expectNear(actual: number, expected: number, tolerance: number, what = '') {
  expect(Math.abs(actual - expected), `${what} ${actual} should be near ${expected}`).toBeLessThan(tolerance);
}

/** Bessel's integral. */
function bessel(order: number, x: number) {
  const angles = Array.from({ length: 200 }, (_, i) => (Math.PI * (i + 0.5)) / 200);
  return angles.reduce((sum, angle) => sum + Math.cos(order * angle - x * Math.sin(angle)), 0) / angles.length;
}

test.each(Object.entries(FORMULAS))(
  'no entry of the %s table could round another way on another engine',
  (_, table) => {
    // Engines agree to a few units in the last place. This margin is over a hundred.
    const risky = Array.from({ length: table.length }, (_, index) => table.exact(index)).filter(
      (exact) => !(Math.abs((exact % 1) - 0.5) > 1e-9 + exact * 128 * Number.EPSILON),
    );
    expect(risky).toEqual([]);
  },
);

describe('pitch', () => {
  const centsOff = (rig: Rig, hertz: number) => cents(frequency(settled(rig)) / hertz);

  test('all 128 keys are in equal temperament, with A at 440 Hz', () => {
    for (let key = 0; key < 128; key++) {
      const samples = during(play(sineVoice(), key).listen(0.3 + 4 / hertzOf(key)), 0.2, 1);
      expectNear(cents(frequency(samples) / hertzOf(key)), 0, 0.2, `key ${key}:`);
    }
  });

  test.each([
    ['a ratio', sineVoice({ frequency: { ratio: 3.25 } }), 1430],
    ['a ratio below 1', sineVoice({ frequency: { ratio: 0.5 } }), 220],
    ['detune', sineVoice({ detune: -25 }), hertzOf(68.75)],
    ['transpose and tune', sineVoice({}, { transpose: -12, tune: 25 }), hertzOf(57.25)],
    ['a fixed frequency', sineVoice({ frequency: { hertz: 990 } }, { transpose: 5 }), 990],
  ])('%s', (_, voice, hertz) => {
    expectNear(centsOff(play(voice, 69), hertz), 0, 0.2);
  });

  test.each([
    [0x00, 0x00, undefined, 67],
    [0x7f, 0x7f, undefined, 71],
    [0x00, 0x60, 12, 75],
    [0x40, 0x40, 24, 69 + (24 * 64) / 8192],
  ])('MIDI bend bytes %i, %i with range %s move key 69 to %d', (low, high, range, key) => {
    const rig = play(sineVoice(), 69);
    rig.listen(0.01);
    if (range) rig.out('BEND_RANGE', range);
    expectNear(centsOff(rig.out('BEND_LOW', low).out('BEND_HIGH', high), hertzOf(key)), 0, 0.5);
  });

  test('a bend moves only its own channel', () => {
    expectNear(centsOff(play(sineVoice(), 69).out('CHANNEL', 2).out('BEND_HIGH', 0), 440), 0, 0.2);
  });

  test('vibrato grows, and then swings either way at its speed', () => {
    const samples = play(sineVoice({}, { lfo: { hertz: 5, vibrato: 50, onset: 0.512 } }), 93).listen(0.8);
    const centsAt = (time: number) => cents(frequency(during(samples, time - 0.004, time + 0.004)) / 1760);
    expectNear(centsAt(0.25), (50 * 0.25) / 0.512, 1);
    expectNear(centsAt(0.65), 50, 1);
    expectNear(centsAt(0.75), -50, 1);
  });

  test('a glide slides evenly to the note', () => {
    const samples = play(sineVoice({}, { glide: { from: -2, time: 0.256 } }), 93).listen(0.4);
    expectNear(cents(frequency(during(samples, 0.118, 0.138)) / 1760), -100, 2);
    expectNear(cents(frequency(during(samples, 0.3, 0.4)) / 1760), 0, 0.2);
  });

  test('an operator above half the sample rate is silent, not aliased', () => {
    expect(peak(play(sineVoice({ frequency: { ratio: 2 } }), 127).listen(0.05))).toBe(0);
  });
});

describe('spectrum', () => {
  test('a lone operator is a sine, with noise and distortion 60 dB down', () => {
    const samples = settled(play(sineVoice(), 81));
    const cosine = Math.cos((2 * Math.PI * 880) / SAMPLE_RATE);
    // Any sine of this frequency obeys this recurrence, which multiplies white noise by about √6.
    const rest = samples.slice(2).map((sample, i) => sample - 2 * cosine * samples[i + 1] + samples[i]);
    const noise = Math.sqrt(rest.reduce((sum, value) => sum + value * value, 0) / rest.length / 6);
    expectNear(amplitude(samples, 880), FULL, 4);
    expect(decibels(noise / (FULL / Math.SQRT2))).toBeLessThan(-60);
  });

  test.each([Math.PI / 4, Math.PI / 2, Math.PI])(
    'the sidebands of a pair at index %d are Bessel functions',
    (index) => {
      const modulator = steady({ level: modulationIndex(index) });
      const carrier = steady({ frequency: { ratio: 12 } });
      const samples = settled(play({ name: 'Pair', algorithm: 5, operators: [modulator, carrier, null, null] }, 57));
      for (let order = -6; order <= 6; order++) {
        const expected = Math.abs(bessel(order, index));
        expectNear(amplitude(samples, 220 * (12 + order)) / FULL, expected, 0.003, `order ${order}:`);
      }
    },
  );

  test("feedback gives the harmonics of Kepler's equation, 2 Jn(nβ) / nβ", () => {
    const beta = Math.PI / 4;
    const samples = settled(play(sineVoice({}, { feedback: beta / (4 * Math.PI) }), 45));
    for (let n = 1; n <= 5; n++) {
      expectNear(amplitude(samples, 110 * n) / FULL, (2 * bessel(n, n * beta)) / (n * beta), 0.01, `harmonic ${n}:`);
    }
  });

  type Wave = (modulation?: number) => number;
  const FORMULAS_OF_ALGORITHMS: ((a: Wave, b: Wave, c: Wave, d: Wave) => number)[] = [
    (a, b, c, d) => d(c(b(a()))),
    (a, b, c, d) => d(c(a() + b())),
    (a, b, c, d) => d(a() + c(b())),
    (a, b, c, d) => d(b(a()) + c()),
    (a, b, c, d) => b(a()) + d(c()),
    (a, b, c, d) => b(a()) + c(a()) + d(a()),
    (a, b, c, d) => b(a()) + c() + d(),
    (a, b, c, d) => a() + b() + c() + d(),
  ];

  test.each([1, 2, 3, 4, 5, 6, 7, 8])('algorithm %i has the spectrum of its formula', (algorithm) => {
    const ratios = [1, 2, 3, 5];
    const [one, two, three, four] = ratios.map((ratio) => steady({ frequency: { ratio }, level: decibels(1 / 8) }));
    const samples = settled(play({ name: 'Four', algorithm, operators: [one, two, three, four] }, 57));
    const ideal = samples.map((_, i) => {
      const wave = (ratio: number): Wave => {
        const angle = (2 * Math.PI * 220 * ratio * i) / SAMPLE_RATE;
        return (modulation = 0) => Math.sin(angle + 4 * Math.PI * modulation) / 8;
      };
      return FULL * FORMULAS_OF_ALGORITHMS[algorithm - 1](wave(1), wave(2), wave(3), wave(5));
    });
    for (let n = 1; n <= 12; n++) expectNear(amplitude(samples, 220 * n), amplitude(ideal, 220 * n), 2, `${n}:`);
  });

  test('a sideband at 0 Hz leaves no DC', () => {
    const operators: Voice['operators'] = [steady({ level: modulationIndex(2), detune: 0.4 }), steady(), null, null];
    const samples = during(play({ name: 'Lopsided', algorithm: 5, operators }, 45).listen(10), 9, 10);
    expectNear(samples.reduce((sum, sample) => sum + sample, 0) / samples.length, 0, 3);
  });
});

describe('level', () => {
  test.each([
    [0, 1, 1],
    [1, 64, 64 / 127],
    [2, 32, (32 / 127) ** 2],
    [2, 127, 1],
  ])('with touch %d, velocity %i scales the amplitude by %d', (touch, velocity, scale) => {
    expectNear(levelOf(play(sineVoice({ touch }), 69, velocity), 440), decibels(scale), 0.05);
  });

  test.each([
    [36, -6],
    [60, 0],
    [78, -9],
  ])('level scaling puts key %i at %d dB', (key, level) => {
    const voice = sineVoice({ levelScaling: { key: 60, below: 3, above: 6 } });
    expectNear(levelOf(play(voice, key), hertzOf(key)), level, LEVEL_ERROR);
  });

  test('channel level and master volume multiply, each by a square law', () => {
    const rig = play(sineVoice(), 69);
    expectNear(levelOf(rig.out('LEVEL', 64), 440), 2 * decibels(64 / 127), 0.05);
    expectNear(levelOf(rig.out('VOLUME', 90), 440), 2 * decibels((64 * 90) / 127 ** 2), 0.05);
    expect(peak(settled(rig.out('VOLUME', 0)))).toBe(0);
  });

  test('while a note sounds, volume moves only its carrier and brightness only its modulator', () => {
    const modulator = steady({ level: modulationIndex(Math.PI / 4) });
    const carrier = steady({ frequency: { ratio: 12 } });
    const rig = play({ name: 'Pair', algorithm: 5, operators: [modulator, carrier, null, null] }, 57);
    rig.listen(0.01);
    const samples = settled(rig.out('INDEX', 4).out('DATA', -16, 16));
    expectNear(amplitude(samples, 220 * 12) / FULL, bessel(0, Math.PI / 2) / 2, 0.003);
    expectNear(amplitude(samples, 220 * 13) / FULL, bessel(1, Math.PI / 2) / 2, 0.003);
  });

  test('tremolo dips the carriers, and wah the modulators', () => {
    const tremolo = play(sineVoice({}, { lfo: { hertz: 5, tremolo: 12, wah: 20 } }), 93).listen(0.4);
    expectNear(levelAt(tremolo, 0.25), 0, LEVEL_ERROR);
    expectNear(levelAt(tremolo, 0.35), -12, LEVEL_ERROR);

    const operators: Voice['operators'] = [steady(), steady(), null, null];
    const rig = play({ name: 'Wah', algorithm: 5, lfo: { hertz: 5, wah: 20 }, operators }, 60);
    rig.listen(0.15);
    expect(rig.chip.inspect(1).operators[0].decibels).toBeCloseTo(-20, 0);
    expect(rig.chip.inspect(1).operators[1].decibels).toBeCloseTo(0, 0);
  });
});

describe('envelope', () => {
  // Powers of two milliseconds have exact time codes.
  const envelope = { attack: 0.128, decay: { time: 0.512, to: -12 }, fade: 4.096, release: 0.256 };
  const decayEnd = 0.128 + (0.512 * 12) / 60;

  test('rises as a quarter sine, decays, fades and is released at its stated speeds', () => {
    const rig = play(sineVoice({ envelope }), 96);
    rig.listen(decayEnd + 0.4096);
    rig.out('COMMAND', KEY_OFF).listen(0.1);
    expectNear(levelAt(rig.samples, 0.064), decibels(Math.SQRT1_2), 0.3);
    expectNear(levelAt(rig.samples, 0.128), 0, 0.3);
    expectNear(levelAt(rig.samples, 0.128 + 0.0512), -6, 0.3);
    expectNear(levelAt(rig.samples, decayEnd + 0.2048), -15, 0.3);
    expectNear(levelAt(rig.samples, decayEnd + 0.4096 + 0.064), -18 - 15, 0.5);
  });

  test('with no fade it holds; after its release the output is exactly 0 and the channel idle', () => {
    const rig = play(sineVoice({ envelope: { ...envelope, fade: undefined } }), 96);
    expectNear(levelAt(rig.listen(5), 4.9), -12, LEVEL_ERROR);
    rig.out('COMMAND', KEY_OFF).listen(0.4);
    expect(rig.chip.inspect(1).mode).toBe('idle');
    expect(peak(rig.listen(0.1))).toBe(0);
  });

  test('a key-off during the attack releases from the level reached', () => {
    const rig = play(sineVoice({ envelope }), 96);
    rig.listen(0.128 / 3);
    expectNear(levelAt(rig.out('COMMAND', KEY_OFF).listen(0.1), 0.064), decibels(0.5) - 15, 0.5);
  });

  const falling = { attack: 0.001, fade: 4.096, release: 4.096 };

  test.each([
    [60, -3],
    [84, -6],
    [108, -12],
  ])('with times halving every two octaves, key %i falls to %d dB in 0.2 s', (key, level) => {
    const voice = sineVoice({ frequency: { hertz: 2200 }, envelope: falling, rateScaling: 0.5 });
    expectNear(levelAt(play(voice, key).listen(0.25), 0.2048), level, LEVEL_ERROR);
  });

  test('the three shifts each double a time in 16 steps', () => {
    const rig = play(sineVoice({ envelope }), 96).out('INDEX', 6).out('DATA', 16, -16, 32);
    const held = rig.listen(0.256 + 0.0512);
    expectNear(levelAt(held, 0.128), decibels(Math.SQRT1_2), 0.3);
    expectNear(levelAt(held, 0.256 + 0.0256), -6, 0.5);
    expectNear(levelAt(rig.out('COMMAND', KEY_OFF).listen(0.3), 0.256), -12 - 15, 0.5);
  });

  test('a stream of writes does not hurry it', () => {
    const rig = play(sineVoice({ envelope: falling }), 96);
    while (rig.t < 3_000_000) rig.out('BEND_HIGH', 0x40).wait(700);
    expectNear(levelAt(rig.samples, 0.4096), -6, LEVEL_ERROR);
  });

  test('a fast fall has no zipper noise at the rate of the control steps', () => {
    const samples = play(sineVoice({ envelope: { ...falling, fade: 0.128 } }), 105).listen(0.04);
    const sideband = amplitude(samples, 3520 + SAMPLE_RATE / 32);
    // In stairs of 32 frames it would be 40 dB down.
    expect(decibels(sideband / amplitude(samples, 3520))).toBeLessThan(-70);
  });
});
