/**
 * JPH07104668B2 Fig. 13: looks ahead for a stop command in this bar. With a fill after it, the stop is a break. Without,
 * the stop presses its own SEQ switch, and Fig. 16 then gives the three cases of Fig. 25.
 */
import { act, ask, assign, call, type Figure, figure, RETURN } from '../../../emulator/flowchart/chart.ts';
import { EIGHTHS_PER_BEAT, type SequencerState } from '../memory.chart.ts';
import type { SequencerOptions } from '../options.chart.ts';
import { byteAtAdrs, eighthOf, hasCome } from '../support/bytes.chart.ts';
import { askForRepeat, beginningBreak, findingStop, searchingForFill } from './stop-command.chart.ts';

export function readFirst(options: SequencerOptions): Figure<SequencerState> {
  return figure<SequencerState>('13', 'Read first', [
    ...findingStop(800),
    ...searchingForFill(800, options, { found: '810', none: '821' }),
    ask('810', "Has the stop's time come?", hasStopCome, {
      no: RETURN,
      mark: 'mended',
      about:
        'The text has the break begin at the time of the stop. The printed steps would begin it as soon as the stop is next in its bar.',
    }),
    ...beginningBreak(800),
    assign('821', 'BEAT ← the eighth of the stop', 'BEAT', (r) => eighthOf(byteAtAdrs(r)), {
      mark: 'mended',
      about:
        'No fill follows, so the sequence will repeat. Steps 821 to 825 are garbled in print, and here follow the text on Fig. 25.',
    }),
    ask('822', 'CLK = 0, and BEAT in beat 1?', (r) => r.CLK === 0 && r.BEAT < EIGHTHS_PER_BEAT, {
      no: '824',
      mark: 'mended',
      about:
        'Fig. 25(a). The player meant to stop at this bar line, and was a little late, so nothing of this bar is played.',
    }),
    act('823', 'TSEQ ← N', askForRepeat, {
      about: 'The stop presses its own SEQ switch, unless the player has chosen another sequence.',
    }),
    call('823a', 'Sequencer check (Fig. 16)', '651', {
      next: RETURN,
      mark: 'mended',
      about:
        "That check has already run on this clock. It runs again, so that the first bar's first event sounds on the bar line.",
    }),
    ask('824', "Has the stop's time come?", hasStopCome, {
      no: RETURN,
      mark: 'mended',
      about:
        'The printed test, CLK = BEAT × 4 + 1, is never true on an eighth, and step 501 lets no other clock through.',
    }),
    act('825', 'TSEQ ← N', askForRepeat, {
      about:
        'Fig. 16 takes it at beat 2 if the stop is in beat 1, which is Fig. 25(b); otherwise at the bar line, which is Fig. 25(c).',
    }),
  ]);
}

function hasStopCome(r: SequencerState): boolean {
  return hasCome(r, byteAtAdrs(r));
}
