/** The three kinds of byte in the performance information memory: Table 3 of JPS6232793B2, rebuilt from its text. */
import { LOWEST_ORGAN_KEY } from '../../../emulator/chips/organ-card/keyboard-circuit.ts';

/** What follows the score. */
export const NOTHING = 0x00;
/** The top bits of a bar/beat byte, and of a notation-symbol byte. An octave/note byte has bit 7 at 0. */
export const LENGTH = 0x80;
export const SIGN = 0xc0;
/** UB, the use bit of a sign. */
export const USED = 0x20;

export const NOTES = 12;

/** A sign's code is that of its switch, S1 to S12. */
export const Sign = {
  Open: 1,
  Close: 2,
  Fade: 3,
  FirstEnding: 4,
  SecondEnding: 5,
  Segno: 6,
  DalSegno: 7,
  DaCapo: 8,
  ToCoda: 9,
  Coda: 10,
  Fine: 11,
  FinalBar: 12,
} as const;

export function isSign(byte: number): boolean {
  return byte >= SIGN;
}

/** A key's note, a length's bars, or a sign's code. */
export function lowDigit(byte: number): number {
  return byte & 0x0f;
}

/** @param note From 1, which is C. */
export function keyByte(octave: number, note: number): number {
  return (octave << 4) | note;
}

export function midiKeyOf(byte: number): number {
  return LOWEST_ORGAN_KEY + NOTES * ((byte >> 4) & 7) + lowDigit(byte) - 1;
}

export function lengthByte(bars: number, beats: number): number {
  return LENGTH + (beats << 4) + bars;
}

/** The patent's example: 3 bars and 2 beats of a waltz are 3 × 3 + 2 = 11 beats. */
export function totalBeats(length: number, metre: number): number {
  return lowDigit(length) * metre + ((length >> 4) & 3);
}
