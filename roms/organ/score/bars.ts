/** Cuts the memory's sounds into bars, for the writer and the lead sheet alike. */
import { type ScoreEntry, type SoundEntry, totalBeats } from './bytes.ts';

/** As much of a sound as falls in one bar. */
export interface Piece {
  readonly sound: SoundEntry;
  readonly beats: number;
  /** How many of the sound's beats come before it. */
  readonly offset: number;
}

/** One that a sign or the end cuts short has fewer beats than the metre. */
export interface ScoreBar {
  readonly kind: 'bar';
  readonly pieces: Piece[];
  beats: number;
}

/** @param standsAlone Sounds that are not to be cut. */
export function inBars(
  entries: readonly ScoreEntry[],
  metre: number,
  standsAlone: (sound: SoundEntry, index: number) => boolean,
): (ScoreBar | ScoreEntry)[] {
  const items: (ScoreBar | ScoreEntry)[] = [];
  for (const [index, sound] of entries.entries()) {
    if (sound.kind !== 'sound' || standsAlone(sound, index)) {
      items.push(sound);
      continue;
    }
    for (let offset = 0; offset < totalBeats(sound, metre); ) {
      const last = items.at(-1);
      const bar: ScoreBar = last?.kind === 'bar' && last.beats < metre ? last : { kind: 'bar', pieces: [], beats: 0 };
      if (bar !== last) items.push(bar);
      const beats = Math.min(metre - bar.beats, totalBeats(sound, metre) - offset);
      bar.pieces.push({ sound, beats, offset });
      bar.beats += beats;
      offset += beats;
    }
  }
  return items;
}
