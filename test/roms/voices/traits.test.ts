import { expect, test } from 'vitest';
import { VOICE_FAMILIES, VOICE_NAMES } from '../../../roms/voices/names.ts';
import { VOICE_BANK } from '../../../roms/voices/voice-bank.ts';
import { during, hertzOf, play } from '../../emulator/chips/keyboard-tone-generator-rig.ts';
import { MIDDLE_C, Spectrum, spread } from './measures.ts';

// What the acoustics of each kind of instrument lead one to expect of its voice.

const [KEYBOARDS, ORGANS, STRINGS, BRASS, , , BELLS] = VOICE_FAMILIES.map(({ voices }) => voices);

function note(name: string, seconds: number, key = MIDDLE_C, velocity = 100) {
  return play(VOICE_BANK[VOICE_NAMES.indexOf(name)], key, velocity).listen(seconds);
}

const spectrum = (samples: number[], from: number, to: number) => new Spectrum(during(samples, from, to));
const level = (samples: number[], from: number, to: number) => 10 * Math.log10(spectrum(samples, from, to).power());
const partials = (...ratios: number[]) => ratios.map((ratio) => ratio * hertzOf(MIDDLE_C));

test.each(ORGANS)('%s holds a steady level', (name) => {
  const samples = note(name, 1.5);
  expect(spread([0.3, 0.6, 0.9, 1.2].map((time) => level(samples, time, time + 0.3)))).toBeLessThan(1.5);
});

test.each([...KEYBOARDS, ...BELLS, 'Nylon guitar', 'Steel guitar', 'Harp', 'Koto', 'Banjo', 'Pizzicato'])(
  '%s speaks at once, dies away while held, and dies sooner in the treble',
  (name) => {
    const [low, high] = [48, 84]
      .map((key) => note(name, 0.8, key))
      .map((samples) => level(samples, 0, 0.2) - level(samples, 0.6, 0.8));
    expect(low).toBeGreaterThan(1);
    expect(high).toBeGreaterThan(low);
  },
);

test.each(STRINGS.filter((name) => name !== 'Pizzicato'))('%s swells and sustains', (name) => {
  const samples = note(name, 1);
  expect(level(samples, 0.7, 1) - level(samples, 0, 0.03)).toBeGreaterThan(6);
});

test.each(BRASS)("%s's overtones arrive after its lowest partials", (name) => {
  const samples = note(name, 0.12);
  const edge = (from: number, to: number) => spectrum(samples, from, to).centroid();
  expect(edge(0.05, 0.12)).toBeGreaterThan(edge(0, 0.015));
});

test.each(['Clarinet', 'Pipe flute', 'Pan pipes', 'Hollow bass', 'Square lead'])(
  '%s has weak even harmonics',
  (name) => {
    const sound = spectrum(note(name, 0.4), 0.2, 0.4);
    expect(sound.share(...partials(3, 5)) - sound.share(...partials(2, 4))).toBeGreaterThan(20);
  },
);

test.each([
  ['Oboe', 60, 900, 1400],
  ['Bassoon', 48, 250, 700],
  ['Muted trumpet', 60, 1200, 2600],
  ['Choir aah', 60, 650, 1200],
])('%s at key %i has more power from %i to %i Hz than in its fundamental', (name, key, from, to) => {
  const sound = spectrum(note(name, 0.5, key), 0.3, 0.5);
  expect(sound.power(from, to)).toBeGreaterThan(1.5 * sound.power(0, 1.5 * hertzOf(key)));
});

test.each([
  ['Vibraphone', [4, 10]],
  ['Marimba', [4, 9.8]],
  ['Xylophone', [3]],
  ['Glockenspiel', [2.756, 5.404, 8.933]],
  ['Tubular bells', [2, 3, 4.17]],
  ['Church bell', [0.5, 1.19, 2]],
  ['Music box', [6.267, 17.55]],
])('%s has modes at %j times its pitch', (name, modes) => {
  const sound = spectrum(note(name, 0.08, MIDDLE_C, 127), 0, 0.08);
  for (const hertz of partials(...modes)) expect(sound.share(hertz), `${hertz} Hz`).toBeGreaterThan(-32);
});

test("the slap bass's clank belongs to hard notes", () => {
  const [soft, hard] = [40, 127].map((velocity) => spectrum(note('Slap bass', 0.08, 40, velocity), 0, 0.08).centroid());
  expect(hard).toBeGreaterThan(2 * soft);
});

test.each(['Swell brass', 'Sweep pad', 'Fretless bass'])('%s opens up after it has spoken', (name) => {
  const samples = note(name, 0.7, 48);
  expect(spectrum(samples, 0.5, 0.7).centroid()).toBeGreaterThan(1.3 * spectrum(samples, 0, 0.04).centroid());
});
