import type { KeyboardName } from '../chips/keyboard-circuit.ts';
import type { RegisterName } from '../z80/register-file.ts';
import type { Settings } from './instrument.ts';

/** Something done to the machine from outside. Names are spelled as the wiring and the symbol table have them. */
export type Action =
  | { readonly kind: 'switch'; readonly control: string; readonly closed: boolean }
  | { readonly kind: 'knob'; readonly control: string; readonly value: number }
  | KeyAction
  /** The bytes join the queue on the MIDI IN cable, and arrive at wire speed. */
  | { readonly kind: 'midi'; readonly bytes: readonly number[] }
  | ({ readonly kind: 'poke'; readonly bytes: readonly number[] } & Location)
  | { readonly kind: 'register'; readonly name: RegisterName; readonly value: number }
  | ({ readonly kind: 'peek'; readonly length: number } & Location)
  | ({ readonly kind: 'watch' } & Location)
  /** `place` is the file and line to blame, as `song.play:12`. */
  | ({ readonly kind: 'expect'; readonly bytes: readonly number[]; readonly place: string } & Location);

export interface KeyAction {
  readonly kind: 'key';
  readonly key: number;
  readonly down: boolean;
  /** Only with the organ card, where it is the upper one if left out. */
  readonly keyboard?: KeyboardName;
}

/** Tells a key from every other key and switch of the instrument. */
export function contactName({ keyboard = 'upper', key }: KeyAction): string {
  return `${keyboard} ${key}`;
}

export interface Location {
  /** As events and messages show it: `TCTR+2`. */
  readonly symbol: string;
  readonly address: number;
}

export type TimedAction = Action & { readonly t: number };

/** What a scenario or a MIDI file asks of the machine. */
export interface Performance {
  /** In the order of `t`; actions with the same `t` happen in this order. */
  readonly actions: readonly TimedAction[];
  /** The T-state at which the input is over. */
  readonly end: number;
  /** Whether the file asks to stop at `end`, with no tail for the sound to die away. */
  readonly stopsAtEnd: boolean;
  /** Option switches that the file sets before power-on. */
  readonly settings: Settings;
}
