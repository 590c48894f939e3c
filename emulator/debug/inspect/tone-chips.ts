/** Both tone generators, with a row for each time slot. */

import { keyName } from '../../base/key-names.ts';
import type { ChipContents } from '../../chips/chip.ts';
import type { ChannelView, OperatorView } from '../../chips/fm/channel-view.ts';
import { BEND_CENTRE, CHANNELS } from '../../chips/fm/state.ts';
import type { KeyboardToneGenerator } from '../../chips/keyboard-tone-generator.ts';
import { RHYTHM_CHANNELS, type RhythmToneGenerator } from '../../chips/rhythm-tone-generator.ts';

/** The numbers in brackets are those of JPH0646355B2 Fig. 2. */
export function describeRhythmTones(generator: RhythmToneGenerator, soundNames: readonly string[]): ChipContents {
  const { registers } = generator.state;
  const rows = Array.from({ length: RHYTHM_CHANNELS }, (_, index) => {
    const { instrument, volume, keyOn, sounding, address, length, envelope, output } = generator.channel(index + 1);
    const state = sounding ? 'sounding' : 'silent';
    return [
      `${index + 1}`,
      keyOn ? 'starting' : state,
      `${instrument} ${soundNames[instrument - 1] ?? ''}`.trimEnd(),
      `${volume}`,
      keyOn ? '1' : '0',
      sounding ? `${Math.floor(address)} of ${length}` : '',
      envelope.toFixed(1),
      `${output}`,
    ];
  });
  return {
    registers: ['CH (40)', 'ICODE (42)', 'VLM (44)', 'KON (46)'].map((name, index) => [name, `${registers[index]}`]),
    table: [['Slot', 'State', 'ICODE (50)', 'VLM (54)', 'KON (58)', 'Address (60)', 'EV (64)', 'MO (66)'], ...rows],
  };
}

/** A channel that sounds has a row for each of its operators. */
export function describeKeyboardTones(generator: KeyboardToneGenerator): ChipContents {
  const { state } = generator;
  const rows = Array.from({ length: CHANNELS }, (_, index) => {
    const channel = generator.inspect(index + 1);
    const semitones = ((state.bend[index] - BEND_CENTRE) / BEND_CENTRE) * state.bendRange[index];
    const hasPlayed = channel.velocity > 0;
    const [first = '', ...others] = channel.operators.map(describeOperator);
    const cells = [
      `${index + 1}`,
      channelState(channel),
      hasPlayed ? `${channel.key} ${keyName(channel.key)}` : '',
      hasPlayed ? `${channel.velocity}` : '',
      `${state.level[index]}`,
      semitones.toFixed(2),
      channel.mode === 'idle' ? '' : `${channel.algorithm}`,
    ];
    return [[...cells, first], ...others.map((operator) => [...cells.map(() => ''), operator])];
  }).flat();
  return {
    registers: [
      ['Channel', `${state.selected}`],
      ['Index', `${state.index}`],
      ['Key', `${state.keyLatch}`],
      ['Velocity', `${state.velocityLatch}`],
      ['Volume', `${state.masterVolume}`],
    ],
    table: [['Slot', 'State', 'Key', 'Vel.', 'Level', 'Bend', 'Alg.', 'Operators (* is a carrier)'], ...rows],
  };
}

function channelState({ mode, keyed, waiting }: ChannelView): string {
  if (waiting) return mode === 'damping' ? 'stolen' : 'starting';
  if (mode !== 'sounding') return mode;
  return keyed ? 'held' : 'released';
}

function describeOperator({ carrier, stage, hertz, decibels }: OperatorView, index: number): string {
  const [pitch, level] = [hertz.toFixed(1).padStart(7), `${Math.round(decibels)}`.padStart(4)];
  return `${index + 1}${carrier ? '*' : ' '}${pitch} Hz${level} dB ${stage}`;
}
