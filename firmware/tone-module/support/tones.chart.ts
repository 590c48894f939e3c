/** Giving a channel its tone: into its buffer TPBUF, and on to the tone generator. */

import { TONE_SIZE } from '../../../emulator/chips/fm/tone-parameters.ts';
import type { ChartIo } from '../../../emulator/flowchart/chart.ts';
import { rowOf } from '../../../emulator/flowchart/registers.ts';
import type { ToneState } from '../fig04-memory.chart.ts';
import { ALL_CHANNELS } from './channel-runs.chart.ts';
import { endNote } from './notes.chart.ts';

export function toneBufferOf(r: ToneState, channel: number): Uint8Array {
  return rowOf(r.TPBUF, channel - 1, TONE_SIZE);
}

function giveTone(r: ToneState, io: ChartIo, channel: number, tone: Uint8Array): void {
  endNote(r, io, channel);
  toneBufferOf(r, channel).set(tone);
  io.setToneParameters(channel, tone);
}

/** TPBUF(channel) ← TPMEM{TCN(channel)}. */
export function loadTone(r: ToneState, io: ChartIo, channel: number): void {
  giveTone(r, io, channel, rowOf(r.TPMEM, r.TCN[channel] - 1, TONE_SIZE));
}

export function loadEveryTone(r: ToneState, io: ChartIo): void {
  for (const channel of ALL_CHANNELS) loadTone(r, io, channel);
}

/** TPBUF(channel) ← TPBUF(channel − 1). */
export function copyToneFromLeft(r: ToneState, io: ChartIo, channel: number): void {
  giveTone(r, io, channel, toneBufferOf(r, channel - 1));
}
