/** A style as it is written. docs/reference/styles.md explains the notation. */

import type { DrumName } from '../drums/names.ts';

export const PARTS = ['bass', 'chord', 'riff'] as const;
export type PartName = (typeof PARTS)[number];

interface StylePart {
  /** A name from the bank of voices. */
  readonly voice: string;
  /** TONE_LEVEL, 1 to 127. */
  readonly level: number;
  /** For MIDI OUT, 1 to 128 as General MIDI prints them. */
  readonly program: number;
  /** How long a note is held in its last step, in steps. Above 1, the riff's notes overlap. */
  readonly gate: number;
}

/**
 * A line for each drum and part, of 4, 8, 12, 16 or 32 equal steps. `.` is a rest, and `-` holds the note before.
 *
 *   drums, chord   a character a step:  x  a stroke       X   accented    o    soft
 *   bass, riff     a word a step:       3  a degree       >3  accented    (3)  soft      3+5  together
 */
export type StyleBar = { readonly [Line in DrumName | PartName]?: string };

export interface Style extends Readonly<Record<PartName, StylePart>> {
  /** For the LCD. */
  readonly title: string;
  /** Lines of eight steps divide each beat 5 + 3. */
  readonly swing?: boolean;
  /** Scales the drums' velocities; at 1, an accent is as loud as the rhythm machine's stroke. */
  readonly drumLevel: number;
  readonly main: readonly [StyleBar, StyleBar];
  /** Each is also an intro. */
  readonly fills: readonly [StyleBar, StyleBar, StyleBar];
  readonly ending: readonly [StyleBar, StyleBar];
}

/** The positions of the STYLE selector, from 1. */
export const STYLE_NAMES = [
  'pop',
  'rock',
  'blues',
  'swing',
  'ballad',
  'disco',
  'bossa',
  'reggae',
  'country',
  'cha-cha',
] as const;
