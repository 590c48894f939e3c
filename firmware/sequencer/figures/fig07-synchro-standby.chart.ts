/** JPH07104668B2 Fig. 7: the first key of a chord starts the music. */
import { act, ask, figure } from '../../../emulator/flowchart/chart.ts';
import { set } from '../../../emulator/flowchart/registers.ts';
import { NO_EVENT } from '../../common/panel.chart.ts';
import { Keys, Mode, type SequencerState } from '../memory.chart.ts';
import { fallSilent } from '../support/patterns.chart.ts';
import {
  askForFill,
  detectingChord,
  isFillSwitch,
  isStartStop,
  isSynchroEnding,
  playOrRecord,
  scanning,
} from '../support/switches.chart.ts';

export const synchroStandby = figure<SequencerState>('7', 'Synchro standby mode', [
  act('171', 'MODE ← 1', set({ MODE: Mode.Standby }), {
    about: 'The instrument is silent, and waits for the player to begin.',
  }),
  act('171a', 'End the chord and its notes', fallSilent, {
    mark: 'added',
    about: 'A chord that was held in normal mode would otherwise sound on, since this mode has no step 115.',
  }),
  act('172', 'BARCLK ← 1; BAR ← 0', set({ BARCLK: 1, BAR: 0 }), {
    about: 'The music will begin with the first bar of a pair, and no bar has passed since the last event.',
  }),
  scanning('172a'),
  ask('173', 'The S/S switch?', isStartStop, { yes: '201', about: 'Starts the music without waiting for a key.' }),
  ask('174', 'A key on?', (r) => (r.KEYEVT & Keys.Pressed) !== 0 && r.EVENT === NO_EVENT, {
    no: '181',
    about:
      "Fig. 4 asks for a key on, so letting go of a chord starts nothing. A key waits for a pass in which no switch is in hand, or that switch's press would be lost.",
  }),
  detectingChord('174a', '201'),
  ask('181', 'An I/F switch?', isFillSwitch, {
    no: '183',
    about: 'Starts the music, with one of the fills as an intro.',
  }),
  act('182', 'TFIL ← its number', askForFill, {
    next: '201',
    about: 'Fig. 17 takes the request on the first clock, and records it if a sequence is being recorded.',
  }),
  ask('183', 'The S/E switch?', isSynchroEnding, {
    yes: '101',
    about: 'Cancels the standby. A sequence that was to be recorded keeps what it holds.',
  }),
  ...playOrRecord(191, { without: '172', chosen: '172' }),
]);
