import type { InputWarning } from '../base/input-error.ts';
import { InputError } from '../base/input-error.ts';
import { fromSeconds } from '../chips/clock.ts';
import type { KeyboardName } from '../chips/expansion.ts';
import { MIDI_BYTE_T_STATES } from '../chips/midi-uart.ts';
import type { Settings } from '../chips/option-switches.ts';
import type { RegisterName } from '../z80/register-file.ts';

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
  /** Only where an expansion has several keyboards. Left out, it is the upper one. */
  readonly keyboard?: KeyboardName;
}

export type ContactAction = Extract<Action, { kind: 'switch' | 'key' }>;

/** Tells a key from every other key and switch of the instrument. */
export function contactName({ keyboard = 'upper', key }: KeyAction): string {
  return `${keyboard} ${key}`;
}

export interface Location {
  /** As events and messages show it: `TABLE+2`. */
  readonly symbol: string;
  readonly address: number;
}

export type TimedAction = Action & { readonly t: number };

export function byTime(a: { readonly t: number }, b: { readonly t: number }): number {
  return a.t - b.t;
}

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
  /** What the reader skipped or had to guess. Every front end shows these. */
  readonly warnings?: readonly InputWarning[];
}

/** Leaves out what a run that stops at `end` never reaches. An `expect` there would pass unchecked, so it is refused. */
export function stoppedAt(actions: readonly TimedAction[], end: number): TimedAction[] {
  for (const action of actions) {
    if (action.t > end && action.kind === 'expect') {
      throw new InputError(action.place, null, 'this expect comes after "end", so it would never be checked');
    }
  }
  return actions.filter(({ t }) => t <= end);
}

/** Long enough for a cymbal to die away. */
const TAIL = fromSeconds(2);

/** The T-state at which a run of this performance stops, unless the user says otherwise. */
export function runLength({ actions, end, stopsAtEnd }: Performance): number {
  if (stopsAtEnd) return end;
  // A file may ask for more than the wire can carry in time.
  let wireFree = 0;
  for (const action of actions) {
    if (action.kind === 'midi') wireFree = Math.max(wireFree, action.t) + action.bytes.length * MIDI_BYTE_T_STATES;
  }
  return Math.max(end, wireFree) + TAIL;
}
