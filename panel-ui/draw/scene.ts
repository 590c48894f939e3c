import type { Knob } from '../../emulator/board/wiring.ts';
import type { LcdPicture } from '../../emulator/chips/lcd-controller.ts';
import type { ViewState } from '../instruments/common/live-view.ts';
import type { ChannelOutputs, Panel, PanelLayout, Shortcut } from '../instruments/common/panel.ts';

/** What stays the same from frame to frame. */
export interface Faceplate {
  readonly layout: PanelLayout;
  readonly knobs: readonly Knob[];
  /** What is printed on the user's computer key at a position; nothing where there is no keyboard. */
  readonly keyLabel: (code: string) => string;
}

export interface LcdView extends LcdPicture {
  /** A blinking cursor covers its character now. */
  readonly isBlinkDark: boolean;
}

/** What the machine shows. */
export interface Outputs extends ChannelOutputs {
  readonly leds: readonly string[];
  /** Seven-segment latches from the left; bit 0 is segment a. */
  readonly digits: readonly number[];
  /** Only where the panel has an LCD. */
  readonly lcd?: LcdView;
  /** Only where the panel watches the memory. */
  readonly viewState?: ViewState;
}

/** The machine's outputs, and where the controls stand. */
export interface Scene extends Outputs {
  readonly held: readonly string[];
  /** How far the user has scrolled each live view, by its id. */
  readonly scrolledRows?: Readonly<Record<string, number>>;
  readonly knobs: Readonly<Record<string, number>>;
}

export const DARK: Outputs = { leds: [], digits: [0, 0, 0], glows: {}, channels: [] };

export function labelOf(faceplate: Faceplate, shortcut: Shortcut | undefined): string {
  return shortcut ? faceplate.keyLabel(shortcut.code) : '';
}

export function knobOf(faceplate: Pick<Faceplate, 'knobs'>, name: string): Knob {
  const knob = faceplate.knobs.find((candidate) => candidate.name === name);
  if (knob === undefined) throw new Error(`The panel has a knob ${name} that is not in the wiring`);
  return knob;
}

export function layoutFor({ layouts }: Panel, width: number): PanelLayout {
  return layouts.find(({ minWidth }) => width >= minWidth) ?? layouts[layouts.length - 1];
}
