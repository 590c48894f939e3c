/** The rows of the analyser: what each is called, what it means and how it is drawn. */

import { hex } from '../../../emulator/base/hex.ts';
import { BOARD_SIGNALS, bitsOf, INT, KONP, type Signal } from '../../../emulator/debug/signals/signal.ts';
import { STROBES, type Strobe } from '../../../emulator/debug/signals/strobes.ts';
import type { SignalValue } from '../../../emulator/debug/signals/track.ts';
import type { Detail } from '../../../emulator/debug/signals/zoom.ts';

export interface Row {
  /** Its name in a capture. */
  readonly key: string;
  readonly label: string;
  readonly about: string;
  readonly shape: 'level' | 'active-low' | 'pulse' | 'bus' | 'caption';
  /** A custom property of the stylesheet. */
  readonly colour: string;
  /** The least detail at which it is captured. */
  readonly needs: Detail;
  /** Where its values are too close to be read, round ones are written above it. */
  readonly isCounter?: boolean;
  /** What is written on the row for a value; nothing, if this is left out. */
  text?(value: number | string): string;
}

const STROBE_MEANINGS: Readonly<Record<Strobe, string>> = {
  M1: 'Machine cycle one: an opcode fetch or, with IORQ, an interrupt acknowledge',
  MREQ: 'Memory request: the address bus holds a memory address',
  IORQ: 'Input/output request: the low byte of the address is a port',
  RD: 'Read: the CPU wants a byte from memory or a port',
  WR: 'Write: the data bus holds a byte for memory or a port',
  RFSH: 'Refresh: the address bus holds I and R, while the CPU decodes',
};

function caption(key: string, label: string, about: string, needs: Detail = 'bus'): Row {
  return { key, label, about, needs, shape: 'caption', colour: key === 'BOX' ? 'trace-box' : 'dim', text: String };
}

function bus(key: string, label: string, about: string, digits: number, colour = 'trace-bus'): Row {
  return { key, label, about, needs: 'bus', shape: 'bus', colour, text: (value) => hex(value as number, digits) };
}

export function signalRow(signal: Signal): Row {
  const row = { key: signal.name, label: signal.name, about: signal.about, needs: 'signals' } as const;
  switch (signal.kind) {
    case 'interrupt':
      return { ...row, shape: 'active-low', colour: 'trace-timer' };
    case 'pulse':
      return { ...row, shape: 'pulse', colour: 'trace-timer' };
    case 'key-on':
      return { ...row, shape: 'pulse', colour: 'trace-tone', text: (channel) => `channel ${channel}` };
    default:
      return bitsOf(signal) === 1
        ? { ...row, shape: 'level', colour: 'accent' }
        : { ...row, shape: 'bus', colour: 'trace-bus', text: String, isCounter: true };
  }
}

export const BUS_PRESET_ROWS: readonly Row[] = [
  caption('BOX', 'Box', 'The flowchart box that the instruction works for', 'boxes'),
  caption('INSTRUCTION', 'Instruction', 'The instruction, from its first fetch to its last cycle'),
  caption('CYCLE', 'Cycle', 'The machine cycle: one use of the bus, or a time of work inside the CPU'),
  caption('STATE', 'T-state', 'One period of the clock. TW is a wait state, which the CPU adds by itself'),
  { key: 'CLK', label: 'CLK', about: 'The 6 MHz clock', shape: 'level', colour: 'dim', needs: 'bus' },
  bus('ADDRESS', 'Address', 'The address bus, A15 to A0, in hexadecimal', 4),
  bus('DATA', 'Data', 'The data bus, D7 to D0, in hexadecimal. A middle line means that nothing drives it', 2),
  ...STROBES.map(
    (key): Row => ({
      key,
      label: key,
      about: STROBE_MEANINGS[key],
      shape: 'active-low',
      colour: 'accent',
      needs: 'bus',
    }),
  ),
  signalRow(INT),
  ...BOARD_SIGNALS.filter((signal) => signal !== INT && signal !== KONP).map(signalRow),
  bus('SLOT', 'Slot', 'The channel that the rhythm tone generator works on: 16 T-states each', 1, 'trace-tone'),
  signalRow(KONP),
];

/** A row's value as the list beside the traces gives it. Captions can be read in the traces, or in the line below. */
export function reading(row: Row, value: SignalValue): string {
  if (value === null) return '';
  if (row.shape === 'bus') return row.text?.(value) ?? '';
  return row.shape === 'caption' ? '' : String(Number(value !== 0));
}

export function isActive(row: Row, value: SignalValue): boolean {
  if (row.shape === 'active-low') return value === 0;
  return row.shape === 'pulse' && value !== null && value !== 0;
}
