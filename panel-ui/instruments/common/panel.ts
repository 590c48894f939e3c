/**
 * The vocabulary in which an instrument describes its front panel. `panel-ui` draws it and makes it playable.
 * Lengths are in the layout's own units, which are about a CSS pixel at its natural size.
 */

import type { Machine } from '../../../emulator/board/machine.ts';
import type { KeyboardName } from '../../../emulator/chips/expansion.ts';
import type { Rewindable } from '../../../emulator/debug/history/history.ts';
import type { Colour, LiveView, LogPlan, Rect, ViewMark, ViewState, Watch } from './live-view.ts';

/** A computer key by its position, as `KeyboardEvent.code` names it, alone or with Shift. */
export interface Shortcut {
  readonly code: string;
  readonly shift?: boolean;
}

/** A switch of the wiring: a rubber pad with its name on it, or a plastic button. */
export interface ButtonPart {
  readonly kind: 'pad' | 'button';
  readonly box: Rect;
  readonly name: string;
  /** What a screen reader calls it. */
  readonly label: string;
  /** What is printed on it. */
  readonly caption: string;
  readonly colour: Colour;
  readonly shortcut?: Shortcut;
  /** It is meant to be held while another is played, so a click leaves it down until the next click. */
  readonly latches?: boolean;
  /** Its latch lasts for just one press of any of these switches. */
  readonly freedBy?: readonly string[];
  /** Printed on it with its caption, within the given box. It may say what the switch does at present. */
  readonly emblem?: (area: Rect, viewState: ViewState | undefined) => ViewMark[];
}

export interface KeyPart {
  readonly kind: 'key';
  readonly box: Rect;
  readonly name: string;
  readonly label: string;
  /** The MIDI key number. */
  readonly key: number;
  /** Where the instrument has several. */
  readonly keyboard?: KeyboardName;
  readonly black: boolean;
  readonly shortcut?: Shortcut;
  /** Whether, with the knobs so, a click leaves it down until the next click. A mouse can then hold a chord. */
  readonly latchesWith?: (knobs: ViewState['knobs']) => boolean;
  /** Its latch lasts for just one press of any of these switches. */
  readonly freedBy?: readonly string[];
}

/**
 * A pad that presses some keys, and lifts any other chord. It exists only on the page; the machine has no such switch.
 */
export interface ChordPart extends Omit<ButtonPart, 'kind' | 'latches' | 'freedBy'> {
  readonly kind: 'chord';
  /** In the order in which they go down. */
  readonly keys: readonly KeyPart[];
}

/** A knob of the wiring, which gives its range. If that has both signs, zero is at twelve o'clock. */
export interface KnobPart {
  readonly kind: 'knob';
  readonly box: Rect;
  readonly name: string;
  readonly label: string;
  readonly colour: Colour;
  /** The values that are printed on its scale. */
  readonly marks: readonly number[];
  /** It is a foot pedal, which tilts where a knob would turn. */
  readonly isTreadle?: boolean;
}

/** A small knob for a row of them. It has its caption under it, and its value there too once it has been turned. */
export interface TrimmerPart extends Omit<KnobPart, 'kind' | 'marks'> {
  readonly kind: 'trimmer';
  readonly caption: string;
}

/** A knob of the wiring whose positions have names. It shows the one that is chosen, and a click lists them all. */
export interface SelectorPart {
  readonly kind: 'selector';
  readonly box: Rect;
  readonly name: string;
  readonly label: string;
  /** What to call the values from the lowest up, in place of the wiring's names. */
  readonly names?: readonly string[];
  /** It is a small display of this colour, and no thumbwheel. */
  readonly backlight?: Colour;
}

/** A knob of the wiring as a button for each of its positions. The chosen one is lit. */
export interface ChoicePart {
  readonly kind: 'choice';
  readonly box: Rect;
  readonly name: string;
  readonly label: string;
  readonly colour: Colour;
  readonly buttons: readonly { readonly caption: string; readonly note?: string }[];
  /** Without it, they are in one row. */
  readonly columns?: number;
}

/** A button that lifts every latched key. It exists only on the page; the machine has no such switch. */
interface ReleasePart extends Pick<ButtonPart, 'box' | 'label' | 'caption' | 'colour'> {
  readonly kind: 'release';
}

export interface LedPart {
  readonly kind: 'led';
  readonly box: Rect;
  readonly name: string;
  readonly label: string;
  readonly colour: Colour;
}

