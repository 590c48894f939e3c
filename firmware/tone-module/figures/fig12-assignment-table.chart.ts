/** JPH0429077B2 Fig. 12: making the assignment table from the marks GRP and ALT. */

import { act, assign, figure } from '../../../emulator/flowchart/chart.ts';
import { rowOf } from '../../../emulator/flowchart/registers.ts';
import { CHANNELS, type ToneState } from '../fig04-memory.chart.ts';
import { ALL_CHANNELS, packRun, splitIntoRuns } from '../support/channel-runs.chart.ts';

export const assignmentTable = figure<ToneState>('12', 'Making the assignment table', [
  assign('57', 'GN ← number of groups', 'GN', (r) => groupsOf(r).length, {
    about:
      'Channels joined by "←" or "+" are one group. So each channel with neither mark begins a group, and it is enough to count those.',
  }),
  act(
    '58',
    'ALFLG ← whether each group has a "+"',
    (r) => fillByGroup(r, r.ALFLG, (group) => Number(group.some((channel) => r.ALT[channel] === 1))),
    { about: 'A group takes turns if ALT is 1 for any of its channels. Step 64 tests this flag.' },
  ),
  act('59', "GCH ← each group's channels", (r) => fillByGroup(r, r.GCH, packRun), {
    about: "A group's channels are always neighbours, so we keep only its first and its last, in one byte.",
  }),
  act('60', "ALGN ← each group's number of ranks", (r) => fillByGroup(r, r.ALGN, (group) => ranksOf(r, group).length), {
    mark: 'mended',
    about:
      "The step says to count channels, but the text's own example (CH3, then CH4 or CH5, then CH6) gives 3. So it counts ranks: the channels without an arrow.",
  }),
  act('61', 'ACH ← the channels of each rank', listRanks, {
    about:
      'In a group that takes turns, each channel with a tone number begins a rank, from left to right. A channel with "←" shares the rank before it.',
  }),
]);

/** ACH(group, 1) to ACH(group, 8). */
export function ranksInTable(r: ToneState, group: number): Uint8Array {
  return rowOf(r.ACH, group - 1, CHANNELS);
}

function groupsOf(r: ToneState): number[][] {
  return splitIntoRuns(ALL_CHANNELS, (channel) => r.GRP[channel] === 0 && r.ALT[channel] === 0);
}

function ranksOf(r: ToneState, group: readonly number[]): number[][] {
  return splitIntoRuns(group, (channel) => r.GRP[channel] === 0);
}

/** The entries past the last group are 0. */
function fillByGroup(r: ToneState, register: Uint8Array, entryOf: (group: number[]) => number): void {
  register.fill(0, 1).set(groupsOf(r).map(entryOf), 1);
}

function listRanks(r: ToneState): void {
  r.ACH.fill(0);
  for (const [index, group] of groupsOf(r).entries()) {
    if (r.ALFLG[index + 1] === 1) ranksInTable(r, index + 1).set(ranksOf(r, group).map(packRun));
  }
}
