/** What the panel's views and its guide make of the organ's memory. */
import type { KeyboardName } from '../../../emulator/chips/expansion.ts';
import { CARD_MODES, CardStatus } from '../../../emulator/chips/organ-card/control-logic.ts';
import { CARD_RHYTHMS } from '../../../roms/organ/rhythms.ts';
import {
  covers,
  decodeByte,
  decodeScore,
  SCORE_BYTES,
  type ScoreEntry,
  type SoundEntry,
  totalBeats,
} from '../../../roms/organ/score/bytes.ts';
import { scoreIn } from '../../../roms/organ/score/file.ts';
import type { ViewState, Watch } from '../common/live-view.ts';

const FLAGS = [
  'PIMC',
  'PLACE',
  'BEATS',
  'METRE',
  'PLAYING',
  'FADING',
  'RECORDING',
  'ENTERED',
  'STAGE',
  'BAR_BEAT',
  'FULL',
  'FILLED',
  'CARD',
];
/** Of a byte of AM. */
export const ON_BIT = 0x80;
/** By the value of STAGE. */
const AWAITED = [undefined, 'bars', 'beats'] as const;

/** Of the tone generator, from 1. */
export const CHANNELS: Readonly<Record<KeyboardName, readonly [first: number, last: number]>> = {
  upper: [1, 6],
  lower: [7, 12],
  pedal: [13, 16],
};

export const WATCHES: Readonly<Record<string, Watch>> = {
  ...Object.fromEntries(FLAGS.map((name) => [name, 1])),
  PIM: SCORE_BYTES,
  AM: CHANNELS.lower[1],
  score: scoreIn,
};

export interface Organ {
  readonly mode: (typeof CARD_MODES)[number];
  readonly entries: readonly ScoreEntry[];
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

/** The part of a length that the next switch will give. */
export function awaitedIn({ memory }: ViewState): 'bars' | 'beats' | undefined {
  return AWAITED[memory.STAGE[0]];
}

export function organOf({ memory, knobs }: ViewState): Organ {
  const entries = decodeScore(memory.score);
  const [[place], [left], [card], [counted]] = [memory.PLACE, memory.BEATS, memory.CARD, memory.METRE];
  const entry = entries.find((candidate) => covers(candidate, place));
  const sound = memory.PLAYING[0] && entry?.kind === 'sound' ? entry : undefined;
  // A chord keeps the metre in which it began.
  const isCounting = sound !== undefined && CARD_RHYTHMS.some(({ metre }) => metre === counted);
  const metre = isCounting ? counted : CARD_RHYTHMS[knobs.RHYTHM].metre;
  const isRecording = memory.RECORDING[0] !== 0;
  return {
    mode: CARD_MODES[knobs.S14],
    entries,
    metre,
    counter: memory.PIMC[0],
    playing: sound && { sound, beat: Math.max(0, totalBeats(sound, metre) - left) },
    lowerKeys: memory.AM.slice(CHANNELS.lower[0] - 1)
      .map((byte) => decodeByte(byte ^ ON_BIT))
      .flatMap((decoded) => (decoded.kind === 'key' ? decoded.key : [])),
    isRecording,
    isStarted: (card & CardStatus.Started) !== 0,
    isLocked: (card & CardStatus.Q) !== 0 && !isRecording,
  };
}
