import { readdirSync, readFileSync } from 'node:fs';
import FFT from 'fft.js';
import { describe, expect, test } from 'vitest';
import { SAMPLE_RATE } from '../../../emulator/chips/clock.ts';
import { readWave } from '../../../emulator/chips/wave-rom-format.ts';
import { cosine, exponential, sine, squareRoot } from '../../../roms/drums/arithmetic.ts';
import { KIT } from '../../../roms/drums/kit.ts';
import { type DrumName, instrumentCode, SOUNDS } from '../../../roms/drums/names.ts';
import { playedFrames } from '../../../roms/drums/recipe.ts';
import { buildWaveRom } from '../../../roms/drums/wave-rom.ts';
import { rig } from '../../emulator/chips/rhythm-tone-generator-rig.ts';

const ROM = buildWaveRom();

/** A sound at full volume, from the chip, up to the frame in which its channel falls silent. */
function play(sound: DrumName) {
  const { chip, keyOn, runTo, samples } = rig(ROM);
  keyOn(1, instrumentCode(sound), 255, 0);
  do runTo((samples.length + 1) * 128);
  while (chip.channel(1).sounding);
  return samples;
}

const PLAYED = Object.fromEntries(SOUNDS.map((sound) => [sound, play(sound)]));

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const peak = (values: number[]) => values.reduce((highest, value) => Math.max(highest, Math.abs(value)), 0);
const energy = (values: number[]) => sum(values.map((value) => value * value));
const decibels = (ratio: number) => 10 * Math.log10(ratio);
const during = (sound: DrumName, fromMs: number, toMs: number) =>
  PLAYED[sound].slice((fromMs * SAMPLE_RATE) / 1000, (toMs * SAMPLE_RATE) / 1000);

const SIZE = 32_768;
const BIN_HZ = SAMPLE_RATE / SIZE;
const fft = new FFT(SIZE);

/** Power in each bin, over the first 0.7 s at most. */
function spectrum(samples: number[]) {
  const out = fft.createComplexArray();
  fft.realTransform(
    out,
    Float64Array.from({ length: SIZE }, (_, n) => samples[n] ?? 0),
  );
  return Array.from({ length: SIZE / 2 }, (_, bin) => out[2 * bin] ** 2 + out[2 * bin + 1] ** 2);
}

const SPECTRA = Object.fromEntries(SOUNDS.map((sound) => [sound, spectrum(PLAYED[sound])]));

const band = (power: number[], low: number, high: number) => power.slice(low / BIN_HZ, high / BIN_HZ);
const share = (sound: DrumName, low: number, high: number) =>
  sum(band(SPECTRA[sound], low, high)) / sum(SPECTRA[sound]);
const centroid = (power: number[]) => sum(power.map((value, bin) => value * bin * BIN_HZ)) / sum(power);
const strongest = (power: number[]) => power.indexOf(peak(power)) * BIN_HZ;

describe('the build', () => {
  test('fits 256 KiB, and gives the same bytes again', () => {
    expect(ROM.length).toBeLessThanOrEqual(256 * 1024);
    expect(Buffer.from(buildWaveRom()).equals(ROM)).toBe(true);
  });

  test('uses nothing that ECMAScript lets an engine approximate', () => {
    const exact = /^Math\.(abs|ceil|floor|round|sign|min|max|imul|PI|LN10|SQRT1_2)$/;
    for (const file of readdirSync('roms/drums')) {
      const code = readFileSync(`roms/drums/${file}`, 'utf8').replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, '');
      const inexact = (code.match(/Math\.\w+|\*\*/g) ?? []).filter((use) => !exact.test(use));
      expect(inexact, file).toEqual([]);
    }
  });

  test('has arithmetic that agrees with the built-in functions', () => {
    for (let x = -20; x < 20; x += 0.173) {
      expect(sine(x)).toBeCloseTo(Math.sin(2 * Math.PI * x), 10);
      expect(cosine(x)).toBeCloseTo(Math.cos(2 * Math.PI * x), 10);
      expect(exponential(x) / Math.exp(x)).toBeCloseTo(1, 10);
      expect(squareRoot(Math.exp(x)) / Math.exp(x / 2)).toBeCloseTo(1, 10);
    }
  });
});

describe.each(SOUNDS)('%s', (sound) => {
  const samples = PLAYED[sound];

  test('lasts as long as its recipe says', () => {
    expect(samples.length).toBe(playedFrames(KIT[sound]));
    expect(samples.length / SAMPLE_RATE).toBeCloseTo(KIT[sound].seconds, 2);
  });

  test("uses its channel's range without reaching the limit of 4,080", () => {
    expect(peak(samples)).toBeGreaterThan(3000);
    expect(peak(samples)).toBeLessThan(4080);
  });

  test('speaks within 5 ms', () => {
    expect(peak(during(sound, 0, 5))).toBeGreaterThan(peak(samples) / 10);
  });

  test('ends without a click: its last millisecond is 60 dB down', () => {
    expect(peak(samples.slice(-SAMPLE_RATE / 1000))).toBeLessThanOrEqual(peak(samples) / 1000);
  });

  test('has no DC offset: its mean is 60 dB down', () => {
    expect(Math.abs(sum(samples) / samples.length)).toBeLessThan(peak(samples) / 1000);
  });

  test('has audible images of its stored wave at least 40 dB down', () => {
    const storedHz = (readWave(ROM, instrumentCode(sound)).rate / 16) * SAMPLE_RATE;
    expect(decibels(share(sound, storedHz - KIT[sound].bandwidth, 19_000))).toBeLessThan(-40);
  });
});

