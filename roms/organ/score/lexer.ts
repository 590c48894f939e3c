/** Cuts a line of a score into words, however they are spelt. See docs/reference/score-syntax.md. */

import type { TextPlace } from '../../../emulator/base/input-error.ts';
import { keyName, keyOfName } from '../../../emulator/base/key-names.ts';
import { suggestion } from '../../../emulator/base/suggestion.ts';
import { counted, quote } from '../../../emulator/base/wording.ts';
import { HIGHEST_ORGAN_KEY, LOWEST_ORGAN_KEY } from '../../../emulator/chips/organ-card/keyboard-circuit.ts';
import { MAX_BARS, MAX_BEATS, MAX_CHORD_KEYS, type Sign } from './bytes.ts';
import { parseChord } from './chord-symbol.ts';
import { chordAdvice } from './chords.ts';
import type { Meaning, Setting, Stroke, Word } from './words.ts';

interface Context {
  readonly place: TextPlace;
  /** The score writes its chords as `[Am]`, so `[A7]` is a chord too. */
  readonly hasBracketedChords: boolean;
}

/** `undefined` leaves the text to a later rule. */
type Reading = (match: RegExpExecArray, context: Context) => (Meaning | Word)[] | undefined;

const MAX_TYPED_BEATS = 999;
const HEADINGS = ['title:', 'composer:', 'metre:', 'rhythm:', 'tempo:'];
/** What a word that is not known may be a slip for. */
export const KEYWORDS = [
  'Segno',
  'D.S.',
  'D.C.',
  'To Coda',
  'Coda',
  'Fine',
  'Fade',
  'End',
  'N.C.',
  'rest',
  ...HEADINGS,
];

const WORD_END = String.raw`(?![\p{L}\d#])`;
const LINE_START = String.raw`(?<=^[\s*•]{0,40})`;
const THICK = '(?:\\|\\|?|[‖∥])';
export const BAR = '[|│¦‖∥𝄀-𝄇]';
const CODA = '(?:coda(?: ?[𝄌⊕])?|[𝄌⊕](?: ?coda)?)(?::(?![|‖∥]))?';
const AL = String.raw`(?:[ -]?al[ -]?(coda|fine)\.?)?`;
const LENGTH = String.raw`(?::(\d+)(?:\+(\d+))?)?`;
const LABEL_END = String.raw`:(?![\d:|‖∥])`;
const SECTION_NAME = [
  'intro(?:duction)?|verse|(?:pre|post)[ -]?(?:chorus|verse)|chorus|refrain|bridge|interlude|solo|outro|instrumental',
  String.raw`break(?:down)?|hook|tag|vamp|turnaround|ending|riff|head|link|middle ?(?:8|eight)|(?:part|section)\s[a-h\d]`,
].join('|');
const SECTION = String.raw`(?:(?:final|last|guitar|piano|organ|\d(?:st|nd|rd|th)(?!\sending))\s)?(?:${SECTION_NAME})(?: ?\d+(?![\d/x×]))?`;
const CAPTION = String.raw`(?:(?:sub)?title|song|composer|artist|author|album|(?:words|lyrics|music)(?:\sby)?)`;
const METRE = '(?:metre|meter|time(?: ?sig(?:nature)?)?)';
/** What ends the text of a title. */
const NEXT_HEADING = String.raw`${CAPTION}\s*:|\b(?:(?:key|capo|rhythm|style)\s?:|(?:${METRE}|tempo|bpm)\s?[:=]\s{0,9}\d)|♩`;
const KEY = String.raw`[a-h][#b]?(?:\s?(?:flat|sharp))?(?:\s?(?:major|minor|maj|min|m))?${WORD_END}`;

const SYMBOL_PART = String.raw`(?:\([^()|]*\)|\((?![^()|]*\))|/(?=[a-gm4-9+]|#\d|1[13])|[^(\s|│¦‖∥:/.,;%*[\]{𝄀-𝄐])`;
const FIGURE = String.raw`(?:[24-79]|1[13])(?:th)?(?![\d.x×]|/[248]|\stimes|\sbpm)`;
const MODIFIER_WORD = '(?:add|sus|omit|no|maj(?:or)?|min(?:or)?|m|dim(?:inished)?|aug(?:mented)?|alt)';
/** A part of a symbol that a space has cut off, as in `C add9` and `C7 (b9)`. `(2)` is a second ending. */
const LOOSE_PART = [
  String.raw`(?:${MODIFIER_WORD}(?:\s?${FIGURE}|\s?3|(?![ac-ln-rt-z]))|\((?!2\))(?=[#b+-]?${FIGURE}|${MODIFIER_WORD}[\d\s)])[^()|]*\)`,
  String.raw`(?:6/9|[679]|1[13])(?![\d.)x×/:]|\s?times|\s?bpm|th\s?[et]))${SYMBOL_PART}*`,
].join('|');

