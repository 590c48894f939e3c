/** The words that a score is made of, whatever their spelling. */
import type { TextPlace } from '../../../emulator/base/input-error.ts';
import type { Length, Sign } from './bytes.ts';

/** A chord, notes or a rest; with no `keys`, more of whatever came before. */
export interface Stroke {
  readonly kind: 'stroke';
  readonly keys?: readonly number[];
  /** Beats, or a length to store just as it is. Without one, it takes a share of its bar. */
  readonly length?: number | Length;
  /** A chord's symbol as it was typed, with its brackets if it had any. */
  readonly symbol?: string;
}

export interface Setting {
  readonly kind: 'metre' | 'rhythm' | 'tempo' | 'key order';
  readonly value: string;
  /** The note that a tempo counts, if it names one. */
  readonly unit?: string;
}

export type Meaning =
  | Stroke
  | Setting
  /** `needs` is the sign that its "al …" looks for. */
  | { readonly kind: 'sign'; readonly sign: Sign; readonly needs?: Sign }
  | { readonly kind: 'bar line' }
  | { readonly kind: 'double bar' | 'same bar' }
  | { readonly kind: 'byte'; readonly byte: number }
  /** How many times a passage is played, as in `x2`. */
  | { readonly kind: 'count'; readonly times: number }
  | { readonly kind: 'section'; readonly name: string }
  /** A heading that is only for the reader, such as the title. */
  | { readonly kind: 'caption' }
  | { readonly kind: 'warning'; readonly reason: string }
  /** These two are errors, unless their line turns out to be lyrics. */
  | { readonly kind: 'fault'; readonly reason: string }
  | { readonly kind: 'unknown'; readonly typed: string };

export type Word = Meaning & { readonly place: TextPlace };
export type WordOf<Kind extends Word['kind']> = Extract<Word, { kind: Kind }>;

export type Warn = (place: TextPlace, reason: string) => void;

export function isSetting(word: Word): word is Word & Setting {
  return 'value' in word;
}

export function isSignWord(word: { readonly kind: string; readonly sign?: Sign } | undefined, sign: Sign): boolean {
  return word?.kind === 'sign' && word.sign === sign;
}

export function isBarLine(word: Word | undefined): boolean {
  if (word?.kind === 'sign') return word.sign.includes('|');
  return word?.kind === 'bar line' || word?.kind === 'double bar';
}

export function isChord(word: Word): word is WordOf<'stroke'> & { readonly symbol: string } {
  return word.kind === 'stroke' && word.symbol !== undefined;
}
