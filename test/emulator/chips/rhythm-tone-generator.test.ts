import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readWave, writeWaveRom } from '../../../emulator/chips/wave-rom-format.ts';
import { rig } from './rhythm-tone-generator-rig.ts';

const FRAME = 128;
const SLOT = 16;
const [CH, ICODE, VLM, KON] = [0, 1, 2, 3];

/** Straight lines between samples, so that expected values can be worked out by hand. */
const LINEAR = Array.from({ length: 16 }, (_, phase) => [0, 0, 0, 16 - phase, phase, 0, 0, 0])
  .flat()
  .map((sixteenths) => sixteenths * 1024);

/** At 8 bits and a scale of 128, code c is the sample 128c; at volume 16, that comes out as c. */
const UNITY = 16;

function wave(codes: number[], { rate = 16, decay = 0, scale = 128 } = {}) {
  const blocks = Array.from({ length: codes.length / 16 }, (_, n) => ({
    scale,
    codes: codes.slice(16 * n, 16 * n + 16),
  }));
  return { bits: 8, rate, decay, blocks };
}

const RAMP_CODES = Array.from({ length: 16 }, (_, n) => 4 * (n + 1));
const [RAMP, SLOW_RAMP, LEVEL, FADING, LOWEST] = [1, 2, 3, 4, 5];
const WAVES = [
  wave(RAMP_CODES),
  wave(RAMP_CODES, { rate: 4 }),
  wave(Array(1600).fill(100)),
  wave(Array(3200).fill(100), { decay: 1024 }),
  wave(Array(16).fill(-128), { scale: 255 }),
];
const ROM = writeWaveRom(LINEAR, WAVES);

describe('the registers and stores (Fig. 2)', () => {
  test('a key-on plays the wave once, then the channel is silent', () => {
    const { keyOn, runTo, samples } = rig(ROM);
    keyOn(1, RAMP, UNITY, 0);
    runTo(20 * FRAME);
    expect(samples).toEqual([...RAMP_CODES, 0, 0, 0, 0]);
  });

  test('writing KON reports the other three registers, at the time of that write', () => {
    const { chip, events } = rig(ROM);
    chip.write(VLM, 200, 10);
    chip.write(CH, 7, 20);
    chip.write(ICODE, 32, 30);
    expect(events).toEqual([]);
    chip.write(KON, 1, 41);
    expect(events).toEqual([{ t: 41, type: 'drum', channel: 7, instrument: 32, volume: 200 }]);
  });

  test('without bit 0 of KON, nothing reaches a sounding channel', () => {
    const { chip, keyOn, runTo, samples, events } = rig(ROM);
    keyOn(1, RAMP, UNITY, 0);
    chip.write(ICODE, LEVEL, 3 * FRAME);
    chip.write(VLM, 255, 3 * FRAME);
    chip.write(KON, 0xfe, 3 * FRAME);
    runTo(16 * FRAME);
    expect(samples).toEqual(RAMP_CODES);
    expect(events).toHaveLength(1);
  });

  test('a key-on cuts off what its channel was playing, and leaves the others alone', () => {
    const { keyOn, runTo, samples } = rig(ROM);
    keyOn(1, LEVEL, UNITY, 0);
    keyOn(2, LEVEL, 2 * UNITY, 0);
    keyOn(1, RAMP, UNITY, 2 * FRAME);
    runTo(4 * FRAME);
    expect(samples).toEqual([300, 300, 204, 208]);
  });

  test('of two key-ons before one slot, the later sounds', () => {
    const { keyOn, runTo, samples } = rig(ROM);
    keyOn(8, LEVEL, 255, 1);
    keyOn(8, RAMP, UNITY, 100);
    runTo(2 * FRAME);
    expect(samples).toEqual([4, 8]);
  });

  test.each([
    [0, 0, 8, 32],
    [9, 33, 1, 1],
    [255, 255, 7, 31],
  ])('channel %i and instrument %i count round to %i and %i', (written, code, channel, instrument) => {
    const { chip, keyOn, events } = rig(ROM);
    keyOn(written, code, 1, 0);
    expect(events).toMatchObject([{ channel, instrument }]);
    expect(chip.channel(channel).instrument).toBe(instrument);
  });
});

describe.each([0, 2 ** 25 - 2, 2 ** 33])('time slots, from frame %i', (firstFrame) => {
  test.each([1, 2, 3, 4, 5, 6, 7, 8])('a key-on takes effect in the next slot of channel %i', (channel) => {
    const slot = (firstFrame + 1) * FRAME + (channel - 1) * SLOT;
    const keyedAt = (t: number) => {
      const { keyOn, runTo, samples } = rig(ROM, firstFrame);
      keyOn(channel, RAMP, UNITY, t);
      runTo((firstFrame + 4) * FRAME);
      return samples;
    };
    expect(keyedAt(slot - FRAME + 1)).toEqual([0, 4, 8, 12]);
    expect(keyedAt(slot)).toEqual([0, 4, 8, 12]);
    expect(keyedAt(slot + 1)).toEqual([0, 0, 4, 8]);
  });
});

