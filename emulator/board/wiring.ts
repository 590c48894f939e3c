/** How one instrument is wired to the board, and what its ROMs hold. The emulator knows no more of it than this. */

import type { Expansion } from '../chips/expansion.ts';
import { BOARD_SOURCES, type InterruptSource } from '../chips/interrupt-controller.ts';
import type { Option } from '../chips/option-switches.ts';

/** A knob, or a selector where its positions have names. The firmware reads a whole number from `min` to `max`. */
export interface Knob {
  readonly name: string;
  readonly min: number;
  readonly max: number;
  readonly initial: number;
  readonly unit?: string;
  /** Names of the values from `min` up. */
  readonly positions?: readonly string[];
}

/** A knob whose positions have names. It starts at the first. */
export function selector(name: string, positions: readonly string[], min = 0): Knob {
  return { name, min, max: min + positions.length - 1, initial: min, positions };
}

export interface Wiring {
  /** As the command line and the URL name the instrument. */
  readonly name: string;
  /** Switch n is bit `n & 7` of matrix row `n >> 3`. */
  readonly switches: readonly string[];
  readonly knobs: readonly Knob[];
  /** LED n is bit `n & 7` of latch `n >> 3`; `null` where nothing is fitted. */
  readonly leds: readonly (string | null)[];
  readonly options: readonly Option[];
  readonly expansion?: Expansion;
}

/** The interrupt sources that have something wired to them, in order of priority. */
export function fittedSources({ expansion }: Wiring): InterruptSource[] {
  return [...BOARD_SOURCES, ...(expansion?.interruptSources ?? [])];
}

/** A box of a flowchart, and the address of its label. */
export interface StepLabel {
  readonly figure: string;
  readonly step: string;
  readonly address: number;
  readonly kind: 'action' | 'decision';
}

export interface RomSet {
  readonly program: Uint8Array;
  readonly waves: Uint8Array;
  readonly symbols: Readonly<Record<string, number>>;
  readonly steps: readonly StepLabel[];
}
