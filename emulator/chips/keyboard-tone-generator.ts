/**
 * The keyboard tone generator: 16 channels of four-operator FM, each with a time slot of 8 T-states in the frame.
 *
 *   port +0  write  ---CCCCC  select channel 1 to 16, and set the index to 0; any other number selects none
 *   port +1  write  IIIIIIII  index of a tone parameter
 *   port +2  write  DDDDDDDD  the channel's tone parameter at the index, which then counts up
 *   port +3  write  -KKKKKKK  key of the next key-on
 *   port +4  write  -VVVVVVV  velocity of the next key-on
 *   port +5  write  ------CC  command to the channel: 0 key off, 1 key on, 2 damp
 *   port +6  write  -LLLLLLL  pitch bend, low bits, held until the high bits come
 *   port +7  write  -HHHHHHH  the channel's pitch bend, high bits; 40h is the centre
 *   port +8  write  ---RRRRR  the channel's bend range, in semitones either way
 *   port +9  write  -LLLLLLL  the channel's level
 *   port +A  write  -VVVVVVV  master volume
 *
 * fm/tone-parameters.ts maps the tone parameters. The patents ask only for a tone generator with several channels;
 * its method and its registers are our choice.
 */

import type { Port, SoundChip, TraceSink } from './chip.ts';
import { FRAME_T_STATES } from './clock.ts';
import { Channel } from './fm/channel.ts';
import { type ChannelView, viewChannel } from './fm/channel-view.ts';
import { CHANNELS, powerOnState } from './fm/state.ts';
import { TONE_SIZE } from './fm/tone-parameters.ts';
import type { Mixer } from './mixer.ts';

export const KEYBOARD_TONE_GENERATOR_PORTS: readonly Port[] = [
  { name: 'TONE_CHANNEL', access: 'write', bits: '---CCCCC', meaning: 'Selects channel 1–16, and sets the index to 0' },
  { name: 'TONE_INDEX', access: 'write', bits: 'IIIIIIII', meaning: 'Index of a tone parameter, 0–63' },
  { name: 'TONE_DATA', access: 'write', bits: 'DDDDDDDD', meaning: 'Tone parameter at the index, which counts up' },
  { name: 'TONE_KEY', access: 'write', bits: '-KKKKKKK', meaning: 'MIDI key of the next key-on' },
  { name: 'TONE_VELOCITY', access: 'write', bits: '-VVVVVVV', meaning: 'Velocity of the next key-on, 1–127' },
  { name: 'TONE_COMMAND', access: 'write', bits: '------CC', meaning: '0 key off, 1 key on, 2 damp' },
  { name: 'TONE_BEND_LOW', access: 'write', bits: '-LLLLLLL', meaning: 'Pitch bend, held until the high bits come' },
  { name: 'TONE_BEND_HIGH', access: 'write', bits: '-HHHHHHH', meaning: 'Pitch bend of the channel; 40h is none' },
  { name: 'TONE_BEND_RANGE', access: 'write', bits: '---RRRRR', meaning: 'Semitones of a full bend; 2 at power-on' },
  { name: 'TONE_LEVEL', access: 'write', bits: '-LLLLLLL', meaning: 'Level of the channel; 127 at power-on' },
  { name: 'TONE_VOLUME', access: 'write', bits: '-VVVVVVV', meaning: 'Master volume; 127 at power-on' },
];

const CHANNEL = 0;
const INDEX = 1;
const DATA = 2;
const KEY = 3;
const VELOCITY = 4;
const COMMAND = 5;
const BEND_LOW = 6;
const BEND_HIGH = 7;
const BEND_RANGE = 8;
const LEVEL = 9;
const VOLUME = 10;

const KEY_OFF = 0;
const KEY_ON = 1;
const DAMP = 2;

const SLOT_T_STATES = FRAME_T_STATES / CHANNELS;

