/** JPH07104668B2 Fig. 10. Fig. 18 enters this mode, and Fig. 20 leaves it after two bars. */
import { act, ask, figure } from '../../../emulator/flowchart/chart.ts';
import { set } from '../../../emulator/flowchart/registers.ts';
import { Mode, Sequencer, type SequencerState } from '../memory.chart.ts';
import {
  chooseNextSequence,
  detectingChord,
  hasKeyEvent,
  isStartStop,
  isSwitchAllowed,
  scanning,
} from '../support/switches.chart.ts';
import { takingLateChord } from './fig15-chord-check.chart.ts';

export const endingMode = figure<SequencerState>('10', 'Ending mode', [
  act('281', 'MODE ← 4', set({ MODE: Mode.Ending }), {
    about: 'The style plays its two closing bars. The S/E and I/F switches are ignored.',
  }),
  act('282', 'BARCLK ← 1', set({ BARCLK: 1 }), {
    about: 'Whichever bar of a pair this was, it is now the first of the ending.',
  }),
  scanning('282a'),
  ask('291', 'The S/S switch?', isStartStop, { yes: '101', about: 'Stops at once, with no break.' }),
  ask('291a', 'A SEQ switch that may count?', isSwitchAllowed, {
    no: '292',
    mark: 'mended',
    about:
      'The text lets a SEQ switch count in every mode, though this figure does not look. The terms are those of steps 222 and 223.',
  }),
  act('291b', 'TSEQ ← its number; SEQMOD ← 1', chooseNextSequence, {
    mark: 'mended',
    about: 'The ending plays out, and then the sequence stands by (step 695a).',
  }),
  ask('292', 'A key event?', hasKeyEvent, {
    no: '282a',
    about: 'The player may still change the chord of the ending.',
  }),
  ask('294', 'SEQMOD = 1, and past the first clock?', isChordSettled, {
    no: '294b',
    about:
      'Chords should not keep changing at the close of a piece, so under a sequence the keys count only at the very start of the ending. CLK is the coming clock, so it is 1 then.',
  }),
  act('294a', 'Drop the key event', set({ KEYEVT: 0 }), {
    next: '282a',
    mark: 'added',
    about: 'Fig. 6 would have cleared it. Left alone, it would be found again on every pass.',
  }),
  detectingChord('294b'),
  takingLateChord('294c', '282a'),
]);

function isChordSettled(r: SequencerState): boolean {
  return r.SEQMOD === Sequencer.Play && (r.BARCLK === 2 || r.CLK > 1);
}
