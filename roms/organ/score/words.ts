/** Cuts a line of a score into words, however they are spelt. See docs/reference/score-syntax.md. */

import type { TextPlace } from '../../../emulator/base/input-error.ts';
import { keyName, keyOfName } from '../../../emulator/base/key-names.ts';
import { quote } from '../../../emulator/base/wording.ts';
import { HIGHEST_ORGAN_KEY, LOWEST_ORGAN_KEY } from '../../../emulator/chips/organ-card/keyboard-circuit.ts';
import { type Length, MAX_BARS, MAX_BEATS, MAX_CHORD_KEYS, type Sign } from './bytes.ts';
import { chordAdvice, keysOfChord } from './chords.ts';

/** A chord, notes or a rest; with no `keys`, more of whatever came before. */
export interface Stroke {
  readonly kind: 'stroke';
  readonly keys?: readonly number[];
  /** Beats, or a length to store just as it is. Without one, it takes a share of its bar. */
  readonly length?: number | Length;
}

type Meaning =
  | Stroke
  /** `needs` is the sign that its "al …" looks for. */
  | { readonly kind: 'sign'; readonly sign: Sign; readonly needs?: Sign }
  | { readonly kind: 'bar line' | 'double bar' | 'same bar' }
  | { readonly kind: 'byte'; readonly byte: number }
  | { readonly kind: 'metre' | 'rhythm' | 'tempo'; readonly value: string };

export type Word = Meaning & { readonly place: TextPlace };

type Reading = (match: RegExpExecArray, place: TextPlace) => Meaning[];

const MAX_TYPED_BEATS = 999;
const WORD_END = String.raw`(?![\p{L}\d#])`;
const THICK = '(?:\\|\\|?|[‖∥])';
const CODA = '(?:coda(?: ?[𝄌⊕])?|[𝄌⊕](?: ?coda)?)(?::(?![|‖∥]))?';
const AL = String.raw`(?:[ -]?al[ -]?(coda|fine)\.?)?`;
const SECTION = String.raw`(?:intro|verse|pre-?chorus|chorus|refrain|bridge|interlude|solo|outro)(?: ?\d+)?`;
const LENGTH = String.raw`(?::(\d+)(?:\+(\d+))?)?`;
const OTHER_WORDS = ['Segno', 'D.S.', 'D.C.', 'To Coda', 'Coda', 'Fine', 'Fade', 'End', 'N.C.', 'rest'];
const HEADINGS = ['title:', 'composer:', 'metre:', 'rhythm:', 'tempo:'];

/** A space in `pattern` stands for any white space. */
function rule(pattern: string, read: Reading): readonly [RegExp, Reading] {
  return [new RegExp(pattern.replaceAll('[ -]?', '[\\s-]*').replaceAll(' ?', '\\s*'), 'iuy'), read];
}

function signs(...names: Sign[]): Reading {
  return () => names.map((sign) => ({ kind: 'sign', sign }));
}

function jump(sign: Sign): Reading {
  return ([, goal]) => [{ kind: 'sign', sign, needs: goal ? (/coda/i.test(goal) ? 'To Coda' : 'Fine') : undefined }];
}

function setting(kind: 'metre' | 'rhythm' | 'tempo'): Reading {
  return ([, value = '']) => [{ kind, value }];
}

/** The first that fits is taken. */
const RULES = [
  rule(String.raw`\s+|[,;]|(?<!\S)#.*|"[^"]*"|“[^”]*”|\[${SECTION}\]|${SECTION}:`, () => []),
  rule('(?:title|composer|artist|key) ?:.*', () => []),
  rule(String.raw`(?:metre|meter|time) ?[:=] ?([^\s,;|]+)?`, setting('metre')),
  rule(String.raw`(\d+/\d+)${WORD_END}`, setting('metre')),
  rule(String.raw`(?:rhythm|style) ?[:=] ?([^\s,;|]+)?`, setting('rhythm')),
  rule(String.raw`(?:tempo|bpm|♩) ?[:=]? ?([^\s,;|b]+)?(?: ?bpm)?`, setting('tempo')),
  rule(String.raw`:${THICK}(?:\s+${THICK})?:|::`, signs(':|', '|:')),
  rule(`${THICK}:|𝄆`, signs('|:')),
  rule(String.raw`(?::${THICK}\]?|𝄇)(?: ?\(?(?:[x×](\d+)|(\d+)[x×])${WORD_END}\)?)?`, readRepeat),
  rule(String.raw`\|?\|\]|\|\.(?!\S)|𝄂|end${WORD_END}`, signs('|]')),
  rule(String.raw`(?:\[|(?<=[|‖∥]))(\d)(?![\d/])\.?\]?|\(?(\d)[.)]+|(\d)(?:st|nd)(?: ?(?:ending|time))?`, readEnding),
  rule(String.raw`\|\||[‖∥𝄁]`, () => [{ kind: 'double bar' }]),
  rule('[|│¦𝄀]', () => [{ kind: 'bar line' }]),
  rule('%|𝄎', () => [{ kind: 'same bar' }]),
  rule(`(?:repeat[ -]?(?:and|&|to)[ -]?)?fade(?:[ -]?out)?${WORD_END}`, signs('Repeat and fade')),
  rule(String.raw`(?:d\.?s\.?|d\. ?s\.|dal[ -]?segno)${AL}${WORD_END}`, jump('D.S.')),
  rule(String.raw`(?:d\.?c\.?|d\. ?c\.|da[ -]?capo)${AL}${WORD_END}`, jump('D.C.')),
  rule(`segno${WORD_END}|[𝄋$§]`, signs('Segno')),
  rule(`(?:to|al)[ -]?${CODA}`, signs('To Coda')),
  rule(CODA, signs('Coda')),
  rule(String.raw`fine\.?${WORD_END}`, signs('Fine')),
  rule(String.raw`0x([\da-f]{2})${WORD_END}`, ([, digits]) => [{ kind: 'byte', byte: Number.parseInt(digits, 16) }]),
  rule(String.raw`(?:n\.?c\.?|rest|tacet|r)${WORD_END}${LENGTH}`, ([, ...length], place) => stroke([], length, place)),
  rule(`[/.-]${LENGTH}`, ([, ...length], place) => stroke(undefined, length, place)),
  rule(String.raw`\[([^[\]|]*)\]${LENGTH}`, ([, notes, ...length], place) =>
    stroke(readNotes(notes, place), length, place),
  ),
  rule(String.raw`((?:\([^\s()|]*\)|/(?=[a-g9])|[^\s|│¦‖∥:/.,;%[\]𝄀-𝄎])+)${LENGTH}`, ([, symbol, ...length], place) =>
    stroke(readChord(symbol, place), length, place),
  ),
  rule('.', ([mark], place) => place.refuse(`${quote(mark)} ${STRAY_MARKS[mark] ?? 'has no meaning here'}`)),
];

