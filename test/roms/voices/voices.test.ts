import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../emulator/base/input-error.ts';
import { SAMPLE_RATE } from '../../../emulator/chips/clock.ts';
import { keyboardVoiceSource } from '../../../roms/rhythm/includes.ts';
import { ELECTRIC_PIANO } from '../../../roms/voices/electric-piano.ts';
import { encodeVoice } from '../../../roms/voices/encode-voice.ts';
import {
  amplitude,
  cents,
  decibels,
  during,
  frequency,
  hertzOf,
  KEY_OFF,
  peak,
  play,
  sineVoice,
} from '../../emulator/chips/keyboard-tone-generator-rig.ts';
import { findTool } from '../../support/outside.ts';

describe('encodeVoice', () => {
  test('lays a voice out as the register map says', () => {
    const bytes = encodeVoice({
      name: 'Everything',
      algorithm: 3,
      feedback: 0.25,
      transpose: -12,
      tune: 25,
      volume: -6,
      brightness: 3,
      lfo: { hertz: 5, onset: 0.256, vibrato: 50, tremolo: 6, wah: 3 },
      glide: { from: -1, time: 0.064 },
      operators: [
        null,
        {
          frequency: { hertz: 275 },
          detune: -12.5,
          level: -12,
          envelope: { attack: 0.002, decay: { time: 1.024, to: -6 }, release: 0.128 },
          touch: 1.5,
          rateScaling: 0.5,
          levelScaling: { key: 60, below: 1.5, above: 6 },
        },
        null,
        null,
      ],
    });
    const signed = [...new Int8Array(bytes.buffer)];
    expect(signed.slice(0, 9)).toEqual([2, 64, -12, 64, -16, 8, 0, 0, 0]);
    expect([...bytes.slice(9, 16)]).toEqual([80, 128, 128, 64, 32, 256 - 8, 96]);
    expect([...bytes.slice(0x1c, 0x28)]).toEqual([
      0x82,
      128,
      256 - 32,
      255 - 32,
      16,
      160,
      16,
      255,
      112,
      0x64,
      60,
      0x28,
    ]);
    expect([...bytes.slice(0x10, 0x1c), ...bytes.slice(0x28)]).toEqual(new Array(36).fill(0));
  });

  test.each([
    [sineVoice({}, { algorithm: 9 }), 'Sine: algorithm is 9, but must be from 1 to 8'],
    [sineVoice({}, { transpose: 0.5 }), 'Sine: transpose is 0.5, but must be a whole number from -128 to 127'],
    [sineVoice({ level: 3 }), 'Sine: operator 1: level is 3, but must be from -95.58 to 0'],
    [sineVoice({ detune: Number.NaN }), 'Sine: operator 1: detune is NaN, but must be from -50 to 49.61'],
    [
      sineVoice({ envelope: { attack: 0, release: 1 } }),
      'Sine: operator 1: attack is 0, but must be from 0.001 to 60.1',
    ],
  ])('refuses what the chip cannot hold (%#)', (voice, message) => {
    expect(() => encodeVoice(voice)).toThrow(InputError);
    expect(() => encodeVoice(voice)).toThrow(message);
  });
});

const pasmo = findTool('pasmo');

test.skipIf(!pasmo)("pasmo assembles the keyboard's voice to its bytes", () => {
  const folder = mkdtempSync(join(tmpdir(), 'voice-'));
  try {
    writeFileSync(join(folder, 'voice.asm'), `${keyboardVoiceSource()} db VOICE_SIZE\n dw KEYBOARD_VOICE\n`);
    execFileSync('pasmo', ['voice.asm', 'voice.bin'], { cwd: folder });
    expect([...readFileSync(join(folder, 'voice.bin'))]).toEqual([...encodeVoice(ELECTRIC_PIANO), 64, 0, 0]);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

describe('the electric piano', () => {
  const OCTAVES = [36, 48, 60, 72, 84, 96];
  const partial = (samples: number[], key: number, number: number) =>
    decibels(amplitude(samples, number * hertzOf(key)) / amplitude(samples, hertzOf(key)));

  test.each(OCTAVES)('key %i peaks near 2,000 at velocity 100, and is in tune', (key) => {
    const samples = play(ELECTRIC_PIANO, key, 100).listen(1.5);
    expect(Math.abs(decibels(peak(samples) / 2000))).toBeLessThan(3);
    expect(Math.abs(cents(frequency(during(samples, 1, 1.5)) / hertzOf(key)))).toBeLessThan(2);
  });

  test('a harder blow brings out both the bark and the tine', () => {
    const [soft, hard] = [40, 120].map((velocity) => play(ELECTRIC_PIANO, 60, velocity).listen(0.1));
    for (const number of [3, 13]) expect(partial(hard, 60, number) - partial(soft, 60, number)).toBeGreaterThan(10);
  });

  test('the tine dies first, while the body rings on and never swells', () => {
    const samples = play(ELECTRIC_PIANO, 60, 100).listen(3);
    expect(partial(during(samples, 0, 0.05), 60, 13)).toBeGreaterThan(-20);
    expect(partial(during(samples, 1, 1.1), 60, 13)).toBeLessThan(-40);
    const peaks = Array.from({ length: 12 }, (_, i) => peak(during(samples, i / 4, (i + 1) / 4)));
    expect(peaks).toEqual(peaks.toSorted((a, b) => b - a));
    expect(peaks[7]).toBeGreaterThan(peaks[0] / 10);
  });

  test.each(OCTAVES)('key %i is silent a second after its release', (key) => {
    const rig = play(ELECTRIC_PIANO, key);
    rig.listen(0.1);
    expect(peak(during(rig.out('COMMAND', KEY_OFF).listen(1.1), 1, 1.1))).toBe(0);
  });

  test('from key 36 to 96, no partial folds back below 20 kHz within 60 dB of the fundamental', () => {
    for (let key = 36; key <= 96; key++) {
      const hertz = hertzOf(key);
      const samples = during(play(ELECTRIC_PIANO, key, 127).listen(0.045), 0.002, 0.045);
      const fundamental = amplitude(samples, hertz);
      // The tine's sidebands reach furthest.
      for (const number of [1, 2, 3, 4, 5, 6].flatMap((order) => [14 * order - 1, 14 * order + 1])) {
        const alias = Math.abs(number * hertz - SAMPLE_RATE * Math.round((number * hertz) / SAMPLE_RATE));
        const fromHarmonic = Math.abs(alias - hertz * Math.round(alias / hertz));
        // Closer than 150 Hz, this window cannot tell an alias from a true partial.
        if (number * hertz < SAMPLE_RATE / 2 || alias > 20_000 || fromHarmonic < 150) continue;
        expect(decibels(amplitude(samples, alias) / fundamental), `key ${key}, partial ${number}`).toBeLessThan(-60);
      }
    }
  });
});
