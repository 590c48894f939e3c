/**
 * The grammar of a chord symbol, and the keys that it stands for:
 *
 *   symbol    = root [quality] ["maj"] [extension] {modifier} [("/" | "on") bass]
 *   quality   = "m" | "dim" | "ø" | "aug" | "dom"
 *   extension = "5" | "6" | "7" | "9" | "11" | "13"
 *   modifier  = "sus" ["2" | "4"] | "no" degree | "alt" | "aug" | ["add"] [accidental] degree
 */
import { alternatives } from '../../../emulator/base/wording.ts';
import { MAX_CHORD_KEYS } from './bytes.ts';

export interface Chord {
  /** From the lowest up. */
  readonly keys: readonly number[];
  /** Each ends a sentence that begins with the symbol: how it was read, or what was left out. */
  readonly remarks: readonly string[];
}

interface Tone {
  readonly degree: number;
  readonly semitones: number;
  /** The symbol does not name it, so a modifier of the same degree takes its place. */
  readonly isImplied: boolean;
}

/** A root is in the octave below middle C, and a bass note in the octave below that. */
export const ROOT_OCTAVE = 48;
const BASS_OCTAVE = 36;
/** No real symbol is near it, and it bounds the work of every pattern here. */
const MAX_SYMBOL_LENGTH = 48;

const LETTERS: Readonly<Record<string, number>> = { c: 0, d: 2, e: 4, f: 5, g: 7, a: 9, b: 11 };
/** Semitones above the root. A plain 7 is the minor seventh. */
const DEGREES: Readonly<Record<number, number>> = { 1: 0, 2: 2, 3: 4, 4: 5, 5: 7, 6: 9, 7: 10, 9: 14, 11: 17, 13: 21 };
const MAJOR_SEVENTH = 11;

/** In semitones. */
const QUALITIES: Readonly<Record<string, { third: number; fifth: number; seventh: number }>> = {
  '': { third: 4, fifth: 7, seventh: 10 },
  dom: { third: 4, fifth: 7, seventh: 10 },
  m: { third: 3, fifth: 7, seventh: 10 },
  dim: { third: 3, fifth: 6, seventh: 9 },
  ø: { third: 3, fifth: 6, seventh: 10 },
  aug: { third: 4, fifth: 8, seventh: 10 },
};

/** In `Bbb9`, the second flat belongs to the ninth. */
const NOTE = '[a-g](?:(?:##|bb)(?![569]|1[13])|[#b♮])?';
const SYMBOL = new RegExp(`^(${NOTE})(.*?)(?:(?:/|on)(${NOTE}))?$`, 'i');
const HEAD = /^(m(?!aj)|dim|ø|aug|dom|)(maj)?(13|11|[5679])?/;
const MODIFIER = /(sus)([24])?|(no)(13|11|[13579])|(alt|aug)|(add)?([#b♮]|maj(?=7))?(13|11|[2-79])/gy;

/** Each spelling, and the grammar's word for it. The first ones depend on letter case, since M is major. */
const CASED_SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/(7|9)(?:M(?![aiAI])|[Mm]aj(?!\d))/, 'maj$1'],
  [/(?:(?<![IO])M|[△∆^Δ])(?=\d)/g, 'maj'],
  [/[△∆^Δ]/, 'maj7'],
];
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/(?<=\d)(?:th|rd|nd)/g, ''],
  [/^-(?!5)/, 'm'],
  // As in C5+ and C7(9-), where the sign comes after its degree.
  [/(5|(?<=[\d(,/])(?:9|11|13))([+-])(?=[),/]|$)/g, '$2$1'],
  [/half[ -]?dim(?:inished)?|φ|∅|⌀/, 'ø'],
  [/[(),/\s]/g, ''],
  [/omit/g, 'no'],
  [/noroot/, 'no1'],
  [/^(?:diminished|[o°○˚])/, 'dim'],
  [/^(?:minor|min|mi)/, 'm'],
  [/major|maj|ma(?!d|ug|lt)|j(?=\d)/g, 'maj'],
  [/augmented|^\+(?!5)|\+(?![579]|1[13])/, 'aug'],
  [/\+|sharp/g, '#'],
  [/-|flat/g, 'b'],
  [/^sus(7|9|13)/, '$1sus'],
  // The usual voicings of these two are not the ones that their parts add up to.
  [/^m11$/, 'm7add11'],
  [/^713$/, '13'],
];

