import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SAMPLE_RATE } from '../../../emulator/chips/clock.ts';
import { KEYBOARD_TONE_GENERATOR_PORTS } from '../../../emulator/chips/keyboard-tone-generator.ts';
import { ELECTRIC_PIANO } from '../../../roms/voices/electric-piano.ts';
import { encodeVoice } from '../../../roms/voices/encode-voice.ts';
import {
  DAMP,
  differences,
  FULL,
  hertzOf,
  KEY_OFF,
  peak,
  play,
  Rig,
  sineVoice,
  steady,
} from './keyboard-tone-generator-rig.ts';

const FRAME = 128;
const DAMP_FRAMES = 192;

describe('ports and events', () => {
  test('a note is reported on and off at the T-state of each write, and off only once', () => {
    const rig = new Rig().out('CHANNEL', 16);
    rig.wait(1001);
    rig.keyOn(60, 100).wait(502);
    rig.out('KEY', 61).out('COMMAND', KEY_OFF, KEY_OFF, DAMP);
    expect(rig.events).toEqual([
      { t: 1001, type: 'note-on', channel: 16, key: 60, velocity: 100 },
      { t: 1503, type: 'note-off', channel: 16, key: 60 },
    ]);
  });

  test('a second key-on, or a damp, ends the note before it', () => {
    const rig = new Rig().out('CHANNEL', 3).keyOn(60, 1).keyOn(64, 2).out('COMMAND', DAMP, KEY_OFF);
    expect(rig.events).toEqual([
      { t: 0, type: 'note-on', channel: 3, key: 60, velocity: 1 },
      { t: 0, type: 'note-off', channel: 3, key: 60 },
      { t: 0, type: 'note-on', channel: 3, key: 64, velocity: 2 },
      { t: 0, type: 'note-off', channel: 3, key: 64 },
    ]);
  });

  test.each([0, 17])('channel %i is no channel', (channel) => {
    const rig = new Rig().load(sineVoice(), channel).keyOn(60);
    expect(peak(rig.listen(0.01))).toBe(0);
    expect(rig.events).toEqual([]);
  });

  test('a channel with no voice loaded is silent', () => {
    expect(peak(new Rig().out('CHANNEL', 1).keyOn(60).listen(0.01))).toBe(0);
  });

  test('data past the last parameter goes nowhere', () => {
    const rig = new Rig().load(ELECTRIC_PIANO).out('DATA', ...new Array(300).fill(0xff));
    expect([...rig.chip.state.parameters]).toEqual([...encodeVoice(ELECTRIC_PIANO), ...new Array(15 * 64).fill(0)]);
  });

  test('16 channels add up', () => {
    const start = (rig: Rig, channel: number) => rig.load(ELECTRIC_PIANO, channel).keyOn(40 + 3 * channel, 90);
    const channels = Array.from({ length: 16 }, (_, index) => index + 1);
    const alone = channels.map((channel) => start(new Rig(), channel).listen(0.02));
    const together = channels.reduce(start, new Rig()).listen(0.02);
    expect(Math.min(...alone.map(peak))).toBeGreaterThan(1000);
    expect(together).toEqual(together.map((_, i) => alone.reduce((sum, samples) => sum + samples[i], 0)));
  });

  test('a debugger sees a channel in everyday units', () => {
    const rig = new Rig().load(sineVoice({ frequency: { ratio: 2 }, level: -12 }), 5).keyOn(69, 90);
    rig.listen(0.05);
    const view = rig.chip.inspect(5);
    expect(view).toMatchObject({ mode: 'sounding', key: 69, velocity: 90, keyed: true, algorithm: 8 });
    expect(view.operators[0]).toEqual({
      carrier: true,
      stage: 'sustain',
      hertz: expect.closeTo(880, 2),
      decibels: expect.closeTo(-12, 1),
    });
    expect(rig.out('COMMAND', KEY_OFF).chip.inspect(5).operators[0].stage).toBe('release');
    expect(rig.chip.inspect(1)).toMatchObject({ mode: 'idle', operators: [] });
  });
});

