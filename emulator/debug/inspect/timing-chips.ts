/** The interrupt controller and the chips that ask it for interrupts. */

import { hex } from '../../base/hex.ts';
import { counted } from '../../base/wording.ts';
import type { ChipContents } from '../../chips/chip.ts';
import { NEVER, T_STATES_PER_MS } from '../../chips/clock.ts';
import { type InterruptController, sourceBit } from '../../chips/interrupt-controller.ts';
import type { IntervalTimer } from '../../chips/interval-timer.ts';
import type { MidiUart } from '../../chips/midi-uart.ts';
import type { TempoTimer } from '../../chips/tempo-timer.ts';

const MS_PER_MINUTE = 60_000;

export function describeInterrupts(
  { state: { enabled, pending } }: InterruptController,
  sources: readonly string[],
): ChipContents {
  return {
    registers: [['INT line', enabled & pending ? 'active' : 'idle']],
    table: [
      ['Source', 'Vector', 'Enabled', 'Waiting'],
      ...sources.map((source, index) => [
        source,
        `${hex(2 * index, 2)}h`,
        yesOrNo(enabled & sourceBit(source)),
        yesOrNo(pending & sourceBit(source)),
      ]),
    ],
  };
}

export function describeTempoTimer({ state }: TempoTimer, now: number): ChipContents {
  const rate = state.beatsPerMinute * state.pulsesPerBeat;
  return {
    registers: [
      ['Beats a minute', `${state.beatsPerMinute}`],
      ['Pulses a beat', `${state.pulsesPerBeat}`],
      ['Period', rate === 0 ? 'stopped' : milliseconds(MS_PER_MINUTE / rate)],
      ['Next pulse', timeUntil(state.due, now)],
    ],
    table: [],
  };
}

export function describeIntervalTimer({ state }: IntervalTimer, now: number): ChipContents {
  return {
    registers: [
      ['Period', state.periodMs === 0 ? 'stopped' : `${state.periodMs} ms`],
      ['Next pulse', timeUntil(state.due, now)],
    ],
    table: [],
  };
}

export function describeUart({ state }: MidiUart, now: number): ChipContents {
  return {
    registers: [
      ['Received', `${hex(state.received, 2)}h${state.isUnread ? ', unread' : ''}`],
      ['Overrun', yesOrNo(state.hasOverrun)],
      ['On the cable', counted(state.cable.length - state.cablePosition, 'byte')],
      ['Next arrives', timeUntil(state.arrivesAt, now)],
      ['Sending', state.sentAt === NEVER ? 'no' : `done ${timeUntil(state.sentAt, now)}`],
      ['Waiting to send', state.waitingToSend < 0 ? 'nothing' : `${hex(state.waitingToSend, 2)}h`],
    ],
    table: [],
  };
}

function yesOrNo(value: number | boolean): string {
  return value ? 'yes' : 'no';
}

function milliseconds(value: number): string {
  return `${value.toFixed(3)} ms`;
}

function timeUntil(due: number, now: number): string {
  return due === NEVER ? 'never' : `in ${milliseconds((due - now) / T_STATES_PER_MS)}`;
}
