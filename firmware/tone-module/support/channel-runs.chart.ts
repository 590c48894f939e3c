/** Runs of neighbouring channels, which is what groups and ranks are. */
import { oneTo, range } from '../../../emulator/base/numbers.ts';
import { CHANNELS, type ToneState } from '../fig04-memory.chart.ts';

export const ALL_CHANNELS = oneTo(CHANNELS);

/** As GCH and ACH hold a run: its first channel in the high nibble, and its last in the low. */
export function packRun(run: readonly number[]): number {
  return (run[0] << 4) | run[run.length - 1];
}

export function unpackRun(byte: number): number[] {
  return range(byte >> 4, (byte & 0x0f) + 1);
}

/** Cuts the channels into runs. Each begins with a channel for which `isHead` is true. */
export function splitIntoRuns(channels: readonly number[], isHead: (channel: number) => boolean): number[][] {
  const runs: number[][] = [];
  for (const channel of channels) {
    if (isHead(channel)) runs.push([]);
    runs.at(-1)?.push(channel);
  }
  return runs;
}

/** The channels after this one that show "←", up to the first that does not. */
export function followersOf(r: ToneState, channel: number): number[] {
  let last = channel;
  while (last < CHANNELS && r.GRP[last + 1] === 1) last++;
  return range(channel + 1, last + 1);
}
