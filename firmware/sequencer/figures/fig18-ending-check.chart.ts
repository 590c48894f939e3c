/** JPH07104668B2 Fig. 18. In the first half of a bar the ending begins at once. Later, it waits for the next. */
import { act, ask, assign, figure, RETURN } from '../../../emulator/flowchart/chart.ts';
import { set } from '../../../emulator/flowchart/registers.ts';
import { CLOCKS_PER_BAR, isRecording, Mode, type SequencerState } from '../memory.chart.ts';
import { ENDING } from '../support/bytes.chart.ts';
import { writing } from './fig21-writing.chart.ts';

export const endingCheck = figure<SequencerState>('18', 'Ending check', [
  ask('671', 'CLK ≤ 15?', (r) => r.CLK < CLOCKS_PER_BAR / 2, {
    no: RETURN,
    about:
      "Until the middle of a bar, enough is left of it to serve as the ending's first. A later press waits for the next.",
  }),
  ask('672', 'TEND = 1?', (r) => r.TEND === 1 && r.BREAK === 0 && r.ENDING === 0, {
    no: RETURN,
    mark: 'mended',
    about:
      'Has the S/E switch or the sequence asked for the ending? Here it cannot begin in a break, nor a second time.',
  }),
  assign('673', 'END ← TEND', 'ENDING', (r) => r.TEND, {
    about: 'The register is called ENDING here, since assemblers reserve END.',
  }),
  act('674', 'TEND ← 0', set({ TEND: 0 }), { about: 'The request has been taken.' }),
  ask('675', 'SEQMOD = 2?', isRecording, {
    no: '677',
    about: 'A sequence that is recorded with an ending will not repeat.',
  }),
  act('676', 'EVT ← 0Eh', set({ EVT: ENDING }), { about: 'This is the ending command of Fig. 3.' }),
  writing('676a', { mark: 'unnumbered' }),
  act('677', 'MODE ← 4', set({ MODE: Mode.Ending, BARCLK: 1, FIL: 0, TFIL: 0 }), {
    mark: 'mended',
    about: 'This very clock plays the ending. So BARCLK becomes 1 here, ahead of step 282, and any fill is dropped.',
  }),
  act('678', 'MDFLG ← 1', set({ MDFLG: 1 }), { about: 'Step 329 will return into ending mode.' }),
]);
