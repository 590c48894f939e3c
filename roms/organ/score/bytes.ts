/**
 * The performance information memory (60), as JPS6232793B2's Table 3 lays it out:
 *
 *   00000000  nothing recorded
 *   0ooonnnn  a key: octave 0 to 7, note 1 to 12
 *   10bbmmmm  the keys before it last m bars and b beats; with no keys, a rest
 *   11u0cccc  sign c, with its use bit
 */

import { LOWEST_ORGAN_KEY } from '../../../emulator/chips/organ-card/keyboard-circuit.ts';

export const SCORE_BYTES = 256;
/** The lower keyboard's channels, A7 to A12 of the assignment memory. */
export const MAX_CHORD_KEYS = 6;
/** As far as the switches S0 to S12 reach. */
export const MAX_BARS = 12;
export const MAX_BEATS = 3;

/** In the order of their switches, S1 to S12, as a score spells them. */
export const SIGNS = [
  '|:',
  ':|',
  'Repeat and fade',
  '[1',
  '[2',
  'Segno',
  'D.S.',
  'D.C.',
  'To Coda',
  'Coda',
  'Fine',
  '|]',
] as const;

export type Sign = (typeof SIGNS)[number];

export interface Length {
  readonly bars: number;
  readonly beats: number;
}

export type ScoreByte =
  | { readonly kind: 'key'; readonly key: number }
  | ({ readonly kind: 'length' } & Length)
  | { readonly kind: 'sign'; readonly sign: Sign; readonly isUsed: boolean }
  | { readonly kind: 'blank' | 'invalid' };

interface Extent {
  readonly address: number;
  readonly size: number;
}

/** A chord, a single note or a rest. `keys` are those that sound: not a seventh, nor one that names no note. */
export type SoundEntry = { readonly kind: 'sound'; readonly keys: readonly number[] } & Length & Extent;
export type SignEntry = Extract<ScoreByte, { kind: 'sign' }> & Extent;
/** One byte that no switch could have put there: a gap, a key with no length after it, or a code with no meaning. */
type StrayEntry = { readonly kind: 'stray'; readonly byte: number } & Extent;
export type ScoreEntry = SoundEntry | SignEntry | StrayEntry;

const LENGTH_MARK = 0x80;
const SIGN_MARK = 0xc0;
const USE_BIT = 0x20;

export function keyByte(key: number): number {
  return (Math.floor((key - LOWEST_ORGAN_KEY) / 12) << 4) | ((key % 12) + 1);
}

export function lengthByte({ bars, beats }: Length): number {
  return LENGTH_MARK | (beats << 4) | bars;
}

export function signByte(sign: Sign): number {
  return SIGN_MARK | (SIGNS.indexOf(sign) + 1);
}

export function withoutUseBit(byte: number): number {
  return byte >= SIGN_MARK ? byte & ~USE_BIT : byte;
}

export function totalBeats({ bars, beats }: Length, metre: number): number {
  return bars * metre + beats;
}

export function decodeByte(byte: number): ScoreByte {
  const [high, low] = [byte >> 4, byte & 0x0f];
  if (byte === 0) return { kind: 'blank' };
  if (byte >= LENGTH_MARK && byte < SIGN_MARK) return { kind: 'length', bars: low, beats: high & MAX_BEATS };
  if (low < 1 || low > 12) return { kind: 'invalid' };
  if (byte < LENGTH_MARK) return { kind: 'key', key: LOWEST_ORGAN_KEY + 12 * high + low - 1 };
  return { kind: 'sign', sign: SIGNS[low - 1], isUsed: (byte & USE_BIT) !== 0 };
}

/** How many bytes there are before the blanks at the end. */
export function recordedSize(memory: readonly number[]): number {
  return memory.findLastIndex((byte) => byte !== 0) + 1;
}

/** Any bytes have a reading, which is the firmware's. Its entries cover the recorded part exactly. */
export function decodeScore(memory: readonly number[]): ScoreEntry[] {
  const decoded = memory.slice(0, recordedSize(memory)).map(decodeByte);
  const entries: ScoreEntry[] = [];
  for (let address = 0; address < decoded.length; address += entries[entries.length - 1].size) {
    let end = address;
    while (memory[end] > 0 && memory[end] < LENGTH_MARK) end++;
    const last = decoded.at(end);
    const keys = decoded.slice(address, end).flatMap((byte) => (byte.kind === 'key' ? byte.key : []));
    if (last?.kind === 'length') {
      entries.push({ ...last, kind: 'sound', keys: keys.slice(0, MAX_CHORD_KEYS), address, size: end - address + 1 });
    } else if (last?.kind === 'sign' && end === address) entries.push({ ...last, address, size: 1 });
    else entries.push({ kind: 'stray', byte: memory[address], address, size: 1 });
  }
  return entries;
}

/** No jump leads past a blank. */
export function beforeFirstBlank(entries: readonly ScoreEntry[]): readonly ScoreEntry[] {
  const blank = entries.findIndex((entry) => entry.kind === 'stray' && entry.byte === 0);
  return blank < 0 ? entries : entries.slice(0, blank);
}

/** A blank, or a key with no length after it. A sign with no meaning is only passed over. */
export function stopsPlaying(entry: ScoreEntry): boolean {
  return entry.kind === 'stray' && entry.byte < SIGN_MARK;
}

/** The panel could have entered it: every key sounds, and its length is within the switches' reach. */
export function isPlayable({ keys, size, bars, beats }: SoundEntry): boolean {
  return size === keys.length + 1 && bars <= MAX_BARS && bars + beats > 0;
}

export function covers({ address, size }: ScoreEntry, place: number): boolean {
  return place >= address && place < address + size;
}

export function isSign(entry: ScoreEntry, sign: Sign): boolean {
  return entry.kind === 'sign' && entry.sign === sign;
}

/** These belong to the bar after them; the other signs belong to the bar before. */
export function isOpening(sign: Sign): boolean {
  return ['|:', '[1', '[2', 'Segno', 'Coda'].includes(sign);
}
