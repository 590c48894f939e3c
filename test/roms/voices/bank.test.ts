import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ELECTRIC_PIANO } from '../../../roms/voices/electric-piano.ts';
import { encodeVoice } from '../../../roms/voices/encode-voice.ts';
import { VOICE_FAMILIES, VOICE_NAMES } from '../../../roms/voices/names.ts';
import { VOICE_BANK, voiceBankSource } from '../../../roms/voices/voice-bank.ts';
import {
  decibels,
  differences,
  during,
  FULL,
  hertzOf,
  KEY_OFF,
  peak,
  play,
  Rig,
  sineVoice,
  steady,
} from '../../emulator/chips/keyboard-tone-generator-rig.ts';
import { findTool } from '../../support/outside.ts';
import {
  aliasing,
  edit,
  heldNote,
  loudness,
  MIDDLE_C,
  nearestNeighbours,
  OCTAVES,
  Spectrum,
  spread,
  tuning,
  UPPER_KEYS,
} from './measures.ts';

test('eight families of eight start with the electric piano, under names that fit the LCD', () => {
  expect(VOICE_FAMILIES.map(({ voices }) => voices.length)).toEqual(new Array(8).fill(8));
  expect(VOICE_BANK.map(({ name }) => name)).toEqual(VOICE_NAMES);
  expect(VOICE_BANK[0]).toBe(ELECTRIC_PIANO);
  expect(new Set(VOICE_NAMES).size).toBe(64);
  for (const name of VOICE_NAMES) expect(name).toMatch(/^[A-Za-z -]{1,14}$/);
});

test('the docs list every voice by its number', () => {
  const page = readFileSync('docs/reference/voices.md', 'utf8');
  expect(VOICE_NAMES.filter((name, index) => !page.includes(` ${index + 1} ${name}`))).toEqual([]);
});

test.skipIf(!findTool('pasmo'))('pasmo assembles the voices in order at TPMEM', () => {
  const folder = mkdtempSync(join(tmpdir(), 'voices-'));
  try {
    writeFileSync(join(folder, 'bank.asm'), `${voiceBankSource()} db VOICE_SIZE,VOICE_COUNT\n dw TPMEM\n`);
    execFileSync('pasmo', ['bank.asm', 'bank.bin'], { cwd: folder });
    const voices = VOICE_BANK.flatMap((voice) => [...encodeVoice(voice)]);
    expect([...readFileSync(join(folder, 'bank.bin'))]).toEqual([...voices, 64, 64, 0, 0]);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

describe('the measurements', () => {
  test('a full-scale sine near 1 kHz is −3 LUFS, as BS.1770 has it', () => {
    expect(loudness(heldNote(sineVoice(), 83, 127)) + decibels(32768 / FULL)).toBeCloseTo(-3, 0);
  });

  test.each(OCTAVES)('a detuned sine is found out at key %i', (key) => {
    expect(tuning(heldNote(sineVoice({ detune: 12.5 }), key, 127), key).error).toBeCloseTo(12.5, 0);
  });

  test('a sideband that folds has the share that its Bessel function gives', () => {
    // At key 96 partial 14 folds to 17.6 kHz. An index of 0.2 gives it J1 = 0.0995, and partial 20 little.
    const pair = [steady({ frequency: { ratio: 6 }, level: -36 }), steady({ frequency: { ratio: 8 } })];
    const voice = sineVoice({}, { algorithm: 5, operators: [pair[0], pair[1], null, null] });
    expect(aliasing(voice, 96)).toBeCloseTo(-20, 0);
  });
});

test('at middle C the voices are within 3 dB of each other', () => {
  expect(spread(VOICE_BANK.map((voice) => loudness(heldNote(voice, MIDDLE_C, 100))))).toBeLessThan(3);
});

test('no two voices are within 5 dB of each other in spectrum and envelope', () => {
  expect(nearestNeighbours(VOICE_BANK).filter(({ distance }) => distance < 5)).toEqual([]);
});

describe.each(VOICE_BANK)('$name', (voice) => {
  test('is in tune, even and within an eighth of full scale from key 36 to 96', () => {
    const levels = OCTAVES.map((key) => {
      const samples = heldNote(voice, key, 127);
      const { error, share } = tuning(samples, key);
      expect(Math.abs(error), `cents at key ${key}`).toBeLessThan(5);
      expect(share, `fundamental of key ${key}`).toBeGreaterThan(-20);
      // So eight notes cannot clip, even if their peaks meet.
      expect(peak(samples), `peak of key ${key}`).toBeLessThan(32768 / 8);
      return loudness(samples);
    });
    // The electric piano is level in its peaks rather than in its loudness.
    expect(spread(levels)).toBeLessThan(voice === ELECTRIC_PIANO ? 7 : 5);
  });

  test('has no alias within 50 dB of the note', () => {
    // Near the top each key counts, because an operator aliases most just before it falls silent.
    const keys = UPPER_KEYS.filter((key) => key % 4 === 0 || key > 88);
    expect(keys.filter((key) => !(aliasing(voice, key) < -50))).toEqual([]);
  });

  test('is louder and brighter when played harder', () => {
    const [soft, hard] = [40, 127].map((velocity) => play(voice, MIDDLE_C, velocity).listen(0.25));
    const [dull, bright] = [soft, hard].map((samples) => new Spectrum(samples).centroid());
    expect(loudness(hard) - loudness(soft)).toBeGreaterThan(4);
    expect(loudness(hard) - loudness(soft)).toBeLessThan(14);
    expect(bright).toBeGreaterThan(dull);
  });

  test('leaves the editing bytes at zero, with room for 3 dB more volume or brightness', () => {
    expect([...encodeVoice(voice).slice(2, 9)]).toEqual(new Array(7).fill(0));
    for (const operator of voice.operators) expect(operator?.level ?? -96).toBeLessThanOrEqual(-3);
    const [plain, louder, brighter] = [
      new Rig().load(voice),
      edit(new Rig().load(voice), 'volume', 8),
      edit(new Rig().load(voice), 'brightness', 8),
    ].map((rig) => edit(rig, 'attackShift', -64).keyOn(MIDDLE_C).listen(0.04));
    expect(decibels(peak(louder) / peak(plain))).toBeCloseTo(3, 0);
    const treble = (samples: number[]) => new Spectrum(differences(samples)).power();
    expect(treble(brighter)).toBeGreaterThan(treble(plain));
  });

  // The lowest key has the longest release, and the smooth wave in which a click shows most.
  test('starts and ends without a click, and is silent within 5 s of key-off', () => {
    const rig = play(voice, 36);
    const held = rig.listen(0.3);
    expect(peak(during(held, 0, 0.0001))).toBeLessThan(peak(held) / 10);

    const tail = rig.out('COMMAND', KEY_OFF).listen(0.02);
    const cycles = during(held, 0.3 - 2 / hertzOf(36), 0.3);
    expect(peak(differences([...cycles.slice(-1), ...tail]))).toBeLessThan(1.5 * peak(differences(cycles)));

    let seconds = 0;
    while (seconds < 5 && peak(rig.listen(0.1)) > 0) seconds += 0.1;
    expect(seconds).toBeLessThan(5);
    const end = rig.samples.findLastIndex((sample) => sample !== 0);
    expect(peak(rig.samples.slice(end - 100))).toBeLessThanOrEqual(2);
  });
});
