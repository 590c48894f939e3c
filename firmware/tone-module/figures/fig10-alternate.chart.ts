/** JPH0429077B2 Fig. 10: the ALT on-event, which makes neighbouring channels take turns. */
import { act, ask, call, figure, RETURN } from '../../../emulator/flowchart/chart.ts';
import type { ToneState } from '../fig04-memory.chart.ts';
import { isCursorOnChannel, isEventOf, takeCursorChannel } from '../support/controls.chart.ts';
import { showGap } from '../support/display.chart.ts';

export const alternating = figure<ToneState>('10', 'ALT on-event', [
  ask('alt', 'On-event of ALT?', (r) => isEventOf(r, 'ALT'), {
    no: RETURN,
    mark: 'unnumbered',
    about: 'ALT is the alternative assign switch. Channels that it links take new keys in turn, from left to right.',
  }),
  ask('49', 'TSFLG = 1?', (r) => r.TSFLG === 1, { no: RETURN, about: 'ALT works only in tone setting mode.' }),
  ask('50', 'Cursor in a gap?', (r) => !isCursorOnChannel(r), {
    no: RETURN,
    about: '"+" stands between the two channels that it links.',
  }),
  act('51', "CHNO ← the channel on the cursor's right", takeCursorChannel, {
    about: 'A gap belongs to the channel after it: between CH1 and CH2, CHNO is 2. So ALT(1) is never set.',
  }),
  act(
    '52',
    'Invert ALT(CHNO)',
    (r) => {
      r.ALT[r.CHNO] ^= 1;
    },
    { about: 'One press links the two channels, and the next parts them.' },
  ),
  ask('53', 'ALT(CHNO) = 1?', (r) => r.ALT[r.CHNO] === 1, {
    no: '55',
    about: 'The display must show whether the channels are now linked.',
  }),
  act('54', 'Show "+" at the cursor', (r, io) => showGap(io, r.CHNO, '+'), {
    next: '56',
    about: 'The channels on either side now take turns.',
  }),
  act('55', 'Erase "+" at the cursor', (r, io) => showGap(io, r.CHNO, ' '), {
    about: 'The channels on either side no longer take turns.',
  }),
  call('56', 'Make the assignment table (Fig. 12)', '57', {
    about: 'The marks have changed, so the groups and ranks are worked out again.',
  }),
]);
