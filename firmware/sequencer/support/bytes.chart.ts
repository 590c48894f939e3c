/** The bytes of JPH07104668B2 Fig. 3, and where they lie in sequence N. */
import { setWord, word } from '../../../emulator/flowchart/registers.ts';
import { SEQUENCE_SIZE } from '../../../roms/sequencer/sequence-bytes.ts';
import { STYLE_NAMES } from '../../../roms/sequencer/style.ts';
import { CLOCKS_PER_EIGHTH, EIGHTHS_PER_BAR, type SequencerState } from '../memory.chart.ts';

export const END_MARK = 0x00;
const TIMING = 0x80;
/** Ours, since a chord with no root would be the end mark. */
export const NO_CHORD = 0x10;
export const LAST_ROOT = 12;
export const FILL = 0x0d;
export const ENDING = 0x0e;
export const STOP = 0x0f;
/** In bars: all that a timing byte can count. */
export const LONGEST_GAP = 15;

export function lowBits(byte: number): number {
  return byte & 0x0f;
}

export function highBits(byte: number): number {
  return byte >> 4;
}

export function isTiming(byte: number): boolean {
  return byte >= TIMING;
}

export function isData(byte: number): boolean {
  return byte !== END_MARK && !isTiming(byte);
}

export function timingByte(bars: number, eighth: number): number {
  return TIMING + bars * EIGHTHS_PER_BAR + eighth;
}

export function barsOf(timing: number): number {
  return Math.floor((timing - TIMING) / EIGHTHS_PER_BAR);
}

export function eighthOf(timing: number): number {
  return timing % EIGHTHS_PER_BAR;
}

export function chordByte(r: SequencerState): number {
  return 16 * r.TYPE + r.ROOT;
}

/** 1 to 3, or 0. Two bits hold the number. */
export function fillOf(byte: number): number {
  return lowBits(byte) === FILL ? highBits(byte) & 3 : 0;
}

/** Styles take the codes that Fig. 3 leaves free: 1E, 1F, 2E, 2F and so on. */
export function styleByte(style: number): number {
  return 16 * Math.ceil(style / 2) + (style % 2 === 1 ? ENDING : STOP);
}

/** From 1, or 0 if the byte names none. */
export function styleOf(byte: number): number {
  return STYLE_NAMES.findIndex((_, index) => styleByte(index + 1) === byte) + 1;
}

export function areaOf(r: SequencerState): Uint8Array {
  return [r.SEQ1, r.SEQ2, r.SEQ3][r.N - 1];
}

/** SEQ(address). Past its area a sequence reads as ended. */
export function byteAt(r: SequencerState, address: number): number {
  return address < SEQUENCE_SIZE ? areaOf(r)[address] : END_MARK;
}

/** SEQ(ADRS + offset). */
export function byteAtAdrs(r: SequencerState, offset = 0): number {
  return byteAt(r, (word(r.ADRS) + offset) & 0xffff);
}

export function advance(pointer: Uint8Array, bytes = 1): void {
  setWord(pointer, word(pointer) + bytes);
}

/** The eighth of the bar in which CLK lies. */
export function eighthNow(r: SequencerState): number {
  return Math.floor(r.CLK / CLOCKS_PER_EIGHTH);
}

/** Whether the time of this timing byte, counted from the last event's bar, is now or has gone by. */
export function hasCome(r: SequencerState, timing: number): boolean {
  return timing <= timingByte(r.BAR, eighthNow(r));
}
