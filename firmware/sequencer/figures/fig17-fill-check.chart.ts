/** JPH07104668B2 Fig. 17. A fill begins on the next eighth, and lasts to the end of the bar. */
import { act, ask, assign, figure, RETURN } from '../../../emulator/flowchart/chart.ts';
import { set } from '../../../emulator/flowchart/registers.ts';
import { EIGHTHS_PER_BAR, isEighth, isRecording, Mode, RECORDED_BREAK, type SequencerState } from '../memory.chart.ts';
import { eighthNow, FILL } from '../support/bytes.chart.ts';
import { writing } from './fig21-writing.chart.ts';

export const fillCheck = figure<SequencerState>('17', 'Fill-in check', [
  ask('661', 'CLK divisible by 4?', isEighth, { no: RETURN, about: 'A fill begins and ends only on an eighth.' }),
  ask('662', 'The last eighth?', (r) => eighthNow(r) === EIGHTHS_PER_BAR - 1, {
    yes: RETURN,
    about:
      'A press in beat 4 is first seen here or at the bar line. So passing over this eighth gives it the whole next bar (Fig. 23).',
  }),
  ask('663', 'CLK = 0?', (r) => r.CLK === 0, { no: '665', about: 'A fill lasts only to the end of its bar.' }),
  act('664', 'FIL ← 0', set({ FIL: 0 }), { about: 'The main pattern comes back, unless another fill is waiting.' }),
  ask('665', 'TFIL ≠ 0?', (r) => r.TFIL !== 0, {
    no: RETURN,
    about: 'Has an I/F switch or the sequence asked for a fill?',
  }),
  assign('666', 'FIL ← TFIL', 'FIL', (r) => r.TFIL, {
    about: "Steps 312 and 608 now play the fill's bar, from the same clock at which the main pattern had arrived.",
  }),
  act('667', 'TFIL ← 0', set({ TFIL: 0 }), { about: 'The request has been taken.' }),
  ask('667a', 'Does it end a break?', doesFillEndBreak, {
    no: '668',
    mark: 'mended',
    about:
      "Any fill ends a sequence's break, which no printed step does. The player's break ends only with the player's fill, which has led back to run mode: a sequence cannot undo a stop.",
  }),
  act('667b', 'End the break; MODE ← 2', resume, {
    mark: 'mended',
    about: 'The sound comes back on this clock, with the fill.',
  }),
  ask('668', 'SEQMOD = 2?', isRecording, {
    no: RETURN,
    about: 'A recording takes the fill on the eighth at which it begins.',
  }),
  assign('669', 'EVT ← 16 × FIL + 13', 'EVT', (r) => 16 * r.FIL + FILL, {
    about: 'The intro or fill byte of Fig. 3.',
  }),
  writing('669a', { mark: 'unnumbered' }),
]);

function doesFillEndBreak(r: SequencerState): boolean {
  return r.BREAK === RECORDED_BREAK || (r.BREAK !== 0 && r.MODE === Mode.Run);
}

/** Ends a break from within the clock interrupt. */
export function resume(r: SequencerState): void {
  Object.assign(r, { BREAK: 0, SILENT: 0, MODE: Mode.Run, MDFLG: 1 });
}
