/** Names for chords: what a musician would call some keys, and what a mistyped symbol may have meant. */
import { suggestion } from '../../../emulator/base/suggestion.ts';
import { parseChord, ROOT_OCTAVE, splitSymbol } from './chord-symbol.ts';

/** The chords that are known in any inversion. The commonest are first, since keys that fit two take the earlier. */
const COMMON = [
  ['', 'm', '7', 'm7', 'maj7', '6', 'm6', 'dim', 'dim7', 'm7b5', 'aug', '7#5', '7b5', 'sus4', 'sus2', '7sus4'],
  ['mmaj7', 'maj7#5', '5', 'add9', 'madd9', '6/9', 'm6/9', '9', 'm9', 'maj9', '9sus4', '7b9', '7#9', '7#11'],
  ['maj7#11', '7b13', '11', 'm11', '13', 'm13', 'maj13'],
]
  .flat()
  .map((suffix) => ({ suffix, intervals: (parseChord(`C${suffix}`)?.keys ?? []).map((key) => key - ROOT_OCTAVE) }));

const NOTES = ['C', 'C#', 'D', 'Eb', 'E', 'F', 'F#', 'G', 'Ab', 'A', 'Bb', 'B'];
/** A minor chord on this root belongs to the sharp keys. */
const MINOR_ROOTS = NOTES.with(8, 'G#');

/** By semitones above the root. */
const MODIFIERS: Readonly<Record<number, string>> = {
  5: 'add4',
  6: 'b5',
  8: '#5',
  9: 'add6',
  13: 'b9',
  14: 'add9',
  15: '#9',
  17: 'add11',
  18: '#11',
  20: 'b13',
  21: 'add13',
};
/** Past this, the notes themselves are easier to read. */
const MAX_MODIFIERS = 3;

/** The end of a message about a word that is no chord. `others` are the other words that may have been meant. */
export function chordAdvice(symbol: string, others: readonly string[]): string {
  const parts = splitSymbol(symbol);
  if (parts === undefined) {
    if (/^h/i.test(symbol) && parseChord(`B${symbol.slice(1)}`)) return `; did you mean B${symbol.slice(1)}?`;
    return symbol.length > 2 ? suggestion(symbol, others) : '';
  }
  const { root, suffix: typed, bass } = parts;
  if (typed === 'M') return `, as it can be read in two ways; write ${root} or ${root}m`;
  return suggestion(symbol, [...COMMON.map(({ suffix }) => `${root}${suffix}${bass ? `/${bass}` : ''}`), ...others]);
}

function symbolOf(root: number, suffix: string, bass?: number): string {
  const roots = /^(?:m(?!aj)|dim)/.test(suffix) ? MINOR_ROOTS : NOTES;
  return `${roots[root % 12]}${suffix}${bass === undefined ? '' : `/${NOTES[bass % 12]}`}`;
}

/** The symbol that stands for exactly these keys, which are in rising order. */
export function exactChord(keys: readonly number[]): string | undefined {
  const bass = keys[0] < ROOT_OCTAVE ? keys[0] : undefined;
  const upper = keys.slice(bass === undefined ? 0 : 1);
  const intervals = upper.map((key) => key - upper[0]);
  const common = COMMON.find((chord) => chord.intervals.join() === intervals.join());
  // E G C is an inversion of C, though Em(#5) has the same keys.
  const isInversion = keys.length <= 4 && inversionOf(keys) !== undefined;
  const suffix = common?.suffix ?? (isInversion ? undefined : composeSuffix(intervals));
  if (suffix === undefined) return undefined;
  const symbol = symbolOf(upper[0], suffix, bass);
  return parseChord(symbol)?.keys.join() === keys.join() ? symbol : undefined;
}

/** What a musician would call these keys, in any order, octave and inversion. */
export function nearestChord(keys: readonly number[]): string | undefined {
  const rising = keys.toSorted((a, b) => a - b);
  return exactChord(rising) ?? inversionOf(rising);
}

function inversionOf(keys: readonly number[]): string | undefined {
  const setOf = (notes: readonly number[], root = 0): number =>
    notes.reduce((set, note) => set | (1 << ((root + note) % 12)), 0);
  for (const root of keys) {
    const found = COMMON.find(({ intervals }) => setOf(intervals, root) === setOf(keys));
    if (found) return symbolOf(root, found.suffix);
  }
  return undefined;
}

/** A suffix for an uncommon chord in root position. */
function composeSuffix(intervals: readonly number[]): string | undefined {
  if (intervals.length < 3) return undefined;
  const left = new Set(intervals.slice(1));
  const take = (semitones: number, name: string): string | undefined => (left.delete(semitones) ? name : undefined);
  const third = take(4, '') ?? take(3, 'm');
  const sus = third === undefined ? (take(5, 'sus4') ?? take(2, 'sus2')) : '';
  const seventh = take(10, '') ?? take(11, 'maj');
  const hasFifth = left.delete(7);
  const ninth = seventh === undefined ? undefined : take(14, '9');
  const thirteenth = seventh !== undefined && !hasFifth && (ninth || left.has(13) || left.has(15)) && take(21, '13');
  const extension = seventh === undefined ? (take(9, '6') ?? '') : seventh + (thirteenth || ninth || '7');
  const modifiers = [
    ...[...left].map((semitones) => MODIFIERS[semitones] ?? '?'),
    ...(sus === undefined ? ['no3'] : []),
    ...(hasFifth || thirteenth || left.has(6) || left.has(8) ? [] : ['no5']),
  ];
  if (modifiers.length > MAX_MODIFIERS) return undefined;
  return `${third ?? ''}${extension}${sus ?? ''}${modifiers.length > 0 ? `(${modifiers.join()})` : ''}`;
}
