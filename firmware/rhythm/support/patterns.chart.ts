/** The pattern memories of Figs. 3(A) and 5(A), under the patent's names: PICODE, PRLFLG, PTN and PTNNUM. */

import type { ChartIo } from '../../../emulator/flowchart/chart.ts';
import { word } from '../../../emulator/flowchart/registers.ts';
import { SOUNDS } from '../../../roms/drums/names.ts';
import { M, type RhythmState, TRACK_BYTES, TRACKS } from '../fig05-memory.chart.ts';
import type { RhythmOptions } from '../options.chart.ts';

export const STEPS_A_BEAT = 8;
export const BARS = 2;
const FULL_LENGTH = 64;

const PICODE = 0;
const PRLFLG = 1;
const PTN = 2;

/** The patent treats an instrument and its roll as two kinds of sound, each with its own track and channel. */
export interface SoundKind {
  readonly code: number;
  readonly roll: number;
}

/** The sound that the player asked for: PDCODE and RLSW. */
export function padSound(r: RhythmState): SoundKind {
  return { code: r.PDCODE, roll: r.RLSW };
}

/** PICODE(rhythm, track) and PRLFLG(rhythm, track). */
export function trackSound(r: RhythmState, io: ChartIo, rhythm: number, track: number): SoundKind {
  return { code: trackByte(r, io, rhythm, track, PICODE), roll: trackByte(r, io, rhythm, track, PRLFLG) };
}

/** Only rhythm M can be written. */
export function setTrackSound(r: RhythmState, track: number, { code, roll }: SoundKind): void {
  r.RPMEM_M[offsetOf(track, PICODE)] = code;
  r.RPMEM_M[offsetOf(track, PRLFLG)] = roll;
}

/** PTN(RCODE, TRN, step) = 1? */
export function isCellSet(r: RhythmState, io: ChartIo, step: number): boolean {
  return (trackByte(r, io, r.RCODE, r.TRN, PTN + (step >> 3)) & (1 << (step & 7))) !== 0;
}

/** PTN(M, track, step) ← 1. */
export function setCell(r: RhythmState, track: number, step: number): void {
  r.RPMEM_M[offsetOf(track, PTN + (step >> 3))] |= 1 << (step & 7);
}

/** PTNNUM(RCODE). */
export function trackCount(r: RhythmState): number {
  return r.RCODE === M ? r.PTNNUM_M : r.PTNNUM[r.RCODE];
}

/** Ends rhythm M before its first track that names no sound, and empties the tracks after it. */
export function dropSenselessTracks(r: RhythmState, io: ChartIo): void {
  const makesSense = ({ code, roll }: SoundKind): boolean => code >= 1 && code <= SOUNDS.length && roll <= 1;
  let count = 0;
  while (count < Math.min(r.PTNNUM_M, TRACKS) && makesSense(trackSound(r, io, M, count + 1))) count++;
  r.PTNNUM_M = count;
  r.RPMEM_M.fill(0, count * TRACK_BYTES, TRACKS * TRACK_BYTES);
}

/** The steps in the selected rhythm's two bars. */
export function patternLength(r: RhythmState, { mended }: RhythmOptions): number {
  return mended && r.RCODE !== M ? r.PTNLEN[r.RCODE] : FULL_LENGTH;
}

export function previousStep(r: RhythmState, options: RhythmOptions): number {
  return (r.TPCTR === 0 ? patternLength(r, options) : r.TPCTR) - 1;
}

function trackByte(r: RhythmState, io: ChartIo, rhythm: number, track: number, field: number): number {
  if (rhythm === M) return r.RPMEM_M[offsetOf(track, field)];
  const firstTrack = word(r.RPMEM, 2 * (rhythm - 1));
  return io.rom(firstTrack + offsetOf(track, field));
}

function offsetOf(track: number, field: number): number {
  return (track - 1) * TRACK_BYTES + field;
}