export class KeyboardToneGenerator implements SoundChip {
  readonly state = powerOnState();
  private readonly channels = Array.from({ length: CHANNELS }, (_, index) => new Channel(this.state, index));

  constructor(
    private readonly mixer: Mixer,
    private readonly report: TraceSink,
  ) {}

  catchUp(t: number): void {
    const endSlot = Math.ceil(t / SLOT_T_STATES);
    if (endSlot <= this.state.nextSlot) return;
    // Counted from the mixer's first open frame, slots fit in 32 bits.
    const { firstFrame } = this.mixer.state;
    const sums = this.mixer.input;
    const from = (this.state.nextSlot - firstFrame * CHANNELS) | 0;
    const to = (endSlot - firstFrame * CHANNELS) | 0;
    for (let index = 0; index < CHANNELS; index++) {
      const first = frameOfNextSlot(index, from);
      const end = frameOfNextSlot(index, to);
      this.channels[index].run(sums, first, end);
      this.mixer.take('keyboard', index + 1, first, end);
    }
    this.state.nextSlot = endSlot;
  }

  write(register: number, value: number, t: number): void {
    const { state } = this;
    this.catchUp(t);
    switch (register) {
      case CHANNEL:
        state.selected = value & 0x1f;
        state.index = 0;
        break;
      case INDEX:
        state.index = value;
        break;
      case KEY:
        state.keyLatch = value & 0x7f;
        break;
      case VELOCITY:
        state.velocityLatch = Math.max(1, value & 0x7f);
        break;
      case BEND_LOW:
        state.bendLatch = value & 0x7f;
        break;
      case VOLUME:
        state.masterVolume = value & 0x7f;
        state.changed.fill(1);
        break;
      default:
        if (state.selected >= 1 && state.selected <= CHANNELS)
          this.writeChannel(state.selected - 1, register, value, t);
    }
  }

  /** Channel 1 to 16, as it stood at the last `catchUp`. */
  inspect(channel: number): ChannelView {
    return viewChannel(this.state, this.channels[channel - 1]);
  }

  private writeChannel(index: number, register: number, value: number, t: number): void {
    const { state } = this;
    switch (register) {
      case DATA:
        // The index stops past the last parameter, so a block that is too long spoils nothing.
        if (state.index < TONE_SIZE) state.parameters[index * TONE_SIZE + state.index++] = value;
        break;
      case COMMAND:
        this.command(index, value & 0x03, t);
        break;
      case BEND_HIGH:
        state.bend[index] = ((value & 0x7f) << 7) | state.bendLatch;
        break;
      case BEND_RANGE:
        state.bendRange[index] = value & 0x1f;
        break;
      case LEVEL:
        state.level[index] = value & 0x7f;
        break;
      default:
        return;
    }
    state.changed[index] = 1;
  }

  private command(index: number, command: number, t: number): void {
    switch (command) {
      case KEY_OFF:
        this.keyOff(index, t);
        break;
      case KEY_ON:
        this.damp(index, t);
        this.keyOn(index, t);
        break;
      case DAMP:
        this.damp(index, t);
        break;
    }
  }

  private keyOn(index: number, t: number): void {
    const { state } = this;
    state.key[index] = state.keyLatch;
    state.velocity[index] = state.velocityLatch;
    state.keyed[index] = 1;
    state.waiting[index] = 1;
    this.report({ t, type: 'note-on', channel: index + 1, key: state.keyLatch, velocity: state.velocityLatch });
  }

  private keyOff(index: number, t: number): void {
    const { state } = this;
    if (!state.keyed[index]) return;
    state.keyed[index] = 0;
    this.report({ t, type: 'note-off', channel: index + 1, key: state.key[index] });
  }

  private damp(index: number, t: number): void {
    this.keyOff(index, t);
    this.channels[index].damp();
  }
}

/** The frame in which a channel first has its turn at or after `slot`. */
function frameOfNextSlot(channel: number, slot: number): number {
  return ((slot - channel + CHANNELS - 1) / CHANNELS) | 0;
}
