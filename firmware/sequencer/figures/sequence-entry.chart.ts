/** Step 656 of JPH07104668B2: where in a sequence the music joins it. */
import { word } from '../../../emulator/flowchart/registers.ts';
import { EIGHTHS_PER_BAR, EIGHTHS_PER_BEAT, type SequencerState } from '../memory.chart.ts';
import type { SequencerOptions } from '../options.chart.ts';
import {
  advance,
  barsOf,
  byteAtAdrs,
  END_MARK,
  ENDING,
  eighthNow,
  eighthOf,
  fillOf,
  highBits,
  isTiming,
  LAST_ROOT,
  lowBits,
  STOP,
  styleOf,
} from '../support/bytes.chart.ts';
import { forgetChord } from './fig15-chord-check.chart.ts';

/** In bytes: more than four bars of events, and few enough not to hold the interrupt up. */
const FARTHEST_ENTRY = 255;

function entryBar(r: SequencerState, { repeatBar }: SequencerOptions): number {
  return r.REPEAT === 1 ? repeatBar - 1 : 0;
}

export function skipToEntry(r: SequencerState, options: SequencerOptions): void {
  forgetChord(r);
  passEarlierEvents(r, options);
  r.BARCLK = (entryBar(r, options) % 2) + 1;
  r.BAR = entryBar(r, options) - r.SPAN;
}

function passEarlierEvents(r: SequencerState, options: SequencerOptions): void {
  const bar = entryBar(r, options);
  const entry = bar * EIGHTHS_PER_BAR + eighthNow(r);
  r.SPAN = 0;
  for (; byteAtAdrs(r) !== END_MARK && word(r.ADRS) < FARTHEST_ENTRY; advance(r.ADRS)) {
    const byte = byteAtAdrs(r);
    if (byte === STOP && byteAtAdrs(r, 1) === END_MARK) return;
    if (!isTiming(byte)) takeSkippedData(r, byte, r.SPAN === bar, options);
    else if ((r.SPAN + barsOf(byte)) * EIGHTHS_PER_BAR + eighthOf(byte) >= entry) return;
    else r.SPAN += barsOf(byte);
  }
}

function takeSkippedData(
  r: SequencerState,
  byte: number,
  isInEntryBar: boolean,
  { hasStyleEvents }: SequencerOptions,
): void {
  if (lowBits(byte) <= LAST_ROOT) [r.TROOT, r.TTYPE] = [lowBits(byte), highBits(byte)];
  if (byte === ENDING) r.TEND = 1;
  if (fillOf(byte) > 0 && isInEntryBar) r.TFIL = fillOf(byte);
  if (styleOf(byte) > 0 && hasStyleEvents) r.TSTYLE = styleOf(byte);
}

/** A last stop in beat 1 plays nothing of its bar (Fig. 25(a)). One with more after it may be a break. */
export function hasRepeatRunOut(r: SequencerState): boolean {
  const byte = byteAtAdrs(r);
  const isInBeat1 = isTiming(byte) && barsOf(byte) === r.BAR && eighthOf(byte) < EIGHTHS_PER_BEAT;
  const isLastStop = byteAtAdrs(r, 1) === STOP && byteAtAdrs(r, 2) === END_MARK;
  return r.REPEAT === 1 && (byte === END_MARK || byte === STOP || (isInBeat1 && isLastStop));
}
