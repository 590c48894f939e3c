/** What the analyser can watch beside the CPU's bus. An instrument may declare more signals of these kinds. */
import type { Machine } from '../../board/machine.ts';

export type Signal = { readonly name: string; readonly about: string } & (
  | /** A chip's wire that pulses for one T-state. */ { readonly kind: 'pulse'; readonly wire: string }
  /** A chip's wire that holds its value. `read` gives that value at the start. */
  | { readonly kind: 'level'; readonly wire: string; read(machine: Machine): number }
  /** The CPU's INT pin. */
  | { readonly kind: 'interrupt' }
  /** KONP, for the key-ons that `accepts` takes at the moment when the firmware writes them. */
  | { readonly kind: 'key-on'; accepts?(machine: Machine, channel: number): boolean }
  /** The LED of this name. */
  | { readonly kind: 'led' }
  /** Something in memory, read whenever the firmware comes to one of the labels `at`. */
  | { readonly kind: 'sampled'; readonly bits: number; readonly at: readonly string[]; read(machine: Machine): number }
);

export const INT: Signal = { name: 'INT', about: 'An enabled interrupt request is waiting', kind: 'interrupt' };
export const TCL: Signal = { name: 'TCL', about: 'The tempo timer’s pulse', kind: 'pulse', wire: 'tempo' };
export const RCL: Signal = { name: 'RCL', about: 'The roll timer’s pulse', kind: 'pulse', wire: 'roll' };
const KCL: Signal = { name: 'KCL', about: 'The truncate timer’s pulse', kind: 'pulse', wire: 'truncate' };
const MIDI: Signal = { name: 'MIDI', about: 'The UART has received a byte', kind: 'pulse', wire: 'midi' };
export const KONP: Signal = {
  name: 'KONP',
  about: 'The rhythm tone generator starts a sound, in that channel’s time slot',
  kind: 'key-on',
};

export const BOARD_SIGNALS: readonly Signal[] = [INT, TCL, RCL, KCL, MIDI, KONP];

export function bitsOf(signal: Signal): number {
  return signal.kind === 'sampled' ? signal.bits : 1;
}

/** A timing chart of an instrument's patent, for the logic analyser to draw from the running machine. */
export interface AnalyserPreset {
  readonly title: string;
  /** What to look for, and what to play to see it. */
  readonly about: string;
  /** The width of the window that it opens with. */
  readonly seconds: number;
  /** From the top row down. Signals of one name must be the same in every preset. */
  readonly signals: readonly Signal[];
}

/** The board's signals, and those that an instrument's presets add. */
export function everySignal(presets: readonly AnalyserPreset[] = []): Signal[] {
  return [...new Set([...BOARD_SIGNALS, ...presets.flatMap(({ signals }) => signals)])];
}