/** The board's three seven-segment digits. */
export interface DigitsPart {
  readonly kind: 'digits';
  readonly box: Rect;
  readonly label: string;
}

/** The board's character display. Its dots fill the box, and the backlight reaches a little way past it. */
export interface LcdPart {
  readonly kind: 'lcd';
  readonly box: Rect;
  readonly label: string;
}

interface ViewPart {
  readonly kind: 'view';
  readonly box: Rect;
  readonly view: LiveView;
}

/** One channel of a tone generator, live. It is a view into the machine that no real panel had. */
export interface ChannelPart {
  readonly kind: 'channel';
  readonly box: Rect;
  /** From 1. */
  readonly channel: number;
}

/** Silk-screened words. A heading is followed by a rule to the end of its box. */
export interface LegendPart {
  readonly kind: 'legend';
  readonly box: Rect;
  readonly text: string;
  readonly style: 'brand' | 'heading' | 'label' | 'note';
  readonly align?: 'left' | 'center' | 'right';
  /** In dark ink, for a shell. */
  readonly isDark?: boolean;
}

/**
 * What the other parts are mounted in: a plastic case, a rack unit, an aluminium shell, a wooden cabinet, a tray,
 * a smoked window or a sheet of paper.
 */
export interface HousingPart {
  readonly kind: 'case' | 'rack' | 'shell' | 'cabinet' | 'tray' | 'window' | 'paper';
  readonly box: Rect;
}

export interface StripesPart {
  readonly kind: 'stripes';
  readonly box: Rect;
  readonly colours: readonly Colour[];
}

export type PanelPart =
  | ButtonPart
  | KeyPart
  | ChordPart
  | KnobPart
  | TrimmerPart
  | SelectorPart
  | ChoicePart
  | ReleasePart
  | LcdPart
  | ViewPart
  | LedPart
  | DigitsPart
  | ChannelPart
  | LegendPart
  | HousingPart
  | StripesPart;

export interface PanelLayout {
  readonly width: number;
  readonly height: number;
  /** The narrowest container, in CSS pixels, in which it can be read and played. */
  readonly minWidth: number;
  /** From back to front. The Tab key visits the controls in this order. */
  readonly parts: readonly PanelPart[];
}

/** What a newcomer might do next. */
export interface Advice {
  readonly text: string;
  /** The control to point at. */
  readonly control?: string;
}

/** Advice that is shown while the machine's memory holds these values. */
export interface Hint extends Advice {
  readonly when: Readonly<Record<string, number>>;
  /** A switch that must be down as well. */
  readonly holding?: string;
}

/** For advice that takes more working out than a list of hints can do. `held` names the switches that are down. */
type Guide = (viewState: ViewState, held: readonly string[]) => Advice;

export interface Panel {
  /** The same controls arranged for different widths, the widest first. */
  readonly layouts: readonly PanelLayout[];
  /** Of a list, the first that fits is shown. */
  readonly hints: readonly Hint[] | Guide;
  /** The memory that its live views and its guide read. */
  readonly watches?: Readonly<Record<string, Watch>>;
  /** For knobs that edit one of several things: the values in force, which are shown in place of their positions. */
  knobValues?(viewState: ViewState): Readonly<Record<string, number>>;
  /** The past that they read. */
  readonly logs?: LogPlan;
  /** Attaches what feeds the channel parts to a machine that has not yet run. */
  monitorChannels?(machine: Machine): ChannelMonitor;
}

export interface ChannelStatus {
  /** Empty where the channel has held no sound yet. */
  readonly sound: string;
  readonly colour: Colour;
  readonly counter: number;
  /** How much of its counter is left, from 0 to 1. */
  readonly remaining: number;
  /** The volume that it was keyed on with. */
  readonly volume: number;
  readonly rolling: boolean;
  /** The sound that has just lost the channel, and the flash that marks it, fading from 1. */
  readonly stolen: { readonly from: string; readonly flash: number } | null;
}

export interface ChannelOutputs {
  readonly channels: readonly ChannelStatus[];
  /** By control, for the pads whose sound has just been keyed on, fading from 1. */
  readonly glows: Readonly<Record<string, number>>;
}

export interface ChannelMonitor<State = unknown> extends Rewindable<State> {
  outputs(): ChannelOutputs;
}
