/** JPH0646355B2 Fig. 9: the start and stop subroutine. */

import { act, ask, assign, type Figure, figure, RETURN } from '../../../emulator/flowchart/chart.ts';
import { set } from '../../../emulator/flowchart/registers.ts';
import { darken } from '../../common/panel.chart.ts';
import { clearEach, type RhythmState } from '../fig05-memory.chart.ts';
import type { RhythmOptions } from '../options.chart.ts';
import { isEventOf, TEMPO_LEDS } from '../support/controls.chart.ts';

export function startStop({ mended }: RhythmOptions): Figure<RhythmState> {
  return figure<RhythmState>('9', 'Start and stop', [
    ask('sps', 'On-event of SPS?', (r) => isEventOf(r, 'SPS'), {
      no: RETURN,
      mark: 'unnumbered',
      about: 'Has the start and stop switch just been pressed?',
    }),
    assign('120', 'Invert START', 'START', (r) => r.START ^ 1, {
      about:
        'One switch both starts and stops. The timers run all the time, and their interrupts look at this flag to see whether there is work to do.',
    }),
    ask('122', 'START = 1?', (r) => r.START === 1, {
      yes: '124',
      no: mended ? '122a' : RETURN,
      about: 'Did this press start the rhythm, or stop it?',
    }),
    mended &&
      act(
        '122a',
        'Clear RLFLG and SKIP; put out the TLDs',
        (r, io) => {
          clearEach(r.RLFLG);
          clearEach(r.SKIP);
          darken(io, TEMPO_LEDS);
        },
        {
          next: RETURN,
          mark: 'mended',
          about:
            'As printed, a stop in mid-roll leaves the roll flag set, so the roll comes back at the next start, and a tempo light stays on. This box leaves nothing behind.',
        },
      ),
    act('124', 'TPCTR ← 0', set({ TPCTR: 0 }), {
      about: 'The rhythm always starts at the head of its first bar. That step plays at the next tempo clock.',
    }),
    mended &&
      act('124a', 'FIRST ← 1', set({ FIRST: 1 }), {
        mark: 'mended',
        about:
          'Notes that no step has played yet. Without it, step 150a could move a hit made just after the start back to the end of the pattern.',
      }),
  ]);
}
