/** Chord symbols, and the keys that each stands for. */
import { suggestion } from '../../../emulator/base/suggestion.ts';

interface Quality {
  /** Semitones above the root. There are at most five, which leaves a channel for a bass note. */
  readonly intervals: readonly number[];
  /** The first is the one that is written. */
  readonly spellings: readonly string[];
}

function quality(spellings: string, ...intervals: number[]): Quality {
  return { spellings: spellings.split(' '), intervals: [0, ...intervals] };
}

/** The commonest first, since keys that fit two symbols take the earlier. */
export const QUALITIES: readonly Quality[] = [
  quality(' maj', 4, 7),
  quality('m', 3, 7),
  quality('7 dom7', 4, 7, 10),
  quality('m7', 3, 7, 10),
  quality('maj7 Δ', 4, 7, 11),
  quality('6 maj6 add6', 4, 7, 9),
  quality('m6', 3, 7, 9),
  quality('dim o mb5 m-5', 3, 6),
  quality('dim7 o7', 3, 6, 9),
  quality('m7b5 m7-5 ø ø7', 3, 6, 10),
  quality('aug + #5 +5', 4, 8),
  quality('7#5 7+5 7+ +7 aug7 7aug', 4, 8, 10),
  quality('7b5 7-5', 4, 6, 10),
  quality('sus4 sus 4', 5, 7),
  quality('sus2 2', 2, 7),
  quality('7sus4 7sus', 5, 7, 10),
  quality('mmaj7', 3, 7, 11),
  quality('maj7#5 maj7+5 augmaj7', 4, 8, 11),
  quality('5', 7),
  quality('add9 add2', 4, 7, 14),
  quality('madd9 madd2', 3, 7, 14),
  quality('6/9 69 6add9', 4, 7, 9, 14),
  quality('m6/9 m69 m6add9', 3, 7, 9, 14),
  quality('9 79', 4, 7, 10, 14),
  quality('m9 m79', 3, 7, 10, 14),
  quality('maj9 maj79', 4, 7, 11, 14),
  quality('9sus4 9sus', 5, 7, 10, 14),
  quality('7b9 7-9', 4, 7, 10, 13),
  quality('7#9 7+9', 4, 7, 10, 15),
  quality('7#11 7+11', 4, 7, 10, 18),
  quality('maj7#11 maj7+11', 4, 7, 11, 18),
  quality('7b13 7-13', 4, 7, 10, 20),
  quality('11', 7, 10, 14, 17),
  quality('m11 m711', 3, 7, 10, 17),
  quality('13 713', 4, 10, 14, 21),
  quality('m13', 3, 10, 14, 21),
  quality('maj13', 4, 11, 14, 21),
];

const NOTES = ['C', 'C#', 'D', 'Eb', 'E', 'F', 'F#', 'G', 'Ab', 'A', 'Bb', 'B'];
/** A minor chord on this root belongs to the sharp keys. */
const MINOR_ROOTS = NOTES.with(8, 'G#');
/** A root is in the octave below middle C, and a bass note in the octave below that. */
const ROOT_OCTAVE = 48;
const BASS_OCTAVE = 36;

const SYMBOL = /^([a-g][#b]?)(.*?)(?:(?:\/|on)([a-g][#b]?))?$/i;

function pitchOf([letter, accidental = '']: string): number {
  return (NOTES.indexOf(letter.toUpperCase()) + Number(accidental === '#') - Number(/b/i.test(accidental)) + 12) % 12;
}

function voicing(root: number, { intervals }: Quality, bass?: number): number[] {
  return [...(bass === undefined ? [] : [BASS_OCTAVE + bass]), ...intervals.map((step) => ROOT_OCTAVE + root + step)];
}

/** Letter case matters only in a lone M, which is major. */
function plainQuality(typed: string): string {
  return typed
    .replace(/(?<![IO])M(?=\d)/, 'maj')
    .replace(/[△∆^Δ](?=\d)/, 'maj')
    .replace(/[△∆^Δ]/, '^')
    .toLowerCase()
    .replace('^', 'Δ')
    .replace(/^(minor|min|mi|-)/, 'm')
    .replace(/major|maj|ma(?!d)/, 'maj')
    .replace(/[°º○]/, 'o')
    .replace('φ', 'ø')
    .replace(/[(),]/g, '');
}

/** `undefined` unless it is a chord symbol. */
export function keysOfChord(symbol: string): number[] | undefined {
  const [, root, typed, bass] = SYMBOL.exec(symbol.replace(/\((on.*)\)$/i, '$1')) ?? [];
  if (root === undefined || typed === 'M') return undefined;
  const found = QUALITIES.find(({ spellings }) => spellings.includes(plainQuality(typed)));
  return found && voicing(pitchOf(root), found, bass === undefined ? undefined : pitchOf(bass));
}

/** The end of a message about a word that is no chord. `others` are the other words that may have been meant. */
export function chordAdvice(symbol: string, others: readonly string[]): string {
  const [, typedRoot, typed, bass] = SYMBOL.exec(symbol) ?? [];
  if (typedRoot === undefined) {
    return /^h(m|7|m7)?$/i.test(symbol)
      ? `; did you mean B${symbol.slice(1)}?`
      : symbol.length > 2
        ? suggestion(symbol, others)
        : '';
  }
  const root = typedRoot[0].toUpperCase() + typedRoot.slice(1).toLowerCase();
  // With Caps Lock on, A minor comes out as AM.
  if (typed === 'M') return `, as it can be read in two ways; write ${root} or ${root}m`;
  const chords = QUALITIES.map(({ spellings }) => `${root}${spellings[0]}${bass ? `/${bass}` : ''}`);
  return suggestion(symbol, [...chords, ...others]);
}

function symbolOf(root: number, { spellings, intervals }: Quality, bass?: number): string {
  const roots = intervals[1] === 3 ? MINOR_ROOTS : NOTES;
  return `${roots[root]}${spellings[0]}${bass === undefined ? '' : `/${NOTES[bass]}`}`;
}

/** The symbol that stands for exactly these keys, in this order. */
export function exactChord(keys: readonly number[]): string | undefined {
  const bass = keys[0] < ROOT_OCTAVE ? keys[0] % 12 : undefined;
  const root = keys[bass === undefined ? 0 : 1] % 12;
  const found = QUALITIES.find((candidate) => voicing(root, candidate, bass).join() === keys.join());
  return found && symbolOf(root, found, bass);
}

/** What a musician would call these keys, in any octave and inversion. */
export function nearestChord(keys: readonly number[]): string | undefined {
  const setOf = (notes: readonly number[]): number => notes.reduce((set, note) => set | (1 << (note % 12)), 0);
  const exact = exactChord(keys);
  if (exact !== undefined) return exact;
  for (const key of keys.toSorted((a, b) => a - b)) {
    const found = QUALITIES.find((candidate) => setOf(voicing(key % 12, candidate)) === setOf(keys));
    if (found) return symbolOf(key % 12, found);
  }
  return undefined;
}
