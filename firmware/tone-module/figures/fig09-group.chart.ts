/** JPH0429077B2 Fig. 9: the GRP on-event, which joins a channel to the one on its left. */
import { act, ask, call, figure, RETURN } from '../../../emulator/flowchart/chart.ts';
import { CHANNELS, NO_DIGIT, type ToneState } from '../fig04-memory.chart.ts';
import { isCursorOnChannel, isEventOf, takeCursorChannel } from '../support/controls.chart.ts';
import { showTone } from '../support/display.chart.ts';
import { copyToneFromLeft } from '../support/tones.chart.ts';

export const grouping = figure<ToneState>('9', 'GRP on-event', [
  ask('grp', 'On-event of GRP?', (r) => isEventOf(r, 'GRP'), {
    no: RETURN,
    mark: 'unnumbered',
    about: 'GRP is the group switch. Channels that it joins have one tone, and so can play chords in it.',
  }),
  ask('38', 'TSFLG = 1?', (r) => r.TSFLG === 1, { no: RETURN, about: 'GRP works only in tone setting mode.' }),
  ask('39', 'Cursor on a channel?', isCursorOnChannel, {
    no: RETURN,
    about: '"←" stands in the place of a tone number, so it cannot go in a gap.',
  }),
  act('40', "CHNO ← the cursor's channel", takeCursorChannel, {
    about: 'This is the channel that will join its left neighbour.',
  }),
  ask('41', 'CHNO = 1?', (r) => r.CHNO === 1, {
    yes: RETURN,
    about: 'Channel 1 has no channel on its left to join.',
  }),
  act(
    '42',
    'GRP(CHNO) ← 1; TENS ← none',
    (r) => {
      r.GRP[r.CHNO] = 1;
      r.TENS = NO_DIGIT;
    },
    { about: 'Marks the channel as joined; typing a tone number undoes it. We also forget a half-typed number.' },
  ),
  act('43', 'Show "←" at the cursor', (r, io) => showTone(io, r.CHNO, '←'), {
    about: 'The arrow takes the place of the tone number, and means "the same as on the left".',
  }),
  ask('44', 'GRP(CHNO + 1) = 1?', (r) => r.CHNO < CHANNELS && r.GRP[r.CHNO + 1] === 1, {
    no: '45',
    about:
      'An arrow on the right points at this channel, whose tone is about to change. Channel 8 has nothing on its right, so there the answer is no.',
  }),
  act(
    '48',
    'Show TCN(CHNO + 1); GRP(CHNO + 1) ← 0',
    (r, io) => {
      showTone(io, r.CHNO + 1, r.TCN[r.CHNO + 1]);
      r.GRP[r.CHNO + 1] = 0;
    },
    {
      mark: 'mended',
      about:
        'The channel on the right keeps its tone, so it shows its number again. As printed only the display changes, and the channel would stay in a group whose tone it does not have.',
    },
  ),
  act(
    '45',
    'TCN(CHNO) ← TCN(CHNO − 1)',
    (r) => {
      r.TCN[r.CHNO] = r.TCN[r.CHNO - 1];
    },
    { about: "The channel takes its left neighbour's tone number, though the display shows only the arrow." },
  ),
  act('46', 'TPBUF(CHNO) ← TPBUF(CHNO − 1); send it', (r, io) => copyToneFromLeft(r, io, r.CHNO), {
    about:
      "The parameters come from the neighbour's buffer and not from ROM, so any editing comes with them. A note held on the channel is damped first.",
  }),
  call('47', 'Make the assignment table (Fig. 12)', '57', {
    about: 'The marks have changed, so the groups and ranks are worked out again.',
  }),
]);
