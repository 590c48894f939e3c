/** Reads the bytes of JPH07104668B2 Fig. 3. Every byte means something, if only that the firmware passes over it. */
import { counted } from '../../emulator/base/wording.ts';
import { STYLE_NAMES } from './style.ts';

export const SEQUENCE_SIZE = 1024;
export const SEQUENCE_NUMBERS = [1, 2, 3];

/** As a chord chart and the LCD write them, in the order of their type numbers. */
export const CHORD_SUFFIXES = ['', 'm', '7', 'm7', 'maj7', 'dim', 'aug', 'sus4'] as const;
export const ROOT_NAMES = ['C', 'C#', 'D', 'Eb', 'E', 'F', 'F#', 'G', 'Ab', 'A', 'Bb', 'B'];

export const END_MARK = 0x00;
export const TIMING = 0x80;
const FILL_CODE = 0x0d;
const ENDING_CODE = 0x0e;
const STOP_CODE = 0x0f;
const FILLS = 3;

export interface Meaning {
  readonly kind: 'timing' | 'chord' | 'fill' | 'ending' | 'stop' | 'style' | 'end' | 'unused';
  /** A word or two. */
  readonly name: string;
  readonly phrase: string;
}

export interface SequenceByte extends Meaning {
  readonly address: number;
  readonly value: number;
  /** The bar of the event that it belongs to, from 1. */
  readonly bar: number;
}

/** Nothing where the registers name no chord. */
export function chordName(root: number, type: number): string {
  return root >= 1 && root <= ROOT_NAMES.length ? `${ROOT_NAMES[root - 1]}${CHORD_SUFFIXES[type] ?? '?'}` : '';
}

/** As musicians count the eighths of a bar: 1, 1&, 2, 2&. */
export function beatName(eighth: number): string {
  return `${(eighth >> 1) + 1}${eighth % 2 === 1 ? '&' : ''}`;
}

function barsOf(byte: number): number {
  return byte < TIMING ? 0 : (byte - TIMING) >> 3;
}

export function meaningOf(byte: number): Meaning {
  const [high, low] = [byte >> 4, byte & 0x0f];
  if (byte === END_MARK) return { kind: 'end', name: 'End', phrase: 'end mark' };
  if (byte >= TIMING) {
    const bar = barsOf(byte) === 0 ? 'same bar' : `${counted(barsOf(byte), 'bar')} on`;
    return { kind: 'timing', name: beatName(byte & 7), phrase: `${bar}, beat ${beatName(byte & 7)}` };
  }
  if (low === 0) return { kind: 'chord', name: 'N.C.', phrase: 'no chord' };
  if (low < FILL_CODE) return { kind: 'chord', name: chordName(low, high), phrase: `chord ${chordName(low, high)}` };
  if (byte === ENDING_CODE) return { kind: 'ending', name: 'Ending', phrase: 'ending' };
  if (byte === STOP_CODE) return { kind: 'stop', name: 'Stop', phrase: 'stop' };
  // Step 532 looks at only two bits of a fill's number.
  const fill = low === FILL_CODE ? high & FILLS : 0;
  if (fill > 0) return { kind: 'fill', name: `Fill ${fill}`, phrase: `fill ${fill}` };
  const style = low === FILL_CODE ? undefined : STYLE_NAMES[(high - 1) * 2 + low - ENDING_CODE];
  if (style !== undefined) return { kind: 'style', name: style, phrase: `style ${style}` };
  return { kind: 'unused', name: '?', phrase: 'no event' };
}

/** Up to and with the end mark, if there is one. */
export function decodeSequence(area: readonly number[]): SequenceByte[] {
  const end = area.indexOf(END_MARK);
  let bar = 1;
  return area.slice(0, end < 0 ? undefined : end + 1).map((value, address) => {
    bar += barsOf(value);
    const meaning = meaningOf(value);
    return {
      ...meaning,
      name: meaning.kind === 'timing' ? `${bar}:${meaning.name}` : meaning.name,
      address,
      value,
      bar,
    };
  });
}

/** The end mark counts. */
export function bytesUsed(area: readonly number[]): number {
  return area.indexOf(END_MARK) + 1 || area.length;
}

/** A whole area that holds these events, and stops at the bar line after the last. Step 700 leaves room for that. */
export function closedSequence(events: readonly number[]): Uint8Array {
  const isClosed = [STOP_CODE, ENDING_CODE].includes(events[events.length - 1]);
  const bytes = isClosed ? events : [...events, TIMING + (1 << 3), STOP_CODE];
  return Uint8Array.from({ length: SEQUENCE_SIZE }, (_, address) => bytes[address] ?? END_MARK);
}
