/** What the panel's views and its guide make of the organ's memory. */
import { S14_POSITIONS } from '../../emulator/chips/organ-card.ts';
import type { Sight, Watch } from '../common/live-view.ts';
import { CARD_RHYTHMS } from './card-rhythms.ts';
import {
  decodeByte,
  decodeScore,
  type Entry,
  MAX_CHORD_KEYS,
  SCORE_BYTES,
  type SoundEntry,
  totalBeats,
} from './score-bytes.ts';
import { scoreIn } from './score-file.ts';

const FLAGS = ['PIMC', 'PLACE', 'BEATS', 'METRE', 'PLAYING', 'FADING', 'RECORDING', 'ENTERED', 'STAGE', 'FULL', 'CARD'];
const UPPER_CHANNELS = 6;
const ON_BIT = 0x80;
/** Bits of CARD. */
const FLIP_FLOP_51 = 2;
const RHYTHM_STARTED = 4;

export const WATCHES: Readonly<Record<string, Watch>> = {
  ...Object.fromEntries(FLAGS.map((name) => [name, 1])),
  PIM: SCORE_BYTES,
  AM: UPPER_CHANNELS + MAX_CHORD_KEYS,
  score: scoreIn,
};

export interface Organ {
  readonly mode: (typeof S14_POSITIONS)[number];
  readonly entries: readonly Entry[];
  readonly metre: number;
  /** PIMC. */
  readonly counter: number;
  /** What sounds, and how many of its beats are over. */
  readonly playing: { readonly sound: SoundEntry; readonly beat: number } | undefined;
  /** The keys that sound on the lower keyboard's channels, whether a hand or the score holds them. */
  readonly lowerKeys: readonly number[];
  readonly isRecording: boolean;
  readonly isStarted: boolean;
  /** The lower keyboard belongs to the score. */
  readonly isLocked: boolean;
}

export function organOf({ memory, knobs }: Sight): Organ {
  const entries = decodeScore(memory.score);
  const [[place], [left], [card], [counted]] = [memory.PLACE, memory.BEATS, memory.CARD, memory.METRE];
  const entry = entries.find(({ address, size }) => place >= address && place < address + size);
  const sound = memory.PLAYING[0] && entry?.kind === 'sound' ? entry : undefined;
  // A chord keeps the metre in which it began.
  const isCounting = sound !== undefined && CARD_RHYTHMS.some(({ metre }) => metre === counted);
  const metre = isCounting ? counted : CARD_RHYTHMS[knobs.RHYTHM].metre;
  const isRecording = memory.RECORDING[0] !== 0;
  return {
    mode: S14_POSITIONS[knobs.S14],
    entries,
    metre,
    counter: memory.PIMC[0],
    playing: sound && { sound, beat: Math.max(0, totalBeats(sound, metre) - left) },
    lowerKeys: memory.AM.slice(UPPER_CHANNELS)
      .map((byte) => decodeByte(byte ^ ON_BIT))
      .flatMap((decoded) => (decoded.kind === 'key' ? decoded.key : [])),
    isRecording,
    isStarted: (card & RHYTHM_STARTED) !== 0,
    isLocked: (card & FLIP_FLOP_51) !== 0 && !isRecording,
  };
}