describe.each([1, 2, 9, 16])('the time slot of channel %i', (channel) => {
  const slot = 40 * FRAME + 8 * (channel - 1);
  const cases = [
    [slot, 40],
    [slot + 1, 41],
  ];

  test.each(cases)('a key-on at T-state %i first sounds in frame %i', (t, frame) => {
    const rig = new Rig().load(sineVoice(), channel);
    rig.wait(t);
    rig.keyOn(100).wait(4 * FRAME);
    expect(rig.samples.findIndex((sample) => sample !== 0)).toBe(frame);
  });

  test.each(cases)('a bend at T-state %i first changes frame %i', (t, frame) => {
    const [plain, bent] = [0x40, 0x7f].map((bend) => {
      const rig = new Rig().load(sineVoice(), channel).keyOn(100);
      rig.wait(t);
      rig.out('BEND_HIGH', bend).wait(4 * FRAME);
      return rig.samples;
    });
    expect(bent.findIndex((sample, i) => sample !== plain[i])).toBe(frame);
  });
});

describe('taking a channel that sounds', () => {
  const LOW_KEY = 45;
  /** The steepest step of the low sine, plus that of a straight fade, plus the grain of the tables. A cut is 4,096. */
  const SMOOTH = (FULL * 2 * Math.PI * hertzOf(LOW_KEY)) / SAMPLE_RATE + FULL / DAMP_FRAMES + 8;
  const other = sineVoice({}, { algorithm: 1, operators: [null, null, null, steady({ frequency: { ratio: 0.5 } })] });

  const interruptions: [string, (rig: Rig) => unknown][] = [
    ['a damp', (rig) => rig.out('COMMAND', DAMP)],
    ['a key-on', (rig) => rig.keyOn(LOW_KEY - 5)],
    ['a jump in volume', (rig) => rig.out('VOLUME', 0)],
    ['a damp, another voice and a key-on', (rig) => rig.out('COMMAND', DAMP).load(other).keyOn(LOW_KEY)],
    [
      'a key-on every millisecond',
      (rig) => {
        for (let i = 0; i < 12; i++) rig.keyOn(LOW_KEY - i).wait(6000);
      },
    ],
  ];

  test.each(interruptions)('%s makes no click, anywhere in the wave', (_, interrupt) => {
    for (let eighth = 0; eighth < 8; eighth++) {
      const rig = play(sineVoice({ envelope: { attack: 0.008, release: 1 } }), LOW_KEY);
      rig.listen(0.05 + eighth / 8 / hertzOf(LOW_KEY));
      const before = rig.samples.length - 1;
      interrupt(rig);
      rig.listen(0.02);
      expect(peak(differences(rig.samples.slice(before)))).toBeLessThan(SMOOTH);
    }
  });

  test('a damp is a straight fade of 192 frames, whatever is written meanwhile', () => {
    const [held, damped] = [play(sineVoice(), 81), play(sineVoice(), 81)];
    held.wait(1000 * FRAME);
    damped.wait(1000 * FRAME);
    damped.out('COMMAND', DAMP).load(ELECTRIC_PIANO).out('BEND_HIGH', 0).out('LEVEL', 5);
    const expected = held.wait(DAMP_FRAMES * FRAME).map((sample, i) => sample * (1 - (i + 1) / DAMP_FRAMES));
    expect(peak(damped.wait(DAMP_FRAMES * FRAME).map((sample, i) => sample - expected[i]))).toBeLessThan(3);
    expect(peak(damped.listen(0.01))).toBe(0);
  });

  test('the new note follows the fade, and sounds just as on a silent channel', () => {
    const rig = play(sineVoice({}, { feedback: 0.1, lfo: { hertz: 7, vibrato: 30 } }), 50);
    rig.wait(1000 * FRAME);
    rig
      .out('COMMAND', DAMP)
      .load(ELECTRIC_PIANO)
      .keyOn(60, 100)
      .wait(DAMP_FRAMES * FRAME);
    expect(rig.listen(0.1)).toEqual(play(ELECTRIC_PIANO, 60, 100).listen(0.1));
  });

  test('a note whose key is up before the fade ends is still heard; one that is damped is not', () => {
    const [lifted, damped] = [KEY_OFF, DAMP].map((command) => {
      const rig = play(sineVoice(), 50);
      rig.wait(1000 * FRAME);
      rig
        .keyOn(81)
        .out('COMMAND', command)
        .wait(DAMP_FRAMES * FRAME);
      return peak(rig.listen(0.01));
    });
    expect(lifted).toBeGreaterThan(FULL / 2);
    expect(damped).toBe(0);
  });
});