/** A space in `pattern` stands for any white space. */
function rule(pattern: string, read: Reading, flags = 'i'): readonly [RegExp, Reading] {
  return [new RegExp(pattern.replaceAll('[ -]?', '[\\s-]*').replaceAll(' ?', '\\s*'), `${flags}uy`), read];
}

function signs(...names: Sign[]): Reading {
  return () => names.map((sign) => ({ kind: 'sign', sign }));
}

function jump(sign: Sign): Reading {
  return ([, goal]) => [{ kind: 'sign', sign, needs: goal ? (/coda/i.test(goal) ? 'To Coda' : 'Fine') : undefined }];
}

function setting(kind: Setting['kind']): Reading {
  return ([, value = '']) => [{ kind, value }];
}

function warning(reason: string): Meaning {
  return { kind: 'warning', reason };
}

function fault(reason: string): Meaning {
  return { kind: 'fault', reason };
}

const section: Reading = ([name]) => [{ kind: 'section', name }];

const HEADING_RULES = [
  rule(String.raw`key ?order ?:([\d\s]*)`, setting('key order')),
  rule(`${CAPTION} ?:((?:(?!${NEXT_HEADING}).)*)`, readCaption),
  rule(String.raw`(?:original\s)?key(?: ?[:=]|\sof|(?=\s))(?: ?${KEY})`, () => [{ kind: 'caption' }]),
  rule('key ?:', () => [{ kind: 'caption' }]),
  rule(String.raw`(?:no\scapo|capo[\s:=]*(?:no\scapo|none|no|0))${WORD_END}`, () => [{ kind: 'caption' }]),
  rule(
    String.raw`capo[\s:=]*(?:(?:on|at)\s)?(?:the\s)?(?:fret\s)?(\d{1,2}|[ivx]{1,4})(?:st|nd|rd|th)?(?:\sfret)?${WORD_END}`,
    readCapo,
  ),
  rule(String.raw`(?:tuning|transpose|strumming(?:\spattern)?|chords\sused) ?:(?:(?!${NEXT_HEADING}|${BAR}).)*`, skip),
  rule(String.raw`${METRE}(?: ?[:=]|(?=\s\d+/\d)) ?([^\s,;|]+)?`, setting('metre')),
  rule(String.raw`(\d+/(?:[248]|16))(?!/\d)${WORD_END}(?:\stime(?!\s?[:=]))?`, setting('metre')),
  rule(String.raw`(?:rhythm|style) ?[:=] ?([^\s,;|]+)?(?:\snova)?`, setting('rhythm')),
  rule(String.raw`(?:tempo[\s:=]*)?(♩\.?|♪|𝅗𝅥|𝅗𝅥)[\s:=]*([^\s,;|b]+)?(?: ?bpm)?`, ([, unit, value = '']) => [
    { kind: 'tempo', value, unit },
  ]),
  rule(String.raw`(?:tempo|bpm)(?: ?[:=]|(?= ?\d)) ?([^\s,;|b]+)?(?: ?bpm)?`, setting('tempo')),
  rule(String.raw`([\d.]{2,6})\s?bpm(?!\s?[:=])`, setting('tempo')),
  rule(String.raw`\[${SECTION}(?: ?:[^[\]|]*)?\]|\[end\]|${SECTION}:|${SECTION}${WORD_END}`, section),
];

