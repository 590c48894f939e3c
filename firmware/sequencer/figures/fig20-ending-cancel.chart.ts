/** JPH07104668B2 Fig. 20. The music stops after the ending's second bar. */
import { act, ask, figure, RETURN } from '../../../emulator/flowchart/chart.ts';
import { set } from '../../../emulator/flowchart/registers.ts';
import { LAST_CLOCK, Mode, Sequencer, type SequencerState } from '../memory.chart.ts';

export const endingCancel = figure<SequencerState>('20', 'Ending cancel', [
  ask('691', 'BARCLK = 2, and CLK = 31?', (r) => r.BARCLK === 2 && r.CLK === LAST_CLOCK, {
    no: RETURN,
    about: 'The last clock of the second bar of a pair.',
  }),
  ask('692', 'MODE = 4?', (r) => r.MODE === Mode.Ending, {
    no: RETURN,
    about: 'In any other mode, the pattern just goes round again.',
  }),
  act('693', 'MODE ← 0', set({ MODE: Mode.Normal }), { about: 'The ending has played out, and the music stops.' }),
  act('694', 'MDFLG ← 1', set({ MDFLG: 1 }), { about: 'Step 329 will return into the new mode.' }),
  act('695', 'SEQMOD ← 0', set({ SEQMOD: Sequencer.Off }), {
    about: 'The sequence is over, whether it was played or recorded.',
  }),
  ask('695a', 'Has the player chosen a sequence?', (r) => r.TSEQ !== 0 && r.REPEAT === 0, {
    no: RETURN,
    mark: 'mended',
    about:
      'A SEQ switch that was pressed for the ending has waited until now. A repeat that a stop command asked for does not count.',
  }),
  act('695b', 'MODE ← 1; SEQMOD ← 1', set({ MODE: Mode.Standby, SEQMOD: Sequencer.Play, N: 0, TFIL: 0, TEND: 0 }), {
    mark: 'mended',
    about: 'The sequence stands by, as if its switch had been pressed in normal mode.',
  }),
]);
