import { describe, expect, test } from 'vitest';
import { SOUNDS } from '../../../roms/drums/names.ts';
import { compileChart } from '../../../roms/sequencer/chord-chart.ts';
import { drumChannel, generalMidiKey } from '../../../roms/sequencer/drum-map.ts';
import { DEGREES, HARMONIES, LOWEST_KEYS, rootKeys, semitonesOf } from '../../../roms/sequencer/harmony.ts';
import { parseStyle } from '../../../roms/sequencer/notation.ts';
import { CHORD_SUFFIXES } from '../../../roms/sequencer/sequence-bytes.ts';
import { FACTORY_SEQUENCES } from '../../../roms/sequencer/sequences.ts';
import { STYLE_NAMES } from '../../../roms/sequencer/style.ts';
import { styleSource } from '../../../roms/sequencer/style-source.ts';
import { STYLES } from '../../../roms/sequencer/styles.ts';

const pitchClass = (key: number) => ((key % 12) + 12) % 12;
const NOTES = 'C Db D Eb E F Gb G Ab A Bb B'.split(' ');
const spelt = (names: string) => names.split(' ').map((name) => NOTES.indexOf(name));

/** Each chord on C, and the scale that goes with it. */
const THEORY = {
  '': { chord: spelt('C E G'), scale: spelt('C D E F G A B') },
  m: { chord: spelt('C Eb G'), scale: spelt('C D Eb F G Ab Bb') },
  7: { chord: spelt('C E G Bb'), scale: spelt('C D E F G A Bb') },
  m7: { chord: spelt('C Eb G Bb'), scale: spelt('C D Eb F G Ab Bb') },
  maj7: { chord: spelt('C E G B'), scale: spelt('C D E F G A B') },
  dim: { chord: spelt('C Eb Gb'), scale: spelt('C D Eb F Gb Ab A B') },
  aug: { chord: spelt('C E Ab'), scale: spelt('C D E Gb Ab Bb') },
  sus4: { chord: spelt('C F G'), scale: spelt('C D F G A Bb') },
};

const onLine = (hits, line: string) => hits.filter((hit) => hit.line === line);
const intervalOf = (hit, suffix) => semitonesOf(DEGREES[hit.sound], suffix);
const isAlwaysInChord = (hit) =>
  CHORD_SUFFIXES.every((suffix) => THEORY[suffix].chord.includes(pitchClass(intervalOf(hit, suffix))));

describe('harmony', () => {
  test.each(CHORD_SUFFIXES)('C%s has its tones, and every degree is in its scale', (suffix) => {
    expect(HARMONIES[suffix].tones).toEqual(THEORY[suffix].chord);
    for (const degree of DEGREES) {
      const allowed = THEORY[suffix][/[26]/.test(degree) ? 'scale' : 'chord'];
      expect(allowed, degree).toContain(pitchClass(semitonesOf(degree, suffix)));
    }
  });

  test('marks move a degree by octaves', () => {
    expect(['3,', '3', "3'", "1''"].map((degree) => semitonesOf(degree, 'm'))).toEqual([-9, 3, 15, 24]);
  });

  test("roots fold into the part's octave", () => {
    expect(rootKeys(33)).toEqual([36, 37, 38, 39, 40, 41, 42, 43, 44, 33, 34, 35]);
  });
});

