import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { KIT } from '../../../roms/drums/kit.ts';
import { type DrumName, instrumentCode, SOUND_NAMES, SOUNDS } from '../../../roms/drums/names.ts';
import { rhythmDataSource } from '../../../roms/rhythm/includes.ts';
import { RHYTHM_NAMES, type RhythmName } from '../../../roms/rhythm/names.ts';
import { type DrumGrid, parseGrid } from '../../../roms/rhythm/pattern.ts';
import { findTool } from '../../support/outside.ts';

const SOURCE = rhythmDataSource();

/** The operands under each label. */
const TABLES = Object.fromEntries(
  [...SOURCE.replace(/;.*/g, '').matchAll(/^(\w+):\n((?: +d[bw] .*\n)+)/gm)].map(([, label, rows]) => [
    label,
    rows.split(/\s+d[bw]\s+|,/).flatMap((operand) => operand.trim() || []),
  ]),
);

const bytes = (label: string) => TABLES[label].map((text) => Number.parseInt(text, text.endsWith('h') ? 16 : 10));
const range = (from: number, to: number) => Array.from({ length: to - from }, (_, n) => from + n);

function tracksOf(rhythm: RhythmName) {
  const block = bytes(TABLES.RPMEM[RHYTHM_NAMES.indexOf(rhythm)]);
  return range(0, block.length / 10).map((track) => {
    const [code, roll, ...cells] = block.slice(10 * track, 10 * track + 10);
    return { code, roll, steps: range(0, 64).filter((step) => (cells[step >> 3] >> (step & 7)) & 1) };
  });
}

const stepsOf = (rhythm: RhythmName, sound: DrumName) =>
  tracksOf(rhythm).find(({ code, roll }) => code === instrumentCode(sound) && !roll)?.steps;

