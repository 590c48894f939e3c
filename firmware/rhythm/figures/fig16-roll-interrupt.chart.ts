/** JPH0646355B2 Fig. 16: the roll timer interrupt. */

import { RHYTHM_CHANNELS } from '../../../emulator/chips/rhythm-tone-generator.ts';
import { act, ask, assign, type Figure, figure, RETURN } from '../../../emulator/flowchart/chart.ts';
import { set } from '../../../emulator/flowchart/registers.ts';
import type { RhythmState } from '../fig05-memory.chart.ts';
import type { RhythmOptions } from '../options.chart.ts';
import { loadCounter, strike } from './channels.chart.ts';

export function rollInterrupt(options: RhythmOptions): Figure<RhythmState> {
  const { mended, countsUp } = options;
  return figure<RhythmState>('16', 'Roll timer interrupt', [
    ask('250', 'START = 1?', (r) => r.START === 1, {
      no: RETURN,
      about:
        'Rolls sound only while the rhythm runs. They have a timer of their own, so a roll keeps its speed at any tempo.',
    }),
    act('252', 'CHN ← 1', set({ CHN: 1 }), { about: 'Begins a loop over the eight channels.' }),
    ask('254', 'RLFLG(CHN) = 1?', (r) => r.RLFLG[r.CHN] === 1, {
      no: '258',
      about: 'Is this channel playing a roll? The flag is all that this interrupt knows of the pattern.',
    }),
    act('256', 'Send CHN, ICODE, VLM and KON to the TG', (r, io) => strike(r, io, r.CHN), {
      about:
        'Strikes the same instrument again on the same channel, at the lower volume that was loaded when the roll began.',
    }),
    mended &&
      act(
        '256a',
        countsUp ? 'TCTR(CHN) ← 256 − truncate value' : 'TCTR(CHN) ← truncate value',
        (r) => loadCounter(r, r.CHN, options),
        {
          mark: 'mended',
          about:
            'As printed, only the first stroke of a roll loads the counter. It runs out while the roll is still sounding, and the channel is given away as if it were free. Here each stroke starts it afresh.',
        },
      ),
    assign('258', 'CHN ← CHN + 1', 'CHN', (r) => r.CHN + 1, { about: 'Moves on to the next channel.' }),
    ask('260', 'CHN > 8?', (r) => r.CHN > RHYTHM_CHANNELS, {
      no: '254',
      about: 'Every channel is looked at, since several may roll at once.',
    }),
  ]);
}
