import type { Knob } from '../../emulator/board/wiring.ts';
import type { LcdPicture } from '../../emulator/chips/lcd-controller.ts';
import type { ViewState } from '../instruments/common/live-view.ts';
import type { ChannelOutputs, PanelLayout, Shortcut } from '../instruments/common/panel.ts';

/** What stays the same from frame to frame. */
export interface Face {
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
  readonly knobs: Readonly<Record<string, number>>;
}

export const DARK: Outputs = { leds: [], digits: [0, 0, 0], glows: {}, channels: [] };

export function labelOf(face: Face, shortcut: Shortcut | undefined): string {
  return shortcut ? face.keyLabel(shortcut.code) : '';
}

export function knobOf(face: Face, name: string): Knob {
  const knob = face.knobs.find((candidate) => candidate.name === name);
  if (knob === undefined) throw new Error(`The panel has a knob ${name} that is not in the wiring`);
  return knob;
}