describe('the tables of Fig. 3', () => {
  const pasmo = findTool('pasmo');

  test.skipIf(!pasmo)('assemble with pasmo', () => {
    const folder = mkdtempSync(join(tmpdir(), 'tokkyo-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'data.asm'), SOURCE);
    execFileSync(pasmo as string, ['data.asm', 'data.bin'], { cwd: folder });
    const tracks = bytes('PTNNUM').reduce((sum, count) => sum + count);
    expect(readFileSync(join(folder, 'data.bin'))).toHaveLength(32 + 64 + 16 + 16 + 32 + 10 * tracks + 47);
  });

  test('a truncate value covers its sound, with less than a tick to spare', () => {
    const values = bytes('TRUNCATE_VALUES');
    expect(values).toHaveLength(32);
    for (const [index, sound] of SOUNDS.entries()) {
      const spareMs = 20 * values[index] - 1000 * KIT[sound].seconds;
      expect(spareMs, sound).toBeGreaterThanOrEqual(0);
      // A wave is a whole number of blocks, which adds up to 2 ms.
      expect(spareMs, sound).toBeLessThan(22);
    }
  });

  test('a roll has half the volume of a normal stroke', () => {
    const values = bytes('VOLUME_VALUES');
    expect(values).toHaveLength(64);
    for (let n = 0; n < 64; n += 2) {
      expect(values[n + 1]).toBeGreaterThan(0);
      expect(values[n]).toBeLessThanOrEqual(255);
      expect(Math.abs(values[n] - 2 * values[n + 1])).toBeLessThanOrEqual(1);
    }
  });

  test('rhythm 1 has 16 tracks, rhythm 2 has 9 and the last has 3', () => {
    const counts = bytes('PTNNUM');
    expect([counts[0], counts[1], counts[15]]).toEqual([16, 9, 3]);
    expect(RHYTHM_NAMES.map((name) => tracksOf(name).length)).toEqual(counts);
  });

  test('the waltz has 48 steps and nothing after them; the rest have 64', () => {
    expect(bytes('PTNLEN')).toEqual(RHYTHM_NAMES.map((name) => (name === 'Waltz' ? 48 : 64)));
    expect(Math.max(...tracksOf('Waltz').flatMap(({ steps }) => steps))).toBeLessThan(48);
  });

  test('General MIDI keys 35 to 81 reach all 32 sounds, each at its own key', () => {
    const codes = bytes('GM_DRUMS');
    expect(codes).toHaveLength(47);
    expect(new Set(codes)).toEqual(new Set(range(1, 33)));
    const keys = { bassDrum: 36, snare: 38, closedHat: 42, openHat: 46, crash: 49, ride: 51, conga: 63, triangle: 81 };
    for (const [sound, key] of Object.entries(keys)) expect(codes[key - 35]).toBe(instrumentCode(sound as DrumName));
  });
});

test('docs/reference/sounds.md lists each sound as it is built', () => {
  const manual = readFileSync('docs/reference/sounds.md', 'utf8');
  for (const sound of SOUNDS) {
    const code = instrumentCode(sound);
    const keys = range(35, 82).filter((key) => bytes('GM_DRUMS')[key - 35] === code);
    const cells = [code, SOUND_NAMES[sound], KIT[sound].seconds.toFixed(2), KIT[sound].bits, keys.join(', ')];
    expect(manual).toContain(`| ${cells.join(' | ')} |`);
  }
});

describe('the rhythms', () => {
  test('the last is Fig. 4', () => {
    expect(tracksOf('Fig. 4')).toEqual([
      { code: 1, roll: 0, steps: [0, 16, 32, 48] },
      { code: 2, roll: 0, steps: [8, 24, 40, 56] },
      { code: 2, roll: 1, steps: [...range(0, 16), ...range(32, 48)] },
    ]);
  });

  test('at 120 beats a minute, Carnival wants more than eight channels in each bar', () => {
    const stepMs = 500 / 8;
    const truncate = bytes('TRUNCATE_VALUES');
    // A counter may lose its first tick at once.
    const surelySounding = (now: number) =>
      tracksOf('Carnival').filter(({ code, steps }) =>
        steps.some((step) => step <= now && (now - step) * stepMs < 20 * (truncate[code - 1] - 1)),
      ).length;
    expect(Math.max(...range(0, 32).map(surelySounding))).toBeGreaterThan(8);
    expect(Math.max(...range(32, 64).map(surelySounding))).toBeGreaterThan(8);
  });

  // Beats count from 1 to 8 over the two bars.
  test.each<[RhythmName, DrumName, string, number[]]>([
    ['Rumba', 'claves', 'the 3-2 son clave', [1, 2.5, 4, 6, 7]],
    ['Bossa nova', 'sideStick', 'the bossa clave', [1, 2.5, 4, 6, 7.5]],
    ['Reggae', 'bassDrum', 'the one drop', [3, 7]],
    ['Rock', 'snare', 'a backbeat', [2, 4, 6, 8]],
    ['Disco', 'bassDrum', 'four on the floor', range(1, 9)],
    ['Tango', 'bassDrum', 'four beats, then the habanera', [1, 2, 3, 4, 5, 6.5, 7, 8]],
    ['Cha-cha', 'conga', 'open tones on 4 and 4-and', [4, 4.5, 8, 8.5]],
    ['Waltz', 'snare', 'beats 2 and 3', [2, 3, 5, 6]],
  ])('%s: %s plays %s', (rhythm, sound, _, beats) => {
    expect(stepsOf(rhythm, sound)).toEqual(beats.map((beat) => (beat - 1) * 8));
  });

  test('in all but Fig. 4, the second bar differs from the first', () => {
    const repeats = (name: RhythmName) => {
      const bar = bytes('PTNLEN')[RHYTHM_NAMES.indexOf(name)] / 2;
      return tracksOf(name).every(({ steps }) => steps.every((step) => steps.includes((step + bar) % (2 * bar))));
    };
    expect(RHYTHM_NAMES.filter(repeats)).toEqual(['Fig. 4']);
  });
});

describe('a bad grid', () => {
  const beats = (count: number, beat = 'x.......') => `${beat} `.repeat(count);

  test.each<[Record<string, string>, string]>([
    [{}, 'has 0 tracks; a rhythm has 1 to 16'],
    [Object.fromEntries(SOUNDS.slice(0, 17).map((sound) => [sound, beats(8)])), 'has 17 tracks'],
    [{ gong: beats(8) }, 'gong: is not a sound'],
    [{ snare: `${beats(7)} x......` }, 'snare: beat 8 is "x......"; a beat is 8 steps'],
    [{ snare: beats(8, 'X.......') }, 'snare: beat 1 is "X......."'],
    [{ snare: beats(4) }, 'snare: has 4 beats; a track is two bars of 3 or of 4'],
    [{ snare: beats(8), clap: beats(6) }, 'clap: has 48 steps, but snare has 64'],
    [{ snare: beats(8, '........') }, 'snare: never sounds'],
    [{ snareRoll: beats(6, 'xxxxxxxx') }, 'snareRoll: never stops'],
  ])('is refused, with the place and the cause (%#)', (grid, message) => {
    expect(() => parseGrid('Polka', grid as DrumGrid)).toThrow(`rhythm Polka: ${message}`);
  });
});
