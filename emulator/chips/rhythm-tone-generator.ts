/**
 * The rhythm tone generator (30) of JPH0646355B2, block for block as Fig. 2.
 *
 *   port +0  write  ----CCCC  register 40, channel number 1–8
 *   port +1  write  --IIIIII  register 42, instrument code ICODE 1–32
 *   port +2  write  VVVVVVVV  register 44, volume VLM, linear
 *   port +3  write  -------K  register 46, key-on KON: 1 hands the other three to the channel
 *
 *   40 ─ write control 48, 52, 56
 *   42 ─ ICODE store 50 ──────────────────────── waveform memory 62 ─ WD ─┐
 *   46 ─ KON store 58 ─ KONP ─┬─ address generator 60 ─┘                  multiplier 66 ─ MO ─ accumulator
 *   44 ─ VLM store 54 ────────┴─ envelope generator 64 ────────────── EV ─┘
 *
 * A frame is eight time slots of 16 T-states, one for each channel. A key-on takes effect in the first slot of its
 * channel that starts at or after the write. Test point: the wire `KONP` pulses then, with the channel's number.
 *
 * The patent gives no widths or timings; they are our choice. Channel and instrument numbers count round, as they
 * would with only their low bits wired: channel 0 is 8 and 9 is 1, instrument 0 is 32 and 33 is 1.
 */

import { NO_TEST_POINTS, type Port, type SoundChip, type TestPoints, type TraceSink } from './chip.ts';
import { FRAME_T_STATES } from './clock.ts';
import type { Mixer } from './mixer.ts';
import {
  INSTRUMENTS,
  PHASE_BITS,
  PHASES,
  readInterpolator,
  readWave,
  TAP_FRACTION_BITS,
  TAPS,
  type Wave,
} from './wave-rom-format.ts';

export const RHYTHM_CHANNELS = 8;
export const SLOT_T_STATES = FRAME_T_STATES / RHYTHM_CHANNELS;

/** The channel, from 1, whose time slot T-state `t` lies in. */
export function slotAt(t: number): number {
  return (Math.floor(t / SLOT_T_STATES) % RHYTHM_CHANNELS) + 1;
}

export const RHYTHM_TONE_GENERATOR_PORTS: readonly Port[] = [
  { name: 'RHYTHM_CH', access: 'write', bits: '----CCCC', meaning: 'Register 40: channel, 1–8' },
  { name: 'RHYTHM_ICODE', access: 'write', bits: '--IIIIII', meaning: 'Register 42: instrument code, 1–32' },
  { name: 'RHYTHM_VLM', access: 'write', bits: 'VVVVVVVV', meaning: 'Register 44: volume, linear' },
  { name: 'RHYTHM_KON', access: 'write', bits: '-------K', meaning: 'Register 46: 1 starts the sound' },
];

const CH = 0;
const ICODE = 1;
const VLM = 2;
const KON = 3;

/** Envelope generator (64): the 31-bit level at a key-on. */
export function attackLevel(volume: number): number {
  return volume << 23;
}

/** Envelope generator (64): the level a frame later. */
export function decayed(level: number, decay: number): number {
  return level - (((level >> 16) * decay) >> 4);
}

/**
 * Multiplier (66): WD times EV, the level's top 15 bits, rounded. WD is at most 2¹⁵ in size and EV at most 255 × 2⁷,
 * so MO is within ±4,080 and eight of them within ±32,640: the 16-bit accumulator cannot overflow.
 */
function multiply(wd: number, level: number): number {
  return (wd * (level >> 16) + (1 << 17)) >> 18;
}

/** Waveform memory (62): WD, the wave at an address that may lie between two samples. */
function interpolate(samples: Int16Array, taps: Int16Array, address: number): number {
  const n = address >> PHASE_BITS;
  const k = (address & (PHASES - 1)) * TAPS;
  // Written out, because this is the generator's inner loop.
  const sum =
    samples[n] * taps[k] +
    samples[n + 1] * taps[k + 1] +
    samples[n + 2] * taps[k + 2] +
    samples[n + 3] * taps[k + 3] +
    samples[n + 4] * taps[k + 4] +
    samples[n + 5] * taps[k + 5] +
    samples[n + 6] * taps[k + 6] +
    samples[n + 7] * taps[k + 7];
  return Math.max(-0x8000, Math.min(0x7fff, sum >> TAP_FRACTION_BITS));
}

/** The number from 1 to `count`, a power of two, that a register's value selects. */
function decode(value: number, count: number): number {
  return ((value - 1) & (count - 1)) + 1;
}

/** Unpacking all the waves takes milliseconds, so each is unpacked when it is first played, and once for every machine. */
const WAVES_READ = new WeakMap<Uint8Array, Wave[]>();

function wavesOf(rom: Uint8Array): (instrument: number) => Wave {
  const waves = WAVES_READ.get(rom) ?? new Array(INSTRUMENTS);
  WAVES_READ.set(rom, waves);
  return (instrument) => {
    waves[instrument - 1] ??= readWave(rom, instrument);
    return waves[instrument - 1];
  };
}

