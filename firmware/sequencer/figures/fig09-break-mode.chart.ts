/** JPH07104668B2 Fig. 9. The clock runs on in silence, so a fill comes in on the beat. */
import { act, ask, call, figure } from '../../../emulator/flowchart/chart.ts';
import { set } from '../../../emulator/flowchart/registers.ts';
import { Mode, Sequencer, type SequencerState } from '../memory.chart.ts';
import {
  askForFill,
  chooseNextSequence,
  detectingChord,
  hasKeyEvent,
  isFillSwitch,
  isStartStop,
  isSwitchAllowed,
  scanning,
} from '../support/switches.chart.ts';

export const breakMode = figure<SequencerState>('9', 'Break mode', [
  act('251', 'MODE ← 3', set({ MODE: Mode.Break }), {
    about: 'The sound stops at the next eighth. If no switch follows, Fig. 19 turns the break into a stop.',
  }),
  scanning('251a'),
  ask('261', 'A key event?', hasKeyEvent, {
    no: '263',
    about: 'Nothing sounds, but the player may make ready the chord on which the music comes back.',
  }),
  detectingChord('261a'),
  ask('263', 'An I/F switch?', isFillSwitch, { no: '267', about: 'A fill ends the break, in time with the bar.' }),
  act('264', 'TFIL ← its number', askForFill, { about: 'The silence lasts until Fig. 17 takes the request.' }),
  call('264a', 'Detect the chord (Fig. 6)', '160', {
    next: '210',
    mark: 'added',
    about: 'Keys that have been held right through the break name the chord that step 218 cleared.',
  }),
  ask('267', 'The S/S switch?', isStartStop, {
    no: '267b',
    about: 'This ends the break too, but from the top of a new bar, whose timing is that of the press.',
  }),
  act('267a', 'Ask for the sequence again, to play it', rewind, {
    next: '201',
    mark: 'mended',
    about: 'A sequence starts afresh with the counters. One that was being recorded is played, and not recorded over.',
  }),
  ask('267b', 'A SEQ switch that may count?', isSwitchAllowed, {
    no: '251a',
    mark: 'mended',
    about:
      'The text lets a SEQ switch count in every mode, though this figure does not look. The terms are those of steps 222 and 223.',
  }),
  act('267c', 'TSEQ ← its number; SEQMOD ← 1', chooseNextSequence, {
    next: '251a',
    mark: 'mended',
    about: 'As in step 224. The sequence is heard once the break is over.',
  }),
]);

function rewind(r: SequencerState): void {
  r.TFIL = 0;
  if (r.SEQMOD === Sequencer.Off) return;
  r.SEQMOD = Sequencer.Play;
  r.TSEQ ||= r.N;
  r.REPEAT = 0;
}
