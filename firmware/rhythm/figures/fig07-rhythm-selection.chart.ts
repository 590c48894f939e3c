/** JPH0646355B2 Fig. 7: the rhythm selection subroutine. */
import { act, ask, assign, type Figure, figure, RETURN } from '../../../emulator/flowchart/chart.ts';
import { lightAlone } from '../../common/panel.chart.ts';
import { clearEach, type RhythmState } from '../fig05-memory.chart.ts';
import type { RhythmOptions } from '../options.chart.ts';
import { pressedRhythm, RHYTHM_LEDS } from '../support/controls.chart.ts';
import { patternLength } from '../support/patterns.chart.ts';

export function rhythmSelection(options: RhythmOptions): Figure<RhythmState> {
  const { mended } = options;
  return figure<RhythmState>('7', 'Rhythm selection', [
    ask('rss', 'On-event of an RSS?', (r) => pressedRhythm(r) !== 0, {
      no: RETURN,
      mark: 'unnumbered',
      about:
        "Has a rhythm switch just been pressed? There is one for each factory rhythm, and one for M, the player's own.",
    }),
    assign('90', 'RCODE ← rhythm code of the switch', 'RCODE', pressedRhythm, {
      about:
        'RCODE says which pattern Fig. 13 reads. The tempo counter is left alone, so a running rhythm changes without losing the beat.',
    }),
    act('92', "Light that switch's LD alone", (r, io) => lightAlone(io, RHYTHM_LEDS, r.RCODE), {
      about: 'Shows which rhythm is selected, and puts out the light of the one before.',
    }),
    mended &&
      act('92a', 'RLFLG(1..8) ← 0', (r) => clearEach(r.RLFLG), {
        mark: 'mended',
        about:
          'Only the track that began a roll can end it. As printed, a change of rhythm in mid-roll takes that track away and the roll never stops, so here the change ends every roll.',
      }),
    mended &&
      ask('92b', 'TPCTR ≥ length?', (r) => r.TPCTR >= patternLength(r, options), {
        no: RETURN,
        mark: 'mended',
        about:
          'As printed every pattern has 64 steps, which does not fit a waltz. Once a waltz has 48, the counter may already be past the end of the rhythm just chosen.',
      }),
    mended &&
      assign('92c', 'TPCTR ← TPCTR − length', 'TPCTR', (r) => r.TPCTR - patternLength(r, options), {
        mark: 'mended',
        about:
          'Brings the counter back inside the shorter pattern. A length is a whole number of beats, so the place within the beat is kept.',
      }),
  ]);
}
