/** JPH0646355B2 Fig. 17: the truncate timer interrupt. Two of the patent's variants call it as a subroutine. */

import { RHYTHM_CHANNELS } from '../../../emulator/chips/rhythm-tone-generator.ts';
import { act, ask, assign, type Figure, figure, RETURN } from '../../../emulator/flowchart/chart.ts';
import { set } from '../../../emulator/flowchart/registers.ts';
import type { RhythmState } from '../fig05-memory.chart.ts';
import type { RhythmOptions } from '../options.chart.ts';

export function truncateInterrupt({ mended, countsOnAssignment, countsUp }: RhythmOptions): Figure<RhythmState> {
  // An assignment enters at step 272, whether or not the rhythm runs.
  const isClocked = !countsOnAssignment;
  return figure<RhythmState>('17', 'Truncate timer interrupt', [
    isClocked &&
      ask('270', 'START = 1?', (r) => r.START === 1, {
        yes: '272',
        no: mended ? '270a' : RETURN,
        about: 'The counters tell Fig. 11 which sound has faded most. The patent runs them only while the rhythm runs.',
      }),
    isClocked &&
      mended &&
      act('270a', 'Count all the same', () => {}, {
        mark: 'mended',
        about:
          'Pads sound while the rhythm is stopped, but as printed their counters stand still. A new sound then steals a channel that is sounding, though others fell silent long ago. Here the counting goes on.',
      }),
    act('272', 'CHN ← 1', set({ CHN: 1 }), { about: 'Begins a loop over the eight channels.' }),
    ask('274', 'TCTR(CHN) = 0?', (r) => r.TCTR[r.CHN] === 0, {
      yes: '278',
      about:
        'A counter at 0 means that the sound has ended and the channel is free. It stays at 0 until the channel is used again.',
    }),
    countsUp
      ? act(
          '276',
          'TCTR(CHN) ← TCTR(CHN) + 1',
          (r) => {
            r.TCTR[r.CHN] += 1;
          },
          {
            mark: 'variant',
            about:
              'The sound has faded a little more, which this variant shows by a larger count. After 255 the byte returns to 0, and the channel is free.',
          },
        )
      : act(
          '276',
          'TCTR(CHN) ← TCTR(CHN) − 1',
          (r) => {
            r.TCTR[r.CHN] -= 1;
          },
          {
            about:
              'The sound has a little less time left. Nothing is cut off at 0: the counter only keeps track of a sound that dies away by itself.',
          },
        ),
    assign('278', 'CHN ← CHN + 1', 'CHN', (r) => r.CHN + 1, { about: 'Moves on to the next channel.' }),
    ask('280', 'CHN > 8?', (r) => r.CHN > RHYTHM_CHANNELS, {
      no: '274',
      about:
        "Goes round until all eight counters are done. The patent's text sends the loop to step 254, in Fig. 16, which is a misprint for 274.",
    }),
  ]);
}
