import { describe, expect, test } from 'vitest';
import { hexBytes } from '../../../emulator/base/hex.ts';
import { encodeVoice } from '../../../roms/voices/encode-voice.ts';
import {
  amplitude,
  cents,
  decibels,
  differences,
  during,
  frequency,
  hertzOf,
  peak,
  sineVoice,
  steady,
} from '../../emulator/chips/keyboard-tone-generator-rig.ts';
import { powerOn, ROMS, range } from '../../support/player.ts';
import { CHANNELS, entered, moveTo, setKnob, toneBuffer, toneBytes } from './support.ts';

// Tones 1 to 5 are replaced by plain ones, whose sound follows from the tone generator's manual.
const [SINE, PAIR, SLOW, FADING, OCTAVE] = [1, 2, 3, 4, 5];
const PLAIN_VOICES = [
  sineVoice({ level: -12, envelope: { attack: 0.008, release: 0.25 } }),
  sineVoice({}, { algorithm: 5, operators: [steady({ frequency: { ratio: 4 }, level: -40 }), steady(), null, null] }),
  sineVoice({ envelope: { attack: 0.128, release: 0.1 } }),
  sineVoice({ envelope: { attack: 0.001, fade: 0.5, release: 0.1 } }),
  sineVoice({ frequency: { ratio: 2 } }),
];
const LEVEL_STEP_DB = decibels(2) / 16;
const A440 = 69;

function withTone(tone: number) {
  const { program, symbols } = ROMS['tone-module'];
  const patched = Uint8Array.from(program);
  patched.set(
    PLAIN_VOICES.flatMap((voice) => [...encodeVoice(voice)]),
    symbols.TPMEM,
  );
  const module = powerOn('tone-module', {}, patched);
  module.tap('KEY0', `KEY${tone}`);
  return module;
}

function sounding(tone = SINE, key = A440) {
  const module = withTone(tone);
  module.send(hexBytes([0x90, key, 100]));
  return module;
}

function settled(module) {
  module.wait(30);
  return module.listen(100);
}

const centsOff = (module) => cents(frequency(settled(module)) / 440);
const levelOf = (module, hertz = 440) => decibels(amplitude(settled(module), hertz));
/** In decibels, over a twentieth of a second. */
const fallOf = (samples) =>
  decibels(amplitude(during(samples, 0, 0.03), 440) / amplitude(during(samples, 0.05, 0.08), 440));

function changeInLevel(module, change, hertz = 440) {
  const before = levelOf(module, hertz);
  change();
  return levelOf(module, hertz) - before;
}

describe('the editing controls (Fig. E)', () => {
  test.each([
    ['PITCH', 24, 2400],
    ['PITCH', -5, -500],
    ['TUNE', 64, 25],
    ['TUNE', -32, -12.5],
  ])('%s %d moves a sounding note by %d cents', (knob, value, expected) => {
    const module = sounding();
    setKnob(module, knob, value);

    expect(centsOff(module)).toBeCloseTo(expected, 0);
  });

  test.each([16, -64])('LEVEL %d changes the level by as many sixteenths of a halving', (value) => {
    const module = sounding();

    expect(changeInLevel(module, () => setKnob(module, 'LEVEL', value))).toBeCloseTo(value * LEVEL_STEP_DB, 0);
  });

  test.each([16, -32])('BRIGHT %d changes the sidebands likewise', (value) => {
    const module = sounding(PAIR);
    const change = changeInLevel(module, () => setKnob(module, 'BRIGHT', value), 5 * 440);

    expect(change).toBeCloseTo(value * LEVEL_STEP_DB, 0);
  });

  describe.each([
    [16, 2],
    [-16, 0.5],
  ])('at %d a time is multiplied by %d', (value, factor) => {
    const measures = {
      ATTACK(module) {
        module.do(`down ${A440 + 24}`);
        const samples = module.listen(300);
        const half = peak(samples) / 2;
        return samples.findIndex((sample) => sample > half);
      },
      DECAY(module) {
        module.send('90 45 64');
        return 1 / fallOf(module.listen(80));
      },
      RELEASE(module) {
        module.send('90 45 64');
        module.do('midi 80 45 00');
        module.wait(3);
        return 1 / fallOf(module.listen(80));
      },
    };

    test.each([
      ['ATTACK', SLOW],
      ['DECAY', FADING],
      ['RELEASE', SINE],
    ])('%s', (knob, tone) => {
      const edited = withTone(tone);
      setKnob(edited, knob, value);

      expect(measures[knob](edited) / measures[knob](withTone(tone)) / factor).toBeCloseTo(1, 1);
    });
  });

  test.each([
    [3, [3, 4, 5]],
    [4, [4, 5]],
    [5.5, [6]],
  ])('at place %d a knob edits channels %j, and ends no note', (place, edited) => {
    const module = entered('1 ← 1 ← ←+1 1 ←');
    module.send('90 3C 40');
    moveTo(module, place);
    setKnob(module, 'TUNE', -3);

    expect(CHANNELS.map((channel) => toneBuffer(module, channel))).toEqual(
      CHANNELS.map((channel) => (edited.includes(channel) ? toneBytes(1).with(3, 256 - 3) : toneBytes(1))),
    );
    expect(module.eventsOf('note-off')).toEqual([]);
  });
});

