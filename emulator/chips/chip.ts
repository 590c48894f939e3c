import type { TraceEvent } from './trace.ts';

/** One I/O port of a chip. A chip lists its ports in the order of their addresses. */
export interface Port {
  /** The assembler's name for it. */
  readonly name: string;
  readonly access: 'read' | 'write' | 'read, write';
  /** A letter for each bit, from bit 7 down; `-` is unused. */
  readonly bits: string;
  readonly meaning: string;
  /** For a run of like ports, how many. */
  readonly count?: number;
}

/** Where a chip sits in the I/O space. */
export interface Socket {
  readonly title: string;
  readonly firstPort: number;
  readonly ports: readonly Port[];
}

/** A chip's state in words, for the debugger. */
export interface ChipContents {
  /** What the chip has one of: a name and a value. */
  readonly registers: readonly (readonly [string, string])[];
  /** What it has for each source, knob or time slot. The first row is the heading. Empty if there is no such thing. */
  readonly table: readonly (readonly string[])[];
}

/** Everything that a chip remembers, as plain data, so that the board can copy, restore and hash it. */
export type ChipState = Record<string, number | boolean | Uint8Array | Int32Array | number[]>;

/** `register` counts from the chip's first port; `t` is the T-state of the transfer. */
export interface Chip {
  /** Restoring copies into this object and its arrays, so a chip may keep references to them. */
  readonly state: ChipState;
  read?(register: number, t: number): number;
  write?(register: number, value: number, t: number): void;
}

/** A chip that acts on its own. The board calls `fire` when `state.due` comes, and never polls. */
export interface TimedChip extends Chip {
  readonly state: ChipState & { due: number };
  fire(): void;
}

/** A chip that works only when it is written to or its sound is wanted. */
export interface SoundChip extends Chip {
  /** Runs every time slot that starts before `t`. How the calls are spaced changes neither sound nor state. */
  catchUp(t: number): void;
}

/** Where a chip reports what it saw. */
export type TraceSink = (event: TraceEvent) => void;

/** A named wire takes `value` at `t`; one that only pulses says so once. Wires may report late, and out of turn. */
export type WireObserver = (wire: string, value: number, t: number) => void;

export type ToneGenerator = 'rhythm' | 'keyboard';

/** What one channel, counted from 1, adds to the frames from `firstFrame` on. Valid only during the call. */
export type ChannelObserver = (
  generator: ToneGenerator,
  channel: number,
  firstFrame: number,
  samples: Int32Array,
) => void;

/** Where a logic analyser or an oscilloscope clips on. Each hook is `null` while none does. */
export interface TestPoints {
  readonly hooks: { readonly wire: WireObserver | null; readonly channel: ChannelObserver | null };
}

export const NO_TEST_POINTS: TestPoints = { hooks: { wire: null, channel: null } };