describe('under any writes', () => {
  const byte = fc.integer({ min: 0, max: 255 });
  const channel = fc.integer({ min: 1, max: 16 });
  const action = fc.oneof(
    fc.record({ register: fc.nat(KEYBOARD_TONE_GENERATOR_PORTS.length), value: byte }),
    fc.record({ channel, key: byte, tone: fc.uint8Array({ minLength: 64, maxLength: 64 }) }),
    fc.record({ channel, key: byte, tone: fc.constant(encodeVoice(ELECTRIC_PIANO)) }),
  );
  const scripts = fc.array(fc.record({ action, pause: fc.nat(40_000) }), { minLength: 10, maxLength: 40 });
  type Script = typeof scripts extends fc.Arbitrary<infer Value> ? Value : never;
  const RUNS = { seed: 1987, numRuns: 30 };

  function perform(rig: Rig, script: Script, slice = Number.POSITIVE_INFINITY) {
    for (const { action, pause } of script) {
      if ('register' in action) rig.chip.write(action.register, action.value, rig.t);
      else
        rig
          .out('CHANNEL', action.channel)
          .out('DATA', ...action.tone)
          .keyOn(action.key);
      for (let left = pause; left > 0; left -= slice) rig.wait(Math.min(left, slice));
    }
    return rig;
  }

  test('sound, events and state do not depend on how the run is sliced', () => {
    const property = fc.property(scripts, fc.integer({ min: 20, max: 5000 }), (script, slice) => {
      const whole = perform(new Rig(), script);
      const sliced = perform(new Rig(), script, slice);
      expect(sliced.samples).toEqual(whole.samples);
      expect(sliced.events).toEqual(whole.events);
      expect(sliced.chip.state).toEqual(whole.chip.state);
    });
    fc.assert(property, RUNS);
  });

  test.each([2 ** 32, 2 ** 39])('the sound is the same as T-state %d passes', (t) => {
    const property = fc.property(scripts, (script) => {
      expect(perform(new Rig(t / FRAME - 100), script).samples).toEqual(perform(new Rig(), script).samples);
    });
    fc.assert(property, { ...RUNS, numRuns: 5 });
  });

  test('a copy of the state carries on as the original does', () => {
    function copyInto(target: Record<string, unknown>, source: Record<string, unknown>) {
      for (const [name, value] of Object.entries(source)) {
        if (ArrayBuffer.isView(value)) (target[name] as Int32Array).set(value as Int32Array);
        else target[name] = value;
      }
    }
    const property = fc.property(scripts, scripts, (before, after) => {
      const original = perform(new Rig(), before);
      const copy = perform(new Rig(), after);
      copyInto(copy.chip.state, original.chip.state);
      copyInto(copy.mixer.state, original.mixer.state);
      copy.t = original.t;
      copy.samples.length = 0;
      original.samples.length = 0;
      expect(perform(copy, after).samples).toEqual(perform(original, after).samples);
    });
    fc.assert(property, RUNS);
  });

  test('damping every channel always brings silence', () => {
    const property = fc.property(scripts, (script) => {
      const rig = perform(new Rig(), script);
      for (let channel = 1; channel <= 16; channel++) rig.out('CHANNEL', channel).out('COMMAND', DAMP);
      rig.wait((DAMP_FRAMES + 2) * FRAME);
      expect(peak(rig.listen(0.01))).toBe(0);
      const count = (type: string) => rig.events.filter((event) => event.type === type).length;
      expect(count('note-off')).toBe(count('note-on'));
    });
    fc.assert(property, RUNS);
  });
});
