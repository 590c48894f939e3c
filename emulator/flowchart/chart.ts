/**
 * The vocabulary of executable flowcharts. One definition is drawn, exported and run beside the firmware.
 *
 * A box is known by its step, which is unique in the instrument and is the label `step_…` in the ROM. An arrow that
 * is not named leads to the next box in the list, or from the last box back to the caller.
 */

import type { Settings } from '../chips/option-switches.ts';
import type { RandomProfile } from './random/profile.ts';
import type { ByteName, RegisterDeclarations } from './registers.ts';

/** The "RET" terminal of a subroutine or an interrupt. */
export const RETURN = 'RET';

/** A step, which may be in another figure, as when one mode jumps to another; or `RETURN`. */
export type Target = string;

/** Why a box is not simply a numbered box of the patent. */
export type BoxOrigin =
  /** The patent has it, with no number. */
  | 'unnumbered'
  /** We add it in every reading. */
  | 'added'
  /** It cures a fault of the printed chart: a new box, or a printed one that does something else. */
  | 'mended'
  /** It belongs to a variant that the patent describes in words. */
  | 'variant';

export interface Notes {
  /** A sentence or two for a student: what the box does, and why. */
  readonly about: string;
  readonly mark?: BoxOrigin;
}

interface Described extends Notes {
  readonly step: string;
  /** A few words, to fit in the drawing. */
  readonly caption: string;
}

export interface ActionBox<R> extends Described {
  readonly kind: 'action';
  run(r: R, io: ChartIo): void;
  readonly next: Target;
  /** The box abandons the interrupt it is in and all that was interrupted: the main routine goes on at `next`. */
  readonly unwinds?: boolean;
}

export interface DecisionBox<R> extends Described {
  readonly kind: 'decision';
  /** It may be asked more than once, so it changes nothing. */
  test(r: R, io: ChartIo): boolean;
  readonly yes: Target;
  readonly no: Target;
}

export interface CallBox<R> extends Described {
  readonly kind: 'call';
  /** The step at which the subroutine is entered. */
  readonly entry: string;
  /** Hands over what the firmware passes in CPU registers. */
  before?(r: R): void;
  readonly next: Target;
}

export type Box<R = unknown> = ActionBox<R> | DecisionBox<R> | CallBox<R>;

export interface Figure<R = unknown> {
  /** The patent's figure number, or a short name for one that we add. */
  readonly id: string;
  readonly title: string;
  /** The first is where the figure is entered. */
  readonly boxes: readonly Box<R>[];
}

/** Every flowchart of one instrument. `R` is its registers and its scratch together. */
export interface Charts<R = unknown> {
  readonly registers: RegisterDeclarations;
  /** What the charts remember beyond the registers, as plain data. It is not compared. */
  scratch(): object;
  /** The figures for one setting of the options, with every option given. Power-on enters the first. */
  figures(settings: Settings): readonly Figure<R>[];
  /** The figure that each interrupt source enters. */
  readonly interrupts: Readonly<Record<string, string>>;
  readonly randomProfile: RandomProfile;
  /** The steps that the firmware goes round while it has nothing to do. Slow motion skips them, and pokes wait for one. */
  readonly idleSteps: readonly string[];
  /** Those of them that read what a poke may change. A poke waits for the firmware to leave them too. */
  readonly unpokableSteps?: readonly string[];
}

/**
 * The figures in which the firmware waits for work: those that have idle steps and that no idle step calls. A firmware
 * with modes may have one for each, and the figure that power-on enters need not be among them.
 */
export function mainLoops(figures: readonly Figure[], { idleSteps }: Pick<Charts, 'idleSteps'>): Figure[] {
  const idleBoxes = ({ boxes }: Figure): Box[] => boxes.filter(({ step }) => idleSteps.includes(step));
  const polled = figures.flatMap(idleBoxes).flatMap((box) => (box.kind === 'call' ? [box.entry] : []));
  return figures.filter((each) => idleBoxes(each).length > 0 && !each.boxes.some(({ step }) => polled.includes(step)));
}

/** A box whose unnamed arrows still wait for the box that follows it. */
export type BoxBuilder<R> = (following: Target) => Box<R>;

/** @param builders `false` leaves a box out, so that `isMended && act(…)` reads as it should. */
export function figure<R>(id: string, title: string, builders: readonly (BoxBuilder<R> | false)[]): Figure<R> {
  const boxes: Box<R>[] = [];
  for (const build of builders.toReversed()) {
    if (build !== false) boxes.unshift(build(boxes[0]?.step ?? RETURN));
  }
  return { id, title, boxes };
}

/** A figure that the patent does not have. A box with no mark of its own is `added`. */
export function addedFigure<R>(id: string, title: string, builders: readonly (BoxBuilder<R> | false)[]): Figure<R> {
  return { id, title, boxes: figure(id, title, builders).boxes.map((box) => ({ mark: 'added', ...box })) };
}