describe.each(STYLE_NAMES)('the style %s', (name) => {
  const bars = parseStyle(STYLES[name]).map(({ hits }) => hits);
  const [main, fills, lastBar] = [bars.slice(0, 2), bars.slice(2, 5), bars[6]];
  const melodic = bars.flat().filter(({ line }) => line === 'bass' || line === 'riff');

  test('opens every bar with a drum and the root in the bass', () => {
    for (const hits of bars) {
      expect(hits.some(({ clock, gate }) => clock === 0 && gate === 0)).toBe(true);
      const [first] = onLine(hits, 'bass');
      expect([first.clock, pitchClass(intervalOf(first, 'm7'))]).toEqual([0, 0]);
    }
  });

  test('sounds the chord in both halves of each main bar and fill, first by beat 2', () => {
    for (const hits of [...main, ...fills]) {
      const chords = onLine(hits, 'chord');
      expect(chords[0].clock).toBeLessThanOrEqual(8);
      expect(chords.some(({ clock, gate }) => clock + gate > 16)).toBe(true);
    }
  });

  test('holds no passing note for longer than a beat, and has none on the first beat', () => {
    const passing = melodic.filter((hit) => !isAlwaysInChord(hit));
    expect(passing.filter(({ clock, gate }) => clock === 0 || gate > 8)).toEqual([]);
  });

  test("keeps the bass to a bass guitar's compass, and the riff to three octaves, on every chord", () => {
    const compass = { bass: [28, 59], riff: [48, 85] };
    for (const line of ['bass', 'riff']) {
      const intervals = onLine(melodic, line).flatMap((hit) => CHORD_SUFFIXES.map((suffix) => intervalOf(hit, suffix)));
      const roots = rootKeys(LOWEST_KEYS[line]);
      // The fifth of a diminished chord on A is the one note below the open E.
      const slack = line === 'bass' ? 1 : 0;
      expect(Math.min(...roots) + Math.min(...intervals) + slack).toBeGreaterThanOrEqual(compass[line][0]);
      expect(Math.max(...roots) + Math.max(...intervals)).toBeLessThanOrEqual(compass[line][1]);
    }
  });

  test('has fills that differ from the main bars and from each other, even when entered on beat 4', () => {
    const lastBeats = [...main, ...fills].map((hits) =>
      hits
        .flatMap(({ line, clock }) => (clock >= 24 ? `${clock} ${line}` : []))
        .sort()
        .join(),
    );
    for (const fill of lastBeats.slice(2)) expect(lastBeats.filter((beat) => beat === fill)).toHaveLength(1);
  });

  test('ends on the root, with every part ringing into the last beat', () => {
    expect(onLine(lastBar, 'bass').map(({ sound }) => DEGREES[sound])).toEqual(['1']);
    for (const line of ['bass', 'chord', 'riff']) {
      const last = onLine(lastBar, line).at(-1);
      expect(last.clock + last.gate).toBeGreaterThan(24);
      expect(isAlwaysInChord(last)).toBe(true);
    }
  });

  test('fits the ROM, and asks for at most 30 MIDI messages on a clock', () => {
    expect(bars.flat().length * 5).toBeLessThan(1800);
    for (const hits of bars) {
      const messages = Array(32).fill(0);
      for (const { line, clock, gate, velocity } of hits) {
        expect(velocity >= 1 && velocity <= 127 && clock + gate <= 32).toBe(true);
        // Each note may have to end the one before it.
        messages[clock] += line === 'chord' ? 8 : 2;
      }
      expect(Math.max(...messages)).toBeLessThanOrEqual(30);
    }
  });
});

describe('drums', () => {
  test('the hats share a channel, and no drum cuts off a cymbal', () => {
    const sharing = (sound) => SOUNDS.filter((other) => drumChannel(other) === drumChannel(sound));
    expect(sharing('openHat')).toEqual(['closedHat', 'openHat']);
    expect(sharing('crash')).toEqual(['crash', 'splash']);
    for (const style of Object.values(STYLES)) {
      const used = parseStyle(style).flatMap(({ hits }) => hits.map(({ line }) => line));
      if (used.includes('ride')) expect(sharing('ride').filter((sound) => used.includes(sound))).toEqual(['ride']);
    }
  });

  test('each has a channel, and a General MIDI key of its own', () => {
    expect(new Set(SOUNDS.map(drumChannel))).toEqual(new Set([1, 2, 3, 4, 5, 6, 7, 8]));
    expect(new Set(SOUNDS.map(generalMidiKey)).size).toBe(32);
    const common = ['bassDrum', 'snare', 'closedHat', 'openHat', 'crash', 'ride', 'cowbell'] as const;
    expect(common.map(generalMidiKey)).toEqual([36, 38, 42, 46, 49, 51, 56]);
  });
});

