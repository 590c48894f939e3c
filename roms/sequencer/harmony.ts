/** How a style's degrees become keys under each chord. */

import type { CHORD_SUFFIXES } from './sequence-bytes.ts';

export type ChordSuffix = (typeof CHORD_SUFFIXES)[number];

export const OCTAVE = 12;

interface Harmony {
  /** What the chord part plays, in semitones above the root. */
  readonly tones: readonly number[];
  readonly steps: Readonly<Record<number, number>>;
}

// Steps 1, 3, 5 and 7 are always tones of the chord, so a triad's 7 is its octave. Steps 2 and 6 are passing notes.
// The firmware does not know the key, so where a sixth would often be foreign to it, 6 is a safer neighbour.
// biome-ignore format: the steps line up in columns
export const HARMONIES: Readonly<Record<ChordSuffix, Harmony>> = {
  '':   { tones: [0, 4, 7],     steps: { 1: 0, 2: 2, 3: 4, 5: 7, 6: 9,  7: 12 } },
  m:    { tones: [0, 3, 7],     steps: { 1: 0, 2: 2, 3: 3, 5: 7, 6: 10, 7: 12 } },
  '7':  { tones: [0, 4, 7, 10], steps: { 1: 0, 2: 2, 3: 4, 5: 7, 6: 9,  7: 10 } },
  m7:   { tones: [0, 3, 7, 10], steps: { 1: 0, 2: 2, 3: 3, 5: 7, 6: 10, 7: 10 } },
  maj7: { tones: [0, 4, 7, 11], steps: { 1: 0, 2: 2, 3: 4, 5: 7, 6: 9,  7: 11 } },
  dim:  { tones: [0, 3, 6],     steps: { 1: 0, 2: 3, 3: 3, 5: 6, 6: 9,  7: 12 } },
  aug:  { tones: [0, 4, 8],     steps: { 1: 0, 2: 2, 3: 4, 5: 8, 6: 8,  7: 12 } },
  sus4: { tones: [0, 5, 7],     steps: { 1: 0, 2: 2, 3: 5, 5: 7, 6: 10, 7: 12 } },
};

/** The ROM's 16 degrees, by number. `'` raises a step by an octave and `,` lowers it. */
export const DEGREES: readonly string[] = "1 2 3 5 6 7 1' 2' 3' 5' 1'' 1, 3, 5, 6, 7,".split(' ');

export function semitonesOf(degree: string, suffix: ChordSuffix): number {
  const octaves = degree.split("'").length - degree.split(',').length;
  return HARMONIES[suffix].steps[Number(degree[0])] + OCTAVE * octaves;
}

/** Where each part's octave begins: that of its roots, or for the chord part that of all its notes. */
export const LOWEST_KEYS = {
  bass: 33, // A1, so that the fifth below is a bass guitar's open E
  chord: 52,
  riff: 50,
} as const;

/** The key of each root, from C to B. */
export function rootKeys(lowest: number): number[] {
  return Array.from({ length: OCTAVE }, (_, root) => lowest + ((root + OCTAVE - (lowest % OCTAVE)) % OCTAVE));
}