const SIGN_RULES = [
  rule(String.raw`:${THICK}(?:\s+${THICK})?:|::`, signs(':|', '|:')),
  rule(`${THICK}:|𝄆`, signs('|:')),
  rule(String.raw`:${THICK}\]?|𝄇`, signs(':|')),
  rule(
    String.raw`\(?(?:(?:repeat|play)\s)?(?:[x×]\s?(\d{1,3})|(\d{1,3})\s?(?:[x×]|times)|twice)${WORD_END}\)?(?:${LABEL_END})?`,
    ([, after, before]) => [{ kind: 'count', times: Number(after ?? before ?? 2) }],
  ),
  rule(String.raw`\|?\|\]|\|\.(?!\S)|𝄂|end${WORD_END}(?!${LABEL_END})`, signs('|]')),
  rule(
    String.raw`(?:\[|(?<=[|‖∥]))(\d)(?![\d/x×]|st|nd)\.?\]?|\(?(\d)[.)]+|(\d)(?:st|nd)(?: ?(?:ending|time)(?:${LABEL_END})?)?`,
    readEnding,
  ),
  rule(String.raw`\|\||[‖∥𝄁]`, () => [{ kind: 'double bar' }]),
  rule('[|│¦𝄀]', () => [{ kind: 'bar line' }]),
  rule('%%', () => [
    warning('"%%" is read as the last bar twice more; to repeat two bars, write |: and :| round them'),
    { kind: 'same bar' },
    { kind: 'same bar' },
  ]),
  rule(String.raw`%|𝄎|(?<=\|\s?)\./\.(?=\s?\|)`, () => [{ kind: 'same bar' }]),
  rule(`(?:repeat[ -]?(?:and|&|to)[ -]?)?fade(?:[ -]?out)?${WORD_END}`, signs('Repeat and fade')),
  rule(String.raw`(?:d\.?s\.?|d\. ?s\.|dal[ -]?segno)${AL}${WORD_END}`, jump('D.S.')),
  rule(String.raw`(?:d\.?c\.?|d\. ?c\.|da[ -]?capo)${AL}${WORD_END}`, jump('D.C.')),
  rule(`segno${WORD_END}|[𝄋$§]`, signs('Segno')),
  rule(`(?:to|al)[ -]?${CODA}`, signs('To Coda')),
  rule(CODA, signs('Coda')),
  rule(String.raw`fine\.?${WORD_END}`, signs('Fine')),
  rule(String.raw`0x([\da-f]{2})${WORD_END}`, ([, digits]) => [{ kind: 'byte', byte: Number.parseInt(digits, 16) }]),
];

const STROKE_RULES = [
  rule(String.raw`(?:n\.?c\.?|n/c|no\schord|rest|tacet|r)${WORD_END}${LENGTH}`, ([, ...length]) =>
    stroke({ keys: [] }, length),
  ),
  rule(String.raw`(?<=[\p{L}\d#)]\s)/(?=([a-g][#b]?)${WORD_END})`, ([, note]) => [
    warning(`"/${note}" is read as one more beat and then the chord ${note}; for a bass note, take out the space`),
    { kind: 'stroke' },
  ]),
  rule(`[/.·—-]${LENGTH}`, ([, ...length]) => stroke({}, length)),
  rule('…', () => [{ kind: 'stroke' }, { kind: 'stroke' }, { kind: 'stroke' }]),
  rule(String.raw`\[([^[\]|]*)\]${LENGTH}`, readBrackets),
  rule(String.raw`\(([^()|]*)\)|\{([^{}|]*)\}`, readAside),
  rule(String.raw`(?=\p{L})${LINE_START}\p{L}[\p{L}\d'’\s-]{0,24}${LABEL_END}`, readLabel),
  // Alone, b9 would be the chord B9, and #9 a comment.
  rule(
    String.raw`([A-G]${SYMBOL_PART}*)((?:\s[#b](?:5|9|11|13))+)${WORD_END}${LENGTH}`,
    ([, start, loose, ...length]) => {
      const symbol = `${start}(${loose.trim().split(/\s/).join()})`;
      const joined = warning(`${quote(start + loose)} is read as one chord, ${symbol}`);
      return parseChord(symbol) && [joined, ...readChord(symbol, length)];
    },
    '',
  ),
  rule(String.raw`([a-g]${SYMBOL_PART}*(?:\s${LOOSE_PART}){1,4})${LENGTH}`, ([, symbol, ...length]) =>
    parseChord(symbol) ? readChord(symbol, length) : undefined,
  ),
  rule(`(${SYMBOL_PART}+)${LENGTH}`, ([, symbol, ...length]) => readChord(symbol, length)),
];

const STRAY_MARKS: Readonly<Record<string, string>> = {
  '[': 'opens notes, as in [C2 E2 G2], but nothing closes them',
  ':': 'belongs to a repeat, as in |: C :|, or to a length, as in C:2',
};

