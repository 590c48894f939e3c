/**
 * How an instrument shows its own workings on its panel: as a pure function from what can be seen of the machine to a
 * few kinds of mark. A view keeps nothing between calls, so it is right at any moment that the debugger goes to.
 */

import type { Settings } from '../../../emulator/chips/option-switches.ts';
import type { MemoryReader } from '../../../emulator/runtime/data-file.ts';

export interface Rect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export type Colour = 'red' | 'orange' | 'yellow' | 'green' | 'blue' | 'violet' | 'cream' | 'grey';

/** A note of the keyboard tone generator. Times are in seconds since power-on. */
export interface PlayedNote {
  /** From 1. */
  readonly channel: number;
  readonly key: number;
  readonly velocity: number;
  readonly start: number;
  /** `null` until it is keyed off. */
  readonly end: number | null;
}

/** The firmware has come to a step of a flowchart, and is about to carry it out. */
export interface Visit {
  readonly step: string;
  /** In seconds since power-on. */
  readonly time: number;
  readonly values: Readonly<Record<string, number>>;
}

/** Which visits a panel wants remembered. */
export interface LogPlan {
  readonly steps: readonly string[];
  /** What to note at each, with its size in bytes. */
  readonly variables: Readonly<Record<string, 1 | 2>>;
  /** Leaves out visits that tell nothing, such as those of an idle loop. */
  skips?(step: string, byte: (symbol: string) => number): boolean;
}

/** What a view can read of the machine at one time. */
export interface ViewState {
  /** Emulated seconds since power-on. */
  readonly now: number;
  /** The bytes at each symbol that the panel `watches`. They may hold anything: the user can edit them. */
  readonly memory: Readonly<Record<string, readonly number[]>>;
  /** The latest notes, the oldest first. */
  readonly notes: readonly PlayedNote[];
  /** The latest visits that the panel `logs`, the oldest first. */
  readonly visits: readonly Visit[];
  /** Where the machine's knobs stand. */
  readonly knobs: Readonly<Record<string, number>>;
  /** A value for every option. */
  readonly settings: Settings;
}

/** How many bytes to read at the symbol of this name, or how to find them. */
export type Watch = number | ((probe: MemoryReader) => number[]);

export interface Ink {
  /** `dark` is for lettering on a filled box. */
  readonly colour: Colour | 'dark';
  readonly opacity?: number;
  /** The colour is a dark ink, not a light. */
  readonly isOnPaper?: boolean;
}

interface BoxMark extends Ink {
  readonly kind: 'box' | 'outline';
  readonly box: Rect;
}

interface LineMark extends Ink {
  readonly kind: 'line';
  readonly points: readonly (readonly [x: number, y: number])[];
}

export interface PathMark extends Ink {
  readonly kind: 'path';
  /** As in SVG, with only the commands M, L, C and Z. */
  readonly path: string;
  /** Of its line. Without one it is filled, and an outline inside another makes a hole. */
  readonly width?: number;
  readonly dash?: readonly number[];
  /** Where its origin goes, and how much it is enlarged. */
  readonly at?: readonly [x: number, y: number, scale: number];
}

export interface TextMark extends Ink {
  readonly kind: 'text';
  readonly text: string;
  /** The line is centred in the box's height, and set smaller if it is too wide. */
  readonly box: Rect;
  readonly size: number;
  readonly align?: 'left' | 'center' | 'right';
  readonly isItalic?: boolean;
}

export type ViewMark = BoxMark | LineMark | PathMark | TextMark;

export interface LiveView {
  /** For scripts, as `data-view`. */
  readonly id: string;
  readonly label: string;
  /** From back to front, in the layout's units. What falls outside `area` is cut off. */
  draw(viewState: ViewState, area: Rect, scrolledRows?: number): ViewMark[];
  /** For a view that the user can scroll: how many rows it shows at once, and how many more there are. */
  rows?(viewState: ViewState, area: Rect): [shown: number, hidden: number];
  /** The same in sentences, for a screen reader. */
  describe(viewState: ViewState): string[];
}