/** Suffixes with two usual readings: the one that is taken, and the other. */
const TWO_READINGS: readonly (readonly [typed: RegExp, taken: string, other: string])[] = [
  [/^[(/](9|11|13)\)?$/, '$1, with a seventh', 'add$1'],
  [/^(?:m|min?|-)[(/](9|11|13)\)?$/i, 'm$1, with a seventh', 'madd$1'],
  [/^\(?([24])\)?$/, 'sus$1, with no third', 'add$1'],
  [/^\(?7\+\)?$/, '7#5', 'maj7'],
  [/^(?:m|min?|-)7\+$/i, 'm7#5', 'm(maj7)'],
  [/^(?:m|min?|-)\(?\+7\)?$/i, 'm(maj7)', 'm7#5'],
  [/^\+(9|11|13)$/, '$1#5', 'add$1'],
  [/^-5$/, '(b5), with a major third', 'dim'],
  [/^sus\(?9\)?$/i, '9sus4', 'sus2'],
  [/^(?:m|min?|-)(7|9|)sus4?$/i, '$1sus4, with no third', 'm$1add4'],
  [/^\(([#b](?:9|11|13))\)$/, 'add$1, with no seventh', '7$1'],
  [/^7?\s?\(?alt\)?$/i, '7(#5,#9)', '7(b5,b9)'],
  [/^M(\(.*|(?:add|sus|b|#|-).*)$/, 'm$1, which is minor', 'maj$1'],
];

/** The root with its letter in upper case, and the rest as typed. `undefined` unless it begins with a note. */
export function splitSymbol(symbol: string): { root: string; suffix: string; bass?: string } | undefined {
  if (symbol.length > MAX_SYMBOL_LENGTH) return undefined;
  // NFKC lowers the raised figures of a word processor.
  const plain = symbol
    .normalize('NFKC')
    .replace(/[♭𝄫♯𝄪−]/gu, (mark) => ({ '♭': 'b', '𝄫': 'bb', '♯': '#', '𝄪': '##' })[mark] ?? '-')
    .replace(/\s?\(((?:on|\/)[^()]*)\)$/i, '$1');
  const [, root, suffix, bass] = SYMBOL.exec(plain) ?? [];
  if (root === undefined) return undefined;
  return { root: root[0].toUpperCase() + root.slice(1).toLowerCase(), suffix: suffix.trim(), bass };
}

/** `undefined` unless it is a chord symbol. */
export function parseChord(symbol: string): Chord | undefined {
  const parts = splitSymbol(symbol);
  // With Caps Lock on, A minor comes out as AM.
  if (parts === undefined || parts.suffix === 'M') return undefined;
  const tones = parseSuffix(respell(respell(parts.suffix, CASED_SPELLINGS).toLowerCase(), SPELLINGS));
  if (tones === undefined || tones.length === 0) return undefined;

  const root = pitchOf(parts.root);
  const bass = parts.bass === undefined ? [] : [BASS_OCTAVE + pitchOf(parts.bass)];
  const keyOf = ({ semitones }: Tone): number => ROOT_OCTAVE + root + semitones;
  const isInBass = (tone: Tone): boolean => bass.some((key) => key % 12 === keyOf(tone) % 12);
  const excess = Math.max(0, bass.length + tones.length - MAX_CHORD_KEYS);
  const dropped = tones.toSorted((a, b) => need(a, isInBass(a)) - need(b, isInBass(b))).slice(0, excess);
  const missed = dropped.filter((tone) => tone.semitones !== DEGREES[5] && !isInBass(tone));
  return {
    keys: [...bass, ...tones.filter((tone) => !dropped.includes(tone)).map(keyOf)],
    remarks: [...readingTaken(parts.root, parts.suffix), ...(missed.length > 0 ? [describeMissed(missed)] : [])],
  };
}

function respell(suffix: string, spellings: typeof SPELLINGS): string {
  return spellings.reduce((text, [spelling, word]) => text.replace(spelling, word), suffix);
}

function pitchOf(note: string): number {
  const [letter, ...accidentals] = note.toLowerCase();
  return accidentals.reduce((pitch, accidental) => pitch + shiftOf(accidental), LETTERS[letter] + 12) % 12;
}

function shiftOf(accidental: string | undefined): number {
  return Number(accidental === '#') - Number(accidental === 'b');
}

/** From the lowest up, with no note twice. */
function parseSuffix(suffix: string): Tone[] | undefined {
  const [head, quality, major, extension] = HEAD.exec(suffix) ?? [''];
  let tones = stackOfThirds(quality, major !== undefined, extension === undefined ? undefined : Number(extension));
  const modifiers = [...suffix.slice(head.length).matchAll(MODIFIER)];
  if (tones.length === 0 || head + modifiers.map(([typed]) => typed).join('') !== suffix) return undefined;

  const omitted: number[] = [];
  const has = (degree: number): boolean => tones.some((tone) => tone.degree === degree);
  const put = (degree: number, semitones = DEGREES[degree], replaced = degree): void => {
    const others = tones.filter((tone) => !(tone.isImplied && tone.degree === replaced));
    tones = [...others, { degree, semitones, isImplied: false }];
  };
  let isAdding = quality !== '' || major !== undefined;
  for (const [typed, sus, suspended = '4', no, missing, word, add, accidental, figure] of modifiers) {
    const degree = Number(figure);
    isAdding ||= add !== undefined;
    if (sus) put(Number(suspended), undefined, 3);
    else if (no) omitted.push(Number(missing));
    else if (word) {
      put(5, DEGREES[5] + 1);
      if (word === 'alt') put(9, DEGREES[9] + 1);
      if (word === 'alt' && !has(7)) put(7);
    } else if (typed === '3' || typed === '5' || typed === extension) return undefined;
    else if ((typed === '2' || typed === '4') && !isAdding) put(degree, undefined, 3);
    else if (typed === '7' && has(7)) continue;
    else if (degree === 7) put(7, accidental === undefined || accidental === 'b' ? DEGREES[7] : MAJOR_SEVENTH);
    else if (degree === 2 && !has(2)) put(9, DEGREES[9] + shiftOf(accidental));
    else put(degree, DEGREES[degree] + shiftOf(accidental));
  }
  return tones
    .filter(({ degree }) => !omitted.includes(degree))
    .sort((a, b) => a.semitones - b.semitones)
    .filter((tone, index, all) => all.findIndex(({ semitones }) => semitones % 12 === tone.semitones % 12) === index);
}

/** The chord before its modifiers. Empty if its parts contradict each other. */
function stackOfThirds(quality: string, isMajor: boolean, extension?: number): Tone[] {
  const { third, fifth, seventh } = QUALITIES[quality];
  const isSeventh = quality === 'ø' || quality === 'dom';
  const top = extension ?? (isSeventh ? 7 : 0);
  if (top === 5 && (quality !== '' || isMajor)) return [];
  if (isMajor && (isSeventh || (quality !== '' && top < 7))) return [];

  const tones: Tone[] = [];
  const put = (degree: number, semitones = DEGREES[degree]): void => {
    tones.push({ degree, semitones, isImplied: degree !== top && !(degree === 5 && fifth !== DEGREES[5]) });
  };
  put(1);
  // A dominant eleventh is played without its third, and a thirteenth without its fifth and eleventh.
  if (top !== 5 && !(top === 11 && third === DEGREES[3] && !isMajor)) put(3, third);
  if (top !== 13 || fifth !== DEGREES[5]) put(5, fifth);
  if (top >= 7) put(7, isMajor ? MAJOR_SEVENTH : seventh);
  if (top >= 9) put(9);
  if (top === 6 || top >= 11) put(top);
  return tones;
}

/** Where there are more notes than channels, the lowest numbers are left out first. */
function need({ degree, semitones, isImplied }: Tone, isInBass: boolean): number {
  if (semitones === DEGREES[5]) return 0;
  if (isInBass) return 1;
  if (degree === 9 && isImplied) return 2;
  if (degree === 5) return 3;
  return [1, 3, 7].includes(degree) ? 5 : 4;
}

function describeMissed(missed: readonly Tone[]): string {
  const names = missed.map(
    ({ degree, semitones }) => `${['b', '', '#'][Math.sign(semitones - DEGREES[degree]) + 1]}${degree}`,
  );
  return `has more than the ${MAX_CHORD_KEYS} notes that the organ can sound, so it is played without its ${alternatives(names)}`;
}

function readingTaken(root: string, suffix: string): string[] {
  const describe = (taken: string, other: string): string[] => [`is read as ${taken}; write ${other} if you mean that`];
  // These roots are so rare that the accidental more likely belongs to the figure.
  if (/^(?:[CF]b|[EB]#)$/.test(root) && /^(?:5|9|11|13)$/.test(suffix)) {
    return describe(`a chord on ${root}`, `${root[0]}(${root[1]}${suffix})`);
  }
  const found = TWO_READINGS.find(([typed]) => typed.test(suffix));
  if (found === undefined) return [];
  const [typed, taken, other] = found;
  return describe(root + suffix.replace(typed, taken), root + suffix.replace(typed, other));
}