const STRAY_MARKS: Readonly<Record<string, string>> = {
  '[': 'opens notes, as in [C2 E2 G2], but nothing closes them',
  ':': 'belongs to a repeat, as in |: C :|, or to a length, as in C:2',
};

function readRepeat([, after, before]: RegExpExecArray, place: TextPlace): Meaning[] {
  const times = Number(after ?? before ?? 2);
  if (times !== 2) place.refuse(`the organ plays a repeat twice, not ${times} times; put one repeat inside another`);
  return [{ kind: 'sign', sign: ':|' }];
}

function readEnding([typed]: RegExpExecArray, place: TextPlace): Meaning[] {
  if (!/[12]/.test(typed)) place.refuse(`${quote(typed)} is no ending that the organ has; write [1 or [2`);
  return [{ kind: 'sign', sign: typed.includes('1') ? '[1' : '[2' }];
}

function stroke(keys: number[] | undefined, [first, second]: (string | undefined)[], place: TextPlace): Meaning[] {
  if (first === undefined) return [{ kind: 'stroke', keys }];
  const [count, beats] = [Number(first), Number(second ?? 0)];
  if (count + beats === 0) place.refuse('a length must be at least one beat');
  if (second === undefined) {
    if (count > MAX_TYPED_BEATS) place.refuse(`a length is at most ${MAX_TYPED_BEATS} beats`);
    return [{ kind: 'stroke', keys, length: count }];
  }
  if (count > MAX_BARS || beats > MAX_BEATS) {
    place.refuse(`a length in bars and beats is at most ${MAX_BARS}+${MAX_BEATS}; give a longer one in beats alone`);
  }
  return [{ kind: 'stroke', keys, length: { bars: count, beats } }];
}

function readChord(symbol: string, place: TextPlace): number[] {
  const keys = keysOfChord(symbol);
  if (keys !== undefined) return keys;
  const advice =
    keyOfName(symbol) === undefined
      ? chordAdvice(symbol, [...OTHER_WORDS, ...HEADINGS])
      : `; for a note, write [${symbol}]`;
  return place.refuse(`${quote(symbol)} is not a chord or a sign${advice}`);
}

function readNotes(typed: string, place: TextPlace): number[] {
  const notes = [...typed.matchAll(/[^\s,]+/g)];
  if (notes.length === 0) place.refuse('there are no notes between the brackets; for a rest, write N.C.');
  if (notes.length > MAX_CHORD_KEYS) {
    place.refuse(`the lower keyboard sounds ${MAX_CHORD_KEYS} notes at once, and here are ${notes.length}`);
  }
  return notes.map(({ 0: name, index }) => {
    const here: TextPlace = place.after(index + 1);
    const key = /^\d+$/.test(name) ? Number(name) : keyOfName(name);
    if (key === undefined) here.refuse(`${quote(name)} is not a note; give its octave, as in [C2 E2 G2]`);
    if (key < LOWEST_ORGAN_KEY || key > HIGHEST_ORGAN_KEY) {
      here.refuse(`the note ${quote(name)} is outside ${keyName(LOWEST_ORGAN_KEY)} to ${keyName(HIGHEST_ORGAN_KEY)}`);
    }
    return key;
  });
}

/** @param start Of the line, whose look-alike characters have been replaced. */
export function wordsOfLine(typed: string, start: TextPlace): Word[] {
  const line = typed.replaceAll('♭', 'b').replaceAll('♯', '#');
  const words: Word[] = [];
  let place = start;
  for (let index = 0; index < line.length; ) {
    for (const [pattern, read] of RULES) {
      pattern.lastIndex = index;
      const match = pattern.exec(line);
      if (match === null) continue;
      for (const meaning of read(match, place)) words.push({ ...meaning, place });
      index += match[0].length;
      place = place.after([...match[0]].length);
      break;
    }
  }
  return words;
}
