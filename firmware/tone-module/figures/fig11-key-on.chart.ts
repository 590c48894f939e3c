/** JPH0429077B2 Fig. 11: the key-on event, which gives the new key one channel in every group. */

import { act, ask, assign, figure, RETURN } from '../../../emulator/flowchart/chart.ts';
import { set } from '../../../emulator/flowchart/registers.ts';
import type { ToneState } from '../fig04-memory.chart.ts';
import { unpackRun } from '../support/channel-runs.chart.ts';
import { assignNormally, startNote, takeKeyEvent } from '../support/notes.chart.ts';
import { ranksInTable } from './fig12-assignment-table.chart.ts';

export const keyOn = figure<ToneState>('11', 'Key-on event', [
  act('62', 'NKC ← the key; NOTE_CLOCK + 1', takeKeyEvent, {
    about: 'Notes the key that is to sound. We also count key events, so as to know later which note is the oldest.',
  }),
  act('63', 'CGN ← 1', set({ CGN: 1 }), {
    about: 'The loop begins with the first group. The key will sound once in each, so groups are layers.',
  }),
  ask('64', 'ALFLG(CGN) = 1?', (r) => r.ALFLG[r.CGN] === 1, {
    yes: '69',
    about: 'A group with a "+" in it gives keys to its ranks in turn. Any other chooses a channel in the usual way.',
  }),
  assign('65', 'Normal assignment among GCH(CGN)', 'chosenChannel', (r) => assignNormally(r, unpackRun(r.GCH[r.CGN])), {
    about:
      'Takes a channel that is already on this key, else the one released longest ago, else the one held longest. So in a group of one channel, the latest key always wins.',
  }),
  act('66', 'Send NKC and KON to the channel', (r, io) => startNote(r, io, r.chosenChannel), {
    about:
      "The note begins in the channel's own tone, and any note still sounding there is damped. We also give the channel the bend and volume of the key's source.",
  }),
  assign('67', 'CGN ← CGN + 1', 'CGN', (r) => r.CGN + 1, {
    about: 'This group has its note, so the loop moves to the next.',
  }),
  ask('68', 'CGN > GN?', (r) => r.CGN > r.GN, {
    yes: RETURN,
    no: '64',
    about: 'The key is done when every group has been given it.',
  }),
  act(
    '69',
    'CALGN(CGN) ← CALGN(CGN) + 1',
    (r) => {
      r.CALGN[r.CGN] += 1;
    },
    {
      about:
        'This is the heart of the invention: each new key moves the group on to its next rank. The tones therefore come in a set order, whichever channels are free.',
    },
  ),
  ask('70', 'CALGN(CGN) > ALGN(CGN)?', (r) => r.CALGN[r.CGN] > r.ALGN[r.CGN], {
    no: '72',
    about: 'Past the last rank, the round is over.',
  }),
  act(
    '71',
    'CALGN(CGN) ← 1',
    (r) => {
      r.CALGN[r.CGN] = 1;
    },
    { about: 'A new round begins with the first rank.' },
  ),
  ask('72', 'Several in ACH(CGN, CALGN)?', (r) => currentRank(r).length > 1, {
    yes: '74',
    about: 'A rank is one channel, and any that follow it with "←".',
  }),
  assign('73', 'Take the channel ACH(CGN, CALGN)', 'chosenChannel', (r) => currentRank(r)[0], {
    next: '66',
    about: "The rank's only channel takes the key, even if its last note is still held.",
  }),
  assign('74', 'Normal assignment among ACH(CGN, CALGN)', 'chosenChannel', (r) => assignNormally(r, currentRank(r)), {
    next: '66',
    about: 'The rank chooses among its channels as step 65 does, so its earlier notes can go on sounding.',
  }),
]);

function currentRank(r: ToneState): number[] {
  return unpackRun(ranksInTable(r, r.CGN)[r.CALGN[r.CGN] - 1]);
}