describe('the notation', () => {
  const plain = { voice: 'Harp', level: 100, program: 47, gate: 1 };
  const styleWith = (bar, settings = {}) => ({
    ...{ title: 'Trial', bass: plain, chord: plain, riff: plain, drumLevel: 1 },
    ...{ main: [{}, bar], fills: [{}, {}, {}], ending: [{}, {}] },
    ...settings,
  });
  const read = (bar, field: string, settings = {}) =>
    parseStyle(styleWith(bar, settings))[1].hits.map((hit) => hit[field]);

  test('steps share the 32 clocks, and swing moves only eighths', () => {
    expect(read({ snare: 'x.xx' }, 'clock')).toEqual([0, 16, 24]);
    expect(read({ snare: 'xx .. .. .x' }, 'clock')).toEqual([0, 4, 28]);
    expect(read({ snare: 'xx .. .. .x' }, 'clock', { swing: true })).toEqual([0, 5, 29]);
    expect(read({ snare: '... xxx ... ...' }, 'clock')).toEqual([8, 11, 13]);
    expect(read({ snare: 'xxxx .... .... ....' }, 'clock', { swing: true })).toEqual([0, 2, 4, 6]);
  });

  test("a tie lengthens a note, the part's gate shapes its last step, and the bar line ends it", () => {
    expect(read({ bass: '1 - 5 .' }, 'gate')).toEqual([16, 8]);
    expect(read({ bass: '1 - 5 .' }, 'gate', { bass: { ...plain, gate: 0.5 } })).toEqual([12, 4]);
    expect(read({ riff: '1 . . 5' }, 'gate', { riff: { ...plain, gate: 3 } })).toEqual([24, 8]);
  });

  test('riff notes take channels 6 to 8 in turn, and the chord takes 2 to 5', () => {
    expect(read({ riff: '1 3+5 1 .' }, 'channels')).toEqual([0x20, 0x40, 0x80, 0x20]);
    expect(read({ bass: '1 . . .', chord: '.x..' }, 'channels')).toEqual([0x01, 0x1e]);
  });

  test.each([{ snare: 'Xxo.' }, { chord: 'Xxo.' }, { riff: '>1 1 (1) .' }])('%o gets softer', (bar) => {
    const [accent, normal, soft] = read(bar, 'velocity');
    expect(accent).toBeGreaterThan(normal);
    expect(normal).toBeGreaterThan(soft);
  });

  test.each([
    [{ snair: 'x...' }, 'snair: is neither a drum nor one of bass, chord, riff'],
    [{ snare: 'x....' }, 'snare: has 5 steps'],
    [{ snare: 'x.y.' }, 'snare: step 3 is "y"; a stroke is'],
    [{ snare: 'x-..' }, 'snare: has a "-", but a drum cannot be held'],
    [
      { openHat: '.x..', closedHat: 'xx..' },
      'closedHat: shares a drum channel with openHat, and both sound on clock 8',
    ],
    [{ bass: '1 4 . .' }, 'bass: step 2 is "4"; the degrees are 1 2 3 5'],
    [{ bass: '(1 . . .' }, 'bass: step 1 is "(1"'],
    [{ bass: '1 . - .' }, 'bass: step 3 is "-"; there is no note before it to hold'],
    [{ bass: '1+5 . . .' }, 'bass: has 2 notes on clock 0; this part plays 1 at once'],
  ])('%o is refused', (bar, message) => {
    expect(() => parseStyle(styleWith(bar))).toThrow(`style Trial: main 2, ${message}`);
  });

  test.each([
    [{ title: 'Thirteen long' }, 'title: must be 1 to 12'],
    [{ title: 'A "quote"' }, 'title: must be 1 to 12'],
    [{ drumLevel: 1.5 }, 'drumLevel: is 1.5'],
    [{ riff: { ...plain, voice: 'Kazoo' } }, 'riff: "Kazoo" is not a voice'],
    [{ bass: { ...plain, level: 128 } }, 'bass: its level is 128'],
    [{ chord: { ...plain, program: 0 } }, 'chord: its program is 0'],
    [{ chord: { ...plain, gate: 0 } }, 'chord: its gate is 0'],
  ])('%o is refused', (settings, message) => {
    expect(() => styleSource('TRIAL', styleWith({}, settings))).toThrow(message);
  });
});

describe('chord charts', () => {
  const compiled = (bars: string, style = 'pop') => compileChart('SEQ1', { style, bars }).flatMap(({ bytes }) => bytes);

  test("compile to Fig. 3's bytes", () => {
    expect(compiled('| C+fill1 | . | . Ebm7 | F#dim+ending |')).toEqual([
      ...[0x80, 0x1e, 0x01, 0x1d],
      ...[0x94, 0x34],
      ...[0x88, 0x57, 0x0e],
      0x00,
    ]);
    expect(compiled('Cb B#sus4 . stop', 'cha-cha')).toEqual([0x80, 0x5f, 0x0c, 0x82, 0x71, 0x86, 0x0f, 0x00]);
  });

  test.each([
    ['C | H7 | stop', 'SEQ1: bar 2: "H7" is neither a chord'],
    ['C9 | stop', 'SEQ1: bar 1: "C9" is neither a chord'],
    ['C F G | stop', 'SEQ1: bar 1: has 3 words'],
    [`C ${'| . '.repeat(15)}| stop`, 'SEQ1: bar 17: is more than 15 bars after'],
    ['C | G', 'SEQ1: must finish with "stop", to repeat, or with "ending"'],
  ])('%s is refused', (bars, message) => {
    expect(() => compiled(bars)).toThrow(message);
  });

  test('each factory sequence opens with its style and a chord; two repeat on a bar line, and the third ends', () => {
    const sequences = FACTORY_SEQUENCES.map(({ bars, style }) => compiled(bars, style));
    for (const [timing, style, chord] of sequences) {
      expect([timing, style & 0x0e]).toEqual([0x80, 0x0e]);
      expect(chord & 0x0f).toBeLessThanOrEqual(12);
    }
    expect(sequences.slice(0, 2).map((bytes) => bytes.slice(-3))).toEqual(Array(2).fill([0x88, 0x0f, 0x00]));
    expect(sequences[2].slice(-2)).toEqual([0x0e, 0x00]);
  });
});