/** The first that fits is taken. */
const RULES = [
  rule(String.raw`(?<=[a-g]\s)#(?=\S)(?=.*${BAR}).*`, ([comment]) => [
    warning(`${quote(comment)} is read as a comment; for a sharp, take out the space before the #`),
  ]),
  rule(String.raw`\s+|[,;]|(?<!\S)#.*|"[^"]*"|“[^“”]*”`, () => []),
  rule(String.raw`\*+|𝄐|${LINE_START}•`, skip),
  ...HEADING_RULES,
  ...SIGN_RULES,
  ...STROKE_RULES,
  rule('.', ([mark]) => [fault(`${quote(mark)} ${STRAY_MARKS[mark] ?? 'has no meaning here'}`)], 's'),
];

function skip([typed]: RegExpExecArray): Meaning[] {
  return [warning(`${quote(typed.trim())} means nothing to the organ, and is skipped`)];
}

function readCapo([typed, fret]: RegExpExecArray): Meaning[] {
  const higher = /\d/.test(fret) ? `${counted(Number(fret), 'semitone')} higher` : 'higher';
  return [{ kind: 'caption' }, warning(`${quote(typed)} is skipped: the chords are played as written, not ${higher}`)];
}

/** A title is free text, but bars may follow it. */
function readCaption([typed, text]: RegExpExecArray, context: Context): (Meaning | Word)[] {
  const start = text.search(new RegExp(BAR, 'u'));
  const words = start < 0 ? [] : wordsAt(text.slice(start), typed.slice(0, start - text.length), context);
  const isMusic = words.length > 2 && words.every(({ kind }) => kind !== 'unknown' && kind !== 'fault');
  if (isMusic) return [{ kind: 'caption' }, ...words];
  const isDoubtful = words.some(({ kind }) => kind === 'stroke') || /\d\/[248]\b|\d\s?bpm|tempo\s\d/i.test(text);
  const doubt = warning(`all of ${quote(text.trim())} is read as a name; put a metre, a tempo or bars on a new line`);
  return [{ kind: 'caption' }, ...(isDoubtful ? [doubt] : [])];
}

/** Any other name before a colon, at the start of a line. */
function readLabel([typed]: RegExpExecArray): Meaning[] | undefined {
  const words = typed.slice(0, -1).split(/\s+/);
  // In `C G Chorus:` and `C :`, the line begins with music.
  if (words.length > 1 && parseChord(words[0]) && !/^[a-d]\s(?:section|part)/i.test(typed)) return undefined;
  const doubt = warning(`${quote(typed)} is skipped as the name of a section${suggestion(typed, HEADINGS)}`);
  return [{ kind: 'section', name: typed }, doubt];
}

function readEnding([typed]: RegExpExecArray): Meaning[] {
  if (!/[12]/.test(typed)) return [fault(`${quote(typed)} is no ending that the organ has; write [1 or [2`)];
  return [{ kind: 'sign', sign: typed.includes('1') ? '[1' : '[2' }];
}

function stroke(sound: Pick<Stroke, 'keys' | 'symbol'>, [first, second]: readonly (string | undefined)[]): Meaning[] {
  if (first === undefined) return [{ kind: 'stroke', ...sound }];
  const [count, beats] = [Number(first), Number(second ?? 0)];
  if (count + beats === 0) return [fault('a length must be at least one beat')];
  if (second === undefined) {
    if (count > MAX_TYPED_BEATS) return [fault(`a length is at most ${MAX_TYPED_BEATS} beats`)];
    return [{ kind: 'stroke', ...sound, length: count }];
  }
  if (count > MAX_BARS || beats > MAX_BEATS) {
    return [fault(`a length in bars and beats is at most ${MAX_BARS}+${MAX_BEATS}; give a longer one in beats alone`)];
  }
  return [{ kind: 'stroke', ...sound, length: { bars: count, beats } }];
}

function readChord(symbol: string, length: readonly string[], typed = symbol): Meaning[] {
  const chord = parseChord(symbol);
  if (chord === undefined) return [{ kind: 'unknown', typed: symbol }];
  const doubts = chord.remarks.map((remark) => warning(`${quote(symbol)} ${remark}`));
  return [...doubts, ...stroke({ keys: chord.keys, symbol: typed }, length)];
}

