/** JPH07104668B2 Fig. 14: Fig. 13 again, for a stop command on the eighth whose data has just been read. */
import { act, ask, type Figure, figure, RETURN } from '../../../emulator/flowchart/chart.ts';
import type { SequencerState } from '../memory.chart.ts';
import type { SequencerOptions } from '../options.chart.ts';
import { advance, byteAtAdrs, hasCome } from '../support/bytes.chart.ts';
import { askForRepeat, beginningBreak, findingStop, searchingForFill } from './stop-command.chart.ts';

export function readLast(options: SequencerOptions): Figure<SequencerState> {
  return figure<SequencerState>('14', 'Read last', [
    ...findingStop(900),
    ask('902a', "Has the stop's time come?", (r) => hasCome(r, byteAtAdrs(r)), {
      no: RETURN,
      mark: 'mended',
      about: 'A later stop is left to Fig. 13, which will see it on its own eighth.',
    }),
    ...searchingForFill(900, options, { found: '911', none: '905a' }),
    ...beginningBreak(900),
    act('905a', 'TSEQ ← N; rest on the stop', restOnStop, {
      mark: 'mended',
      about:
        'No fill follows, so the sequence repeats, as in step 825. ADRS stays on the stop byte, so nothing after it is read in the meantime.',
    }),
  ]);
}

function restOnStop(r: SequencerState): void {
  askForRepeat(r);
  advance(r.ADRS);
  r.LEFT = 0;
}
