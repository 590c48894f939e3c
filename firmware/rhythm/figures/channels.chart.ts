/** What several figures do to the channel assignment memory of Fig. 5(B). */
import { RHYTHM_CHANNELS } from '../../../emulator/chips/rhythm-tone-generator.ts';
import type { ChartIo } from '../../../emulator/flowchart/chart.ts';
import type { RhythmState } from '../fig05-memory.chart.ts';
import type { RhythmOptions } from '../options.chart.ts';
import type { SoundKind } from '../support/patterns.chart.ts';

export const NO_CHANNEL = 0;

/** Lowest first. The patent does not say which of several equal channels is taken; we take the lowest. */
const CHANNELS = Array.from({ length: RHYTHM_CHANNELS }, (_, index) => index + 1);

/** The patent's X: the channel whose ICODE and RLFLG both match, or `NO_CHANNEL`. */
export function channelHolding(r: RhythmState, { code, roll }: SoundKind): number {
  return CHANNELS.find((x) => r.ICODE[x] === code && r.RLFLG[x] === roll) ?? NO_CHANNEL;
}

/** A channel whose sound has ended; else the one whose sound has faded most, unless stealing is barred. */
export function channelToTake(r: RhythmState, { countsUp, firstComeFirstServed }: RhythmOptions): number {
  const counters = CHANNELS.map((x) => r.TCTR[x]);
  if (counters.includes(0)) return CHANNELS[counters.indexOf(0)];
  if (firstComeFirstServed) return NO_CHANNEL;
  const mostFaded = countsUp ? Math.max(...counters) : Math.min(...counters);
  return CHANNELS[counters.indexOf(mostFaded)];
}

export function assignChannel(r: RhythmState, { code, roll }: SoundKind): void {
  r.ICODE[r.ACH] = code;
  r.RLFLG[r.ACH] = roll;
}

/** A counter that counts up starts as far below 256 as the sound is long, so that it too ends at 0. */
export function loadCounter(r: RhythmState, channel: number, { countsUp }: RhythmOptions): void {
  const value = r.TRUNCATE_VALUES[r.ICODE[channel]];
  r.TCTR[channel] = countsUp ? 256 - value : value;
}

export function strike(r: RhythmState, io: ChartIo, channel: number): void {
  io.drum(channel, r.ICODE[channel], r.VLM[channel]);
}