/** One channel, as a debugger or an oscilloscope shows it. */
export interface RhythmChannel {
  /** 0 until the channel's first key-on. */
  readonly instrument: number;
  readonly volume: number;
  /** A key-on is waiting for the channel's slot. */
  readonly keyOn: boolean;
  readonly sounding: boolean;
  /** The place in the wave, and the wave's length, in stored samples. */
  readonly address: number;
  readonly length: number;
  /** EV, on the scale of `volume`. */
  readonly envelope: number;
  /** MO in the channel's latest slot. */
  readonly output: number;
}

export class RhythmToneGenerator implements SoundChip {
  readonly state = {
    /** Registers 40, 42, 44 and 46. */
    registers: new Uint8Array(RHYTHM_TONE_GENERATOR_PORTS.length),
    /** The circulating stores 50, 54 and 58. They stand still here, and the slot number goes round. */
    icodeStore: new Uint8Array(RHYTHM_CHANNELS),
    vlmStore: new Uint8Array(RHYTHM_CHANNELS),
    konStore: new Uint8Array(RHYTHM_CHANNELS),
    /** Address generator (60), in sixteenths of a sample, and whether it is still counting. */
    addresses: new Int32Array(RHYTHM_CHANNELS),
    sounding: new Uint8Array(RHYTHM_CHANNELS),
    /** Envelope generator (64). */
    levels: new Int32Array(RHYTHM_CHANNELS),
    /** Multiplier (66). */
    outputs: new Int32Array(RHYTHM_CHANNELS),
    /** Time slots run since power-on. */
    slots: 0,
  };
  private readonly wave: (instrument: number) => Wave;
  private readonly taps: Int16Array;

  constructor(
    waveRom: Uint8Array,
    private readonly mixer: Mixer,
    private readonly report: TraceSink,
    private readonly testPoints: TestPoints = NO_TEST_POINTS,
  ) {
    this.wave = wavesOf(waveRom);
    this.taps = readInterpolator(waveRom);
  }

  write(register: number, value: number, t: number): void {
    this.state.registers[register] = value;
    if (register === KON && value & 1) this.assign(t);
  }

  catchUp(t: number): void {
    const { state } = this;
    const from = state.slots;
    const to = Math.ceil(t / SLOT_T_STATES);
    if (to <= from) return;
    state.slots = to;

    // Channels do not affect one another, so each runs all its slots in one go.
    for (let index = 0; index < RHYTHM_CHANNELS; index++) {
      if ((state.konStore[index] | state.sounding[index] | state.outputs[index]) === 0) continue;
      const firstFrame = Math.ceil((from - index) / RHYTHM_CHANNELS);
      const endFrame = Math.ceil((to - index) / RHYTHM_CHANNELS);
      if (endFrame === firstFrame) continue;
      if (state.konStore[index]) this.pulseKeyOn(index, firstFrame);
      const open = this.mixer.state.firstFrame;
      this.runSlots(index, (firstFrame - open) | 0, (endFrame - open) | 0);
    }
  }

  /** Channel 1 to 8, as of the last `catchUp`. */
  channel(channel: number): RhythmChannel {
    const { state } = this;
    const index = channel - 1;
    const instrument = state.icodeStore[index];
    return {
      instrument,
      volume: state.vlmStore[index],
      keyOn: state.konStore[index] === 1,
      sounding: state.sounding[index] === 1,
      address: state.addresses[index] / PHASES,
      length: instrument === 0 ? 0 : this.wave(instrument).end / PHASES,
      envelope: state.levels[index] / attackLevel(1),
      output: state.outputs[index],
    };
  }

  /** Write control (48, 52, 56): puts registers 42, 44 and 46 into the stores, at the channel of register 40. */
  private assign(t: number): void {
    this.catchUp(t);
    const { registers, icodeStore, vlmStore, konStore } = this.state;
    const channel = decode(registers[CH], RHYTHM_CHANNELS);
    const instrument = decode(registers[ICODE], INSTRUMENTS);
    const volume = registers[VLM];
    icodeStore[channel - 1] = instrument;
    vlmStore[channel - 1] = volume;
    konStore[channel - 1] = 1;
    this.report({ t, type: 'drum', channel, instrument, volume });
  }

  /** KONP: starts the address generator and the envelope generator afresh. */
  private pulseKeyOn(index: number, frame: number): void {
    const { state } = this;
    this.testPoints.hooks.wire?.('KONP', index + 1, frame * FRAME_T_STATES + index * SLOT_T_STATES);
    state.konStore[index] = 0;
    state.addresses[index] = 0;
    state.sounding[index] = 1;
    state.levels[index] = attackLevel(state.vlmStore[index]);
  }

  /** Runs one channel's slot in each of the mixer's open frames from `first` up to `end`, which accumulate MO. */
  private runSlots(index: number, first: number, end: number): void {
    const { state, taps } = this;
    const sums = this.mixer.input;
    const { samples, rate, decay, end: endAddress } = this.wave(state.icodeStore[index]);
    let address = state.addresses[index];
    let level = state.levels[index];
    let output = 0;
    let frame = first;
    for (; frame < end && address < endAddress; frame++) {
      output = multiply(interpolate(samples, taps, address), level);
      sums[frame] += output;
      address += rate;
      level = decayed(level, decay);
    }
    const sounding = address < endAddress;
    state.addresses[index] = address;
    state.sounding[index] = sounding ? 1 : 0;
    state.levels[index] = sounding ? level : 0;
    state.outputs[index] = frame === end ? output : 0;
    this.mixer.take('rhythm', index + 1, first, end);
  }
}