describe('address generator, envelope generator, multiplier and accumulator', () => {
  test('a wave stored at a quarter of the rate is interpolated', () => {
    const { keyOn, runTo, samples } = rig(ROM);
    keyOn(1, SLOW_RAMP, UNITY, 0);
    runTo(66 * FRAME);
    expect(samples).toEqual([...Array.from({ length: 61 }, (_, n) => 4 + n), 48, 32, 16, 0, 0]);
  });

  test.each([0, 1, 64, 128, 255])('volume %i scales the wave in proportion', (volume) => {
    const { keyOn, runTo, samples } = rig(ROM);
    keyOn(1, LEVEL, volume, 0);
    runTo(FRAME);
    expect(samples).toEqual([Math.round((100 * volume) / UNITY)]);
  });

  test('the envelope falls to 1/e in 2²⁰ ÷ decay frames', () => {
    const { keyOn, runTo, samples } = rig(ROM);
    keyOn(1, FADING, 160, 0);
    runTo(3000 * FRAME);
    for (const n of [0, 1, 2]) expect(Math.abs(samples[1024 * n] - 1000 * Math.exp(-n))).toBeLessThan(1);
  });

  test('eight channels of the lowest sample at full volume fit 16 bits', () => {
    const { keyOn, runTo, samples } = rig(ROM);
    for (let channel = 1; channel <= 8; channel++) keyOn(channel, LOWEST, 255, 0);
    runTo(FRAME);
    expect(samples).toEqual([8 * Math.round((-128 * 255 * 255) / 2048)]);
  });

  test('so do they where the interpolator overshoots', () => {
    const doubling = LINEAR.map((tap) => Math.min(0x7fff, 2 * tap));
    const { keyOn, runTo, samples } = rig(writeWaveRom(doubling, WAVES));
    for (let channel = 1; channel <= 8; channel++) keyOn(channel, LOWEST, 255, 0);
    runTo(FRAME);
    expect(samples).toEqual([-32_640]);
  });
});

test('a channel can be watched from key-on to silence', () => {
  const { chip, keyOn } = rig(ROM);
  expect(chip.channel(3)).toMatchObject({ instrument: 0, sounding: false, length: 0 });
  keyOn(3, SLOW_RAMP, UNITY, 0);
  chip.catchUp(2 * SLOT);
  expect(chip.channel(3)).toMatchObject({ keyOn: true, sounding: false });
  chip.catchUp(2 * FRAME);
  expect(chip.channel(3)).toEqual({
    instrument: SLOW_RAMP,
    volume: UNITY,
    keyOn: false,
    sounding: true,
    address: 0.5,
    length: 16,
    envelope: UNITY,
    output: 5,
  });
  chip.catchUp(100 * FRAME);
  expect(chip.channel(3)).toMatchObject({ sounding: false, address: 16, envelope: 0, output: 0 });
});

describe('whatever is played', () => {
  const gap = fc.oneof(fc.nat(40), fc.nat(20 * FRAME));
  const stroke = fc.record({ channel: fc.nat(9), instrument: fc.nat(6), volume: fc.nat(255) });
  const moments = fc.array(fc.record({ gap, stroke: fc.option(stroke, { freq: 2 }) }), { maxLength: 60, size: 'max' });

  test('sound and state do not depend on how catchUp calls are spaced', () => {
    fc.assert(
      fc.property(moments, fc.constantFrom(0, 2 ** 25 - 30), (performance, firstFrame) => {
        const [lazy, eager] = [rig(ROM, firstFrame), rig(ROM, firstFrame)];
        let t = firstFrame * FRAME;
        for (const { gap, stroke } of performance) {
          t += gap;
          eager.runTo(t);
          if (stroke) for (const { keyOn } of [lazy, eager]) keyOn(stroke.channel, stroke.instrument, stroke.volume, t);
        }
        lazy.runTo(t);
        eager.runTo(t);
        expect(eager.samples).toEqual(lazy.samples);
        expect(eager.chip.state).toEqual(lazy.chip.state);
        expect(eager.mixer.state).toEqual(lazy.mixer.state);
      }),
      { seed: 2, numRuns: 200 },
    );
  });

  test('a chip that is given the state of another carries on alike', () => {
    const [first, second] = [rig(ROM), rig(ROM, 10)];
    first.keyOn(1, FADING, 255, 0);
    first.keyOn(5, SLOW_RAMP, 99, 300);
    first.runTo(10 * FRAME);
    first.keyOn(8, RAMP, 50, 10 * FRAME);
    Object.assign(second.chip.state, structuredClone(first.chip.state));
    for (const { runTo } of [first, second]) runTo(100 * FRAME);
    expect(second.samples).toEqual(first.samples.slice(10));
  });
});

describe('the wave ROM', () => {
  test('is laid out as docs/reference/sounds.md says', () => {
    const rom = new Uint8Array(0x200 + 11);
    rom.set([0x00, 0x02, 0x00, 1, 0, 0x4b, 0x34, 0x12], 8);
    // Scale 3, then the five-bit codes 1, −1, 15 and −16.
    rom.set([3, 0b111_00001, 0b0_01111_11, 0b0000_1000], 0x200);
    const { rate, decay, end, samples } = readWave(rom, 2);
    expect({ rate, decay, end }).toEqual({ rate: 12, decay: 0x1234, end: 16 * 16 });
    expect([...samples.subarray(0, 8)]).toEqual([0, 0, 0, 24, -24, 360, -384, 0]);
  });

  test('gives back codes of every width', () => {
    for (let bits = 1; bits <= 16; bits++) {
      const limit = 2 ** (bits - 1);
      const codes = Array.from({ length: 16 }, (_, n) => [-limit, limit - 1, -1, 0, 0][n % 5]);
      const rom = writeWaveRom(LINEAR, [{ bits, rate: 1, decay: 0, blocks: [{ scale: 255, codes }] }]);
      const expected = codes.map((code) => Math.floor((code / limit) * 255 * 128));
      expect([...readWave(rom, 1).samples.subarray(3, 19)]).toEqual(expected);
    }
  });

  test('is silent when it is missing', () => {
    const { keyOn, runTo, samples } = rig(new Uint8Array(0));
    keyOn(1, 1, 255, 0);
    runTo(3 * FRAME);
    expect(samples).toEqual([0, 0, 0]);
  });
});