/** Notes, unless they are a chord as ChordPro writes one, or some other aside. */
function readBrackets(match: RegExpExecArray, context: Context): (Meaning | Word)[] {
  const [typed, inside, ...length] = match;
  const isChord = parseChord(inside) !== undefined;
  if (isChord && context.hasBracketedChords) return readChord(inside, length, `[${inside}]`);
  if (/^[A-H]\d?'?$/.test(inside) && keyOfName(inside) === undefined) {
    const doubt = warning(`${quote(typed)} is skipped as the name of a section; for a chord, take out the brackets`);
    return [{ kind: 'section', name: typed }, doubt];
  }
  const names = inside.split(/[\s,]+/).filter((name) => name !== '');
  const isNotes =
    names.some((name) => keyOfName(name) !== undefined) || names.every((name) => /^(?:\d+|[a-g][#b]?)$/i.test(name));
  if (!isNotes) return readAside(match, context);
  const notes = readNotes(inside, length, context.place);
  if (!isChord || !/[567]$/.test(inside)) return notes;
  const advice = `for the chord, take out the brackets, and for the note with no warning, write [${keyOfName(inside)}]`;
  return [warning(`${quote(`[${inside}]`)} is read as one high note; ${advice}`), ...notes];
}

function readNotes(typed: string, length: readonly string[], place: TextPlace): (Meaning | Word)[] {
  const notes = [...typed.matchAll(/[^\s,]+/g)];
  if (notes.length === 0) return [fault('there are no notes between the brackets; for a rest, write N.C.')];
  if (notes.length > MAX_CHORD_KEYS) {
    return [fault(`the lower keyboard sounds ${MAX_CHORD_KEYS} notes at once, and here are ${notes.length}`)];
  }
  const keys: number[] = [];
  for (const { 0: name, index } of notes) {
    const faultHere = (reason: string): Word[] => [{ ...fault(reason), place: place.after(index + 1) }];
    const key = /^\d+$/.test(name) ? Number(name) : keyOfName(name);
    if (key === undefined) return faultHere(`${quote(name)} is not a note; give its octave, as in [C2 E2 G2]`);
    if (key < LOWEST_ORGAN_KEY || key > HIGHEST_ORGAN_KEY) {
      const range = `${keyName(LOWEST_ORGAN_KEY)} to ${keyName(HIGHEST_ORGAN_KEY)}`;
      return faultHere(`the note ${quote(name)} is outside ${range}`);
    }
    keys.push(key);
  }
  return stroke({ keys }, length);
}

/** What stands in brackets of any shape is read if it can be, as in `(x2)` and `{tempo: 90}`, and skipped if not. */
function readAside(match: RegExpExecArray, context: Context): (Meaning | Word)[] {
  const [typed] = match;
  const words = wordsAt(match[1] ?? match[2], typed[0], context);
  const unknown = words.flatMap((word) => (word.kind === 'unknown' ? word : []));
  if (words.length === 1 && unknown.some((word) => looksLikeChord(word.typed))) return words;
  const isSkipped =
    unknown.length > 0 ||
    words.some((word) => word.kind === 'fault' || (/^\{.*:/.test(typed) && word.kind === 'section'));
  if (isSkipped) return skip(match);
  const hasChord = words.some((word) => word.kind === 'stroke' && word.symbol !== undefined);
  return [...(hasChord ? [warning(`${quote(typed)} is played as if it had no brackets`)] : []), ...words];
}

/** More likely a mistyped chord than a word of a song. */
export function looksLikeChord(word: string): boolean {
  return /^[a-h](?:.{0,12}[\d#/]|b?(?:m?$|mm|m?sus|ma?j|dim|aug))/i.test(word);
}

/** Why a word that is not known is refused. */
export function describeUnknown(typed: string): string {
  const advice = keyOfName(typed) === undefined ? chordAdvice(typed, KEYWORDS) : `; for a note, write [${typed}]`;
  return `${quote(typed)} is not a chord or a sign${advice}`;
}

function wordsAt(text: string, before: string, { place, hasBracketedChords }: Context): Word[] {
  return wordsOfLine(text, place.after([...before].length), hasBracketedChords);
}

/** @param start Of the line, whose look-alike characters have been replaced. */
export function wordsOfLine(line: string, start: TextPlace, hasBracketedChords: boolean): Word[] {
  const words: Word[] = [];
  let place = start;
  for (let index = 0; index < line.length; ) {
    for (const [pattern, read] of RULES) {
      pattern.lastIndex = index;
      const match = pattern.exec(line);
      const meanings = match && read(match, { place, hasBracketedChords });
      if (!match || !meanings) continue;
      for (const meaning of meanings) words.push({ place, ...meaning });
      index += match[0].length;
      place = place.after([...match[0]].length);
      break;
    }
  }
  return words;
}