describe('volume', () => {
  test.each([
    ['the master volume (Fig. 5)', (module, value) => setKnob(module, 'VOLUME', value)],
    ['controller 7 (Fig. M3)', (module, value) => module.send(hexBytes([0xb0, 7, value]))],
  ])('%s follows a square law down to silence', (_, set) => {
    const module = sounding();
    expect(changeInLevel(module, () => set(module, 64))).toBeCloseTo(2 * decibels(64 / 127), 1);

    set(module, 0);
    expect(peak(settled(module))).toBe(0);
  });

  test("a note has its own MIDI channel's volume (step 66)", () => {
    const module = sounding();
    const change = (bytes: string) => changeInLevel(module, () => module.send(bytes));

    expect(change('B1 07 40')).toBeCloseTo(0, 1);
    expect(change('91 45 64')).toBeCloseTo(2 * decibels(64 / 127), 1);
  });
});

describe('pitch bend (Fig. M2)', () => {
  test.each([
    ['E0 7F 7F', 200],
    ['E0 00 00', -200],
    ['E0 00 60', 100],
    ['E0 7F 40', (200 * 127) / 8192],
    ['E1 00 00', 0],
    ['E0 00 00 B0 79 00', 0],
    ['E1 00 20 91 45 64', -100],
    ['E0 00 20 91 45 64', 0],
    ['E0 00 20 B0 78 00 90 39 64 B0 78 00 90 45 64', -100],
  ])('%s leaves A at %d cents', (bytes, expected) => {
    const module = sounding();
    module.send(bytes);

    expect(Math.abs(centsOff(module) - expected)).toBeLessThan(1);
  });

  test('changing the receive channel centres it (Fig. 5)', () => {
    const module = withTone(SINE);
    module.send('E0 00 00');
    setKnob(module, 'RECEIVE', 1);
    module.send('90 45 64');

    expect(centsOff(module)).toBeCloseTo(0, 0);
  });
});

test('all-sound-off silences even a note that is dying away (Fig. M3)', () => {
  const [dying, cut] = [sounding(), sounding()];
  dying.send('80 45 00 B0 7B 00');
  cut.send('80 45 00 B0 78 00');

  expect(peak(dying.listen(10))).toBeGreaterThan(100);
  expect(peak(cut.listen(10))).toBe(0);
});

test('notes that take turns are heard in their own tones (steps 31, 66)', () => {
  const module = withTone(SINE);
  module.tap('RIGHT', 'ALT', 'RIGHT', `KEY${OCTAVE}`);
  const heard = range(1, 4).map(() => {
    module.send('B0 78 00 90 45 64');
    return Math.round(frequency(settled(module)));
  });

  expect(heard).toEqual([440, 880, 440, 880]);
});

describe('there is no click', () => {
  const LOW_KEY = 45;

  test.each([
    ['when a channel is stolen (step 66)', (module) => module.do('midi 90 2B 64')],
    ['when its tone is changed (step 31)', (module) => module.do(`press KEY${OCTAVE}`)],
    ['when it joins a group (step 46)', (module) => module.do('press GRP')],
    ['when a preset is read (step 36)', (module) => module.do('midi C0 01')],
  ])('%s', (_, interrupt) => {
    for (const eighth of range(0, 7)) {
      // Channel 8 is a group to itself, and the only one that can be heard.
      const module = withTone(SINE);
      setKnob(module, 'LEVEL', -64);
      setKnob(module, 'PROGRAM', 'on');
      moveTo(module, 8);
      module.tap('KEY0', `KEY${SINE}`);
      module.send(hexBytes([0x90, LOW_KEY, 100]));
      const steadyNote = module.listen(20 + (1000 * eighth) / 8 / hertzOf(LOW_KEY));
      interrupt(module);
      const samples = [...steadyNote, ...module.listen(30)];

      // A fade may add to the wave's own slope. A cut would be up to 68 times that slope.
      expect(peak(differences(samples))).toBeLessThan(2 * peak(differences(steadyNote)));
      expect(module.eventsOf('note-off')).toContainEqual(expect.objectContaining({ channel: 8, key: LOW_KEY }));
    }
  });
});
