// All that the package promises to a program. It imports nothing, so it compiles with nothing else installed.

export type InstrumentName = 'rhythm' | 'sequencer' | 'tone-module' | 'organ' | 'arpeggio';

export const INSTRUMENTS: readonly InstrumentName[];

/** T-states in a second. */
export const CLOCK_HZ: number;

/** Switches an instrument on, and runs it for the 0.1 s that its firmware needs to get ready. */
export function powerOn(name: InstrumentName | (string & {}), setup?: Setup): Promise<Instrument>;

/** Runs firmware and flowcharts in lockstep, as `tokkyo compare` does. */
export function compare(name: InstrumentName | (string & {}), setup?: CompareSetup): Promise<Comparison>;

/** A wrong name, value or file. Its message is one line: what was wrong, where, and why. */
export class InputError extends Error {
  private constructor();
  readonly name: 'InputError';
  /** The file, or the call, that is at fault. */
  readonly source: string;
  readonly reason: string;
}

export interface Setup {
  /** Option switches, such as `{ reading: 'printed' }`. */
  readonly options?: Readonly<Record<string, string>>;
  /** A program ROM in place of the built one: the bytes of a raw or an Intel HEX file. */
  readonly rom?: Uint8Array;
  /** The battery-backed data: the bytes of a memory file. */
  readonly memory?: Uint8Array;
  /** The bytes of a state file, to go on from. It holds all of the above, so it comes alone. */
  readonly state?: Uint8Array;
}

/** A name such as `C3` or `F#2`, or a MIDI number. On the organ, `upper`, `lower` or `pedal` may come before keys. */
export type Key = string | number;

/** A symbol such as `TCTR` or `TCTR+2`, or an address. */
export type Place = string | number;

/** A running machine. Time passes only in `run` and `tap`. Letter case is free in every name. */
export interface Instrument {
  readonly name: InstrumentName;
  /** Emulated time since power-on. */
  readonly seconds: number;
  /** The names of the LEDs that are lit. */
  readonly leds: string[];
  /** The lines of text on the LCD. */
  readonly lcd: string[];

  /** Lets time pass: `seconds`, or else until all that `play` was given is over. Throws if an `expect` fails. */
  run(seconds?: number): void;
  /** Presses and releases each switch in turn, which takes 25 ms for each. */
  tap(...switches: string[]): void;
  press(...switches: string[]): void;
  release(...switches: string[]): void;
  /** Turns a knob to a number, or a selector to a named position. */
  set(control: string, value: number | string): void;
  down(...keys: Key[]): void;
  up(...keys: Key[]): void;
  /** Queues bytes for MIDI IN, where they arrive at wire speed. */
  midi(bytes: ArrayLike<number>): void;
  /**
   * Starts a scenario or a MIDI file, or loads a data file. With no file, it starts the demo.
   * @param contents The file's bytes or text, not its path.
   * @param name What messages call the file.
   */
  play(contents?: Uint8Array | string, name?: string): void;

  /** A copy of `length` bytes of memory, or of one. */
  peek(place: Place, length?: number): number[];
  /** Writes to RAM. */
  poke(place: Place, bytes: ArrayLike<number>): void;
  /** Records the sound from now on. */
  listen(): Recording;
  /**
   * Calls `listener` for each event of one type, with the machine stopped before its next instruction.
   * Returns the function that ends the calls.
   */
  on<Type extends TraceEvent['type']>(type: Type, listener: (event: TraceEvent & { type: Type }) => void): () => void;

  /** The battery-backed data, as the file of `--memory`. */
  saveMemory(): Uint8Array;
  /** The whole machine, and what it has yet to play, as the file of `--save-state`. */
  saveState(): Uint8Array;
}

/** Mono sound, which grows as the instrument runs. */
export interface Recording {
  readonly sampleRate: number;
  /** A copy of the sound so far. */
  samples(): Int16Array;
  /** The sound so far, as the bytes of a WAV file. */
  wav(): Uint8Array;
  stop(): void;
}

/** What the hardware saw, as `tokkyo run --trace` writes it. `t` is in T-states since power-on. */
export type TraceEvent = { readonly t: number } & (
  | { readonly type: 'drum'; readonly channel: number; readonly instrument: number; readonly volume: number }
  | { readonly type: 'note-on'; readonly channel: number; readonly key: number; readonly velocity: number }
  | { readonly type: 'note-off'; readonly channel: number; readonly key: number }
  | { readonly type: 'irq'; readonly source: string }
  | { readonly type: 'overrun' }
  | { readonly type: 'midi-out'; readonly byte: number }
  | { readonly type: 'led'; readonly name: string; readonly on: boolean }
  | { readonly type: 'lcd'; readonly lines: readonly string[] }
  | { readonly type: 'step'; readonly figure: string; readonly step: string }
  | { readonly type: 'bus'; readonly kind: string; readonly address: number; readonly data: number | null }
  | { readonly type: 'peek'; readonly symbol: string; readonly bytes: readonly number[] }
  | { readonly type: 'change'; readonly symbol: string; readonly value: number }
);

export interface CompareSetup {
  /** Without `play`, every setting of the options that are left out is compared. */
  readonly options?: Setup['options'];
  readonly rom?: Setup['rom'];
  /** The contents of a scenario or a MIDI file, in place of the instrument's own scenarios, which take every arrow. */
  readonly play?: Uint8Array | string;
  /** How many random performances follow. */
  readonly random?: number;
  /** Chooses those performances. The default is 0. */
  readonly seed?: number;
}

export interface Comparison {
  /** There is no mismatch, and no `expect` failed. */
  readonly passed: boolean;
  readonly mismatches: readonly Mismatch[];
  /** One line for each `expect` that failed. */
  readonly failures: readonly string[];
  /** How many of the flowcharts' boxes were reached. */
  readonly steps: { readonly covered: number; readonly total: number };
  /** How many of their arrows were taken. */
  readonly edges: { readonly covered: number; readonly total: number };
  /** The random performance that failed, made short, as a scenario. */
  readonly counterexample: string | null;
}

/** Where firmware and flowchart first part in a run. */
export interface Mismatch {
  readonly t: number;
  readonly figure: string;
  readonly step: string;
  readonly message: string;
  /** The file and line of the firmware. */
  readonly source: string | null;
  readonly options: Readonly<Record<string, string>>;
}
