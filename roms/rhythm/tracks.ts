/** A rhythm as the tracks of JPH0646355B2 Figs. 3(A) and 5(A), in ROM or in RAM. */

import type { MemoryReader } from '../../emulator/runtime/data-file.ts';
import { type DrumName, instrumentCode, SOUNDS } from '../drums/names.ts';
import { RHYTHM_NAMES } from './names.ts';

export const STEPS_A_BEAT = 8;
export const TRACK_STEPS = 64;
export const MAX_TRACKS = 16;
/** PICODE and PRLFLG, then a bit for each step. */
export const TRACK_BYTES = 2 + TRACK_STEPS / 8;
/** The code after the factory rhythms. */
export const RHYTHM_M = RHYTHM_NAMES.length + 1;

export interface RhythmTrack {
  readonly sound: DrumName;
  readonly roll: boolean;
  /** `x` or `.` for each step. */
  readonly steps: string;
}

export interface RhythmPattern {
  /** Steps in its two bars. */
  readonly length: number;
  readonly tracks: readonly RhythmTrack[];
}

export function encodeTrack({ sound, roll, steps }: RhythmTrack): number[] {
  const cells = new Uint8Array(TRACK_STEPS / 8);
  for (const [step, cell] of [...steps].entries()) {
    if (cell === 'x') cells[step >> 3] |= 1 << (step & 7);
  }
  return [instrumentCode(sound), Number(roll), ...cells];
}

/** The rhythm of this code, as the machine holds it now. */
export function patternIn({ symbol, read }: MemoryReader, code: number): RhythmPattern {
  const entry = (table: string, size = 1): number[] => read(symbol(table) + (code - 1) * size, size);
  if (code === RHYTHM_M) return decodeTracks(read, symbol('RPMEM_M'), read(symbol('PTNNUM_M'), 1)[0], TRACK_STEPS);
  const [low, high] = entry('RPMEM', 2);
  return decodeTracks(read, low + (high << 8), entry('PTNNUM')[0], Math.min(entry('PTNLEN')[0], TRACK_STEPS));
}

export function decodeTracks(
  read: MemoryReader['read'],
  address: number,
  count: number,
  length: number,
): RhythmPattern {
  const tracks = Array.from({ length: Math.min(count, MAX_TRACKS) }, (_, index): RhythmTrack => {
    const [code, roll, ...cells] = read(address + index * TRACK_BYTES, TRACK_BYTES);
    const steps = Array.from({ length }, (_, step) => ((cells[step >> 3] >> (step & 7)) & 1 ? 'x' : '.'));
    // Codes count round, as they do in the tone generator.
    return { sound: SOUNDS[(code - 1) & (SOUNDS.length - 1)], roll: roll === 1, steps: steps.join('') };
  });
  return { length, tracks };
}
