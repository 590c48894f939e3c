/** The display (21) of JPH0429077B2 Fig. 3: the channels' names above, and their tones and marks below. */
import type { ChartIo } from '../../../emulator/flowchart/chart.ts';
import type { ToneState } from '../fig04-memory.chart.ts';
import { ALL_CHANNELS } from './channel-runs.chart.ts';
import { cursorChannel, isCursorOnChannel } from './controls.chart.ts';

const NAME_LINE = 0;
const SETUP_LINE = 1;

// A channel's columns, counted from the gap before it.
const CHANNEL_WIDTH = 5;
const TONE_COLUMN = 2;
const TONE_WIDTH = 2;

function gapColumn(channel: number): number {
  return CHANNEL_WIDTH * (channel - 1);
}

export function showTone(io: ChartIo, channel: number, tone: number | '←'): void {
  io.writeLcd(SETUP_LINE, gapColumn(channel) + TONE_COLUMN, `${tone}`.padStart(TONE_WIDTH));
}

export function showGap(io: ChartIo, channel: number, mark: '+' | ' '): void {
  io.writeLcd(SETUP_LINE, gapColumn(channel), mark);
}

export function showChannelNames(io: ChartIo): void {
  for (const channel of ALL_CHANNELS) io.writeLcd(NAME_LINE, gapColumn(channel), ` CH${channel} `);
}

export function showSetup(r: ToneState, io: ChartIo): void {
  for (const channel of ALL_CHANNELS) {
    showGap(io, channel, r.ALT[channel] === 1 ? '+' : ' ');
    showTone(io, channel, r.GRP[channel] === 1 ? '←' : r.TCN[channel]);
  }
}

/** On a channel, the cursor lies under the units of its tone number. */
export function showCursor(r: ToneState, io: ChartIo): void {
  const offset = isCursorOnChannel(r) ? TONE_COLUMN + TONE_WIDTH - 1 : 0;
  io.placeLcdCursor(SETUP_LINE, gapColumn(cursorChannel(r)) + offset);
}
