/** Fig. S1, which we add: what comes before step 101. */
import { act, addedFigure, type Figure } from '../../../emulator/flowchart/chart.ts';
import { clear } from '../../../emulator/flowchart/registers.ts';
import { type SequencerState, WORKING_MEMORY } from '../memory.chart.ts';
import type { SequencerOptions } from '../options.chart.ts';
import { END_MARK, styleOf } from './bytes.chart.ts';
import { NOT_SHOWN } from './display.chart.ts';

export function powerOn(options: SequencerOptions): Figure<SequencerState> {
  return addedFigure<SequencerState>('S1', 'Power-on', [
    act('init', 'Clear the registers', initialise, {
      about: 'The battery keeps the three sequences. Every field of the LCD is marked as out of date.',
    }),
    act('battery', 'Give each empty sequence its factory one', (r) => fillEmptySequences(r, options), {
      next: '101',
      about:
        'A new battery leaves the memory empty. The factory sequences name their styles only under modification 1.',
    }),
  ]);
}

function initialise(r: SequencerState): void {
  clear(r, WORKING_MEMORY);
  r.SHOWN.fill(NOT_SHOWN);
}

function fillEmptySequences(r: SequencerState, { hasStyleEvents }: SequencerOptions): void {
  let start = 0;
  for (const area of [r.SEQ1, r.SEQ2, r.SEQ3]) {
    const end = r.FACTORY_SEQUENCES.indexOf(END_MARK, start) + 1;
    const bytes = r.FACTORY_SEQUENCES.subarray(start, end);
    if (area[0] === END_MARK) area.set(bytes.filter((byte) => hasStyleEvents || styleOf(byte) === 0));
    start = end;
  }
}