/** A figure whose steps the patent does not number. A box with no mark of its own is `unnumbered`. */
export function unnumberedFigure<R>(
  id: string,
  title: string,
  builders: readonly (BoxBuilder<R> | false)[],
): Figure<R> {
  return { id, title, boxes: figure(id, title, builders).boxes.map((box) => ({ mark: 'unnumbered', ...box })) };
}

export function act<R>(
  step: string,
  caption: string,
  run: (r: R, io: ChartIo) => void,
  notes: Notes & Partial<Pick<ActionBox<R>, 'next' | 'unwinds'>>,
): BoxBuilder<R> {
  return (following) => ({ kind: 'action', step, caption, run, next: following, ...notes });
}

/** An action that gives one byte register a value. */
export function assign<R>(
  step: string,
  caption: string,
  register: ByteName<NoInfer<R>>,
  value: (r: R, io: ChartIo) => number,
  notes: Notes & Partial<Pick<ActionBox<R>, 'next'>>,
): BoxBuilder<R> {
  const run = (r: R, io: ChartIo): void => {
    (r[register] as number) = value(r, io);
  };
  return act(step, caption, run, notes);
}

export function ask<R>(
  step: string,
  caption: string,
  test: (r: R, io: ChartIo) => boolean,
  notes: Notes & Partial<Pick<DecisionBox<R>, 'yes' | 'no'>>,
): BoxBuilder<R> {
  return (following) => ({ kind: 'decision', step, caption, test, yes: following, no: following, ...notes });
}

export function call<R>(
  step: string,
  caption: string,
  entry: string,
  notes: Notes & Partial<Pick<CallBox<R>, 'next' | 'before'>>,
): BoxBuilder<R> {
  return (following) => ({ kind: 'call', step, caption, entry, next: following, ...notes });
}

export interface Arrow {
  readonly from: string;
  readonly label: 'next' | 'yes' | 'no';
  readonly to: Target;
}

/** A decision's arrows come yes first. */
export function arrowsOf(box: Box): Arrow[] {
  if (box.kind !== 'decision') return [{ from: box.step, label: 'next', to: box.next }];
  return [
    { from: box.step, label: 'yes', to: box.yes },
    { from: box.step, label: 'no', to: box.no },
  ];
}

/** Names an arrow in counts and drawings: `204 yes 206`. */
export function arrowId({ from, label, to }: Arrow): string {
  return `${from} ${label} ${to}`;
}

/** All that a box may learn from outside the chart, as the hardware offered it while the firmware was in that box. */
export interface ChartInputPort {
  /** The switches that are down, in the order of the wiring. It is the same array for as long as none moves. */
  switchesDown(): readonly string[];
  /** The keys that are down, lowest first; likewise. */
  keysDown(): readonly number[];
  /** An input of the expansion, by the number that the expansion gives it. */
  expansionInput(input: number): number;
  knob(name: string): number;
  /** From 0 at one tempo clock up to 1 at the next. */
  tempoPhase(): number;
  /** Whether this source has asked for an interrupt that has not been taken yet. */
  isInterruptWaiting(source: string): boolean;
  /** The byte in the UART's receiver. */
  midiByte(): number;
  /** Whether the UART's transmitter can take a byte. */
  hasRoomToSend(): boolean;
  /** A byte of the data in ROM, for tables that are reached through pointers. */
  rom(address: number): number;
}

/** All that a box may do outside the chart. The comparer holds the firmware to it. Channels count from 1. */
export interface ChartOutputPort {
  setLed(name: string, on: boolean): void;
  /** On the digits, in decimal, with leading zeros dark. */
  showNumber(value: number): void;
  /** Lines and columns count from 0. */
  writeLcd(line: number, column: number, text: string): void;
  placeLcdCursor(line: number, column: number): void;

  setTempo(beatsPerMinute: number): void;
  setPulsesPerBeat(pulses: number): void;
  /** 0 stops the timer. */
  setTimerPeriod(timer: 'roll' | 'truncate', milliseconds: number): void;

  drum(channel: number, instrument: number, volume: number): void;
  noteOn(channel: number, key: number, velocity: number): void;
  /** Also for a damp, and before `noteOn`, where the channel's key was still held. */
  noteOff(channel: number, key: number): void;
  setToneParameters(channel: number, bytes: ArrayLike<number>, firstIndex?: number): void;
  /** 0 to 16,383, with none at 8,192. */
  setBend(channel: number, bend: number): void;
  setChannelLevel(channel: number, level: number): void;
  setMasterVolume(volume: number): void;

  sendMidi(byte: number): void;
}

export type ChartIo = ChartInputPort & ChartOutputPort;