describe('the kit', () => {
  test('does not clip with one sound on all eight channels at once', () => {
    const loudest = SOUNDS.toSorted((a, b) => peak(PLAYED[b]) - peak(PLAYED[a]))[0];
    const { keyOn, runTo, samples } = rig(ROM);
    for (let channel = 1; channel <= 8; channel++) keyOn(channel, instrumentCode(loudest), 255, 0);
    runTo(PLAYED[loudest].length * 128);
    expect(peak(samples)).toBe(8 * peak(PLAYED[loudest]));
    expect(peak(samples)).toBeLessThan(0x8000);
  });

  test.each<DrumName[]>([
    ['bassDrum', 'lowTom', 'midTom', 'highTom'],
    ['lowConga', 'conga', 'muteConga', 'lowBongo', 'highBongo'],
    ['cowbell', 'lowAgogo', 'highAgogo'],
    ['woodBlock', 'claves'],
  ])('rises in pitch, by a whole tone or more, from %s', (...sounds) => {
    const pitches = sounds.map((sound) => strongest(SPECTRA[sound]));
    for (let n = 1; n < pitches.length; n++) expect(pitches[n] / pitches[n - 1], sounds[n]).toBeGreaterThan(1.12);
  });

  test.each<DrumName[]>([
    ['bassDrum', 'conga', 'lowTimbale', 'highTimbale', 'snare', 'crash', 'splash', 'closedHat'],
    ['cowbell', 'rideBell', 'triangle'],
    ['clap', 'guiro', 'maracas', 'tambourine'],
  ])('grows brighter from %s', (...sounds) => {
    expect(sounds.toSorted((a, b) => centroid(SPECTRA[a]) - centroid(SPECTRA[b]))).toEqual(sounds);
  });

  test('has no two sounds alike: they differ by 3 dB in the average third of an octave, or by half in length', () => {
    const thirds = Array.from({ length: 24 }, (_, n) => 50 * 2 ** (n / 3));
    const profiles = SOUNDS.map((sound) => thirds.map((hz) => decibels(share(sound, hz, hz * 2 ** (1 / 3)))));
    for (const [a, first] of SOUNDS.entries()) {
      for (const [b, second] of SOUNDS.slice(0, a).entries()) {
        const difference = Math.sqrt(energy(profiles[a].map((level, n) => level - profiles[b][n])) / thirds.length);
        const lengths = [PLAYED[first].length, PLAYED[second].length];
        expect(difference > 3 || Math.max(...lengths) > 1.5 * Math.min(...lengths), `${first}, ${second}`).toBe(true);
      }
    }
  });
});

describe('character', () => {
  test('the bass drum has a body below 100 Hz, and a beater that is soon gone', () => {
    expect(share('bassDrum', 35, 100)).toBeGreaterThan(0.5);
    const beater = (fromMs: number) => {
      const samples = during('bassDrum', fromMs, fromMs + 20);
      const tapered = samples.map((sample, n) => sample * Math.sin((Math.PI * n) / samples.length) ** 2);
      return sum(band(spectrum(tapered), 1500, 6000));
    };
    expect(decibels(beater(0) / beater(60))).toBeGreaterThan(15);
  });

  test('the snare has both a drum and wires', () => {
    expect(share('snare', 150, 400)).toBeGreaterThan(0.25);
    expect(share('snare', 2000, 12_000)).toBeGreaterThan(0.15);
  });

  test.each<DrumName>(['highTom', 'midTom', 'lowTom'])('%s falls in pitch by a semitone or more', (sound) => {
    const pitchDuring = (fromMs: number, toMs: number) => strongest(spectrum(during(sound, fromMs, toMs)));
    expect(pitchDuring(0, 60) / pitchDuring(200, 400)).toBeGreaterThan(1.06);
  });

  test.each<DrumName>(['openHat', 'crash', 'splash', 'ride'])('%s is neither a few tones nor plain noise', (sound) => {
    const power = band(SPECTRA[sound], 3000, 8000).toSorted((a, b) => b - a);
    const inStrongestTenth = sum(power.slice(0, power.length / 10)) / sum(power);
    // The bins of noise are spread exponentially, which puts (1 + ln 10) ÷ 10 = 0.33 in the strongest tenth.
    expect(inStrongestTenth).toBeGreaterThan(0.4);
    expect(power[0] / sum(power)).toBeLessThan(0.1);
  });

  test('the crash darkens as it dies', () => {
    const brightness = (fromMs: number) => centroid(spectrum(during('crash', fromMs, fromMs + 300)));
    expect(brightness(1000)).toBeLessThan(0.8 * brightness(0));
  });

  test('the clap is several bursts', () => {
    const levels = Array.from({ length: 16 }, (_, n) => energy(during('clap', 3 * n, 3 * n + 3)));
    const rises = levels.filter((level, n) => n > 0 && level > 2 * levels[n - 1]);
    expect(rises.length).toBeGreaterThanOrEqual(2);
  });
});
