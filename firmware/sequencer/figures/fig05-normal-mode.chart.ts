/** JPH07104668B2 Fig. 5: nothing plays by itself, and a chord sounds for as long as it is held. */

import { act, ask, type ChartIo, figure } from '../../../emulator/flowchart/chart.ts';
import { clear, set } from '../../../emulator/flowchart/registers.ts';
import { Mode, PERFORMANCE, type SequencerState } from '../memory.chart.ts';
import { followChord, silence, strike } from '../support/patterns.chart.ts';
import {
  askForFill,
  detectingChord,
  hasKeyEvent,
  isFillSwitch,
  isStartStop,
  isSynchroEnding,
  playOrRecord,
  scanning,
} from '../support/switches.chart.ts';
import { takeChord } from './fig15-chord-check.chart.ts';

/** The bass's root and the four notes of the chord. No clock counts the gate down in this mode. */
const HELD_CHORD = { channels: 0b11111, sound: 0, velocity: 80, gate: 0xff };

export const normalMode = figure<SequencerState>('5', 'Normal mode', [
  act('101', 'MODE ← 0', set({ MODE: Mode.Normal }), {
    about: 'The instrument starts here, and comes back here whenever the music stops.',
  }),
  act('101a', 'Forget the performance; end its notes', forgetPerformance, {
    mark: 'added',
    about:
      'Turns the sequencer off and drops every request. As printed, a stop by the S/S switch leaves SEQMOD as it was, and the next start would go on recording.',
  }),
  scanning('101b'),
  ask('111', 'A key event?', hasKeyEvent, {
    no: '121',
    about: 'Only keys below 60 count. Those above play the melody, which needs no mode (Fig. K2).',
  }),
  detectingChord('111a'),
  act('115', 'Sound the chord', soundHeldChord, {
    about: 'The bass and the chord part hold it, in the voices of the style, until the last key is let go.',
  }),
  ask('121', 'The S/E switch?', isSynchroEnding, {
    yes: '171',
    about: 'Here it means synchro start: the music will begin with the first chord.',
  }),
  ...playOrRecord(131, { without: '141', chosen: '171' }),
  ask('141', 'The S/S switch?', isStartStop, { yes: '201', about: 'Starts the rhythm at once, with no sequence.' }),
  ask('151', 'An I/F switch?', isFillSwitch, {
    no: '101b',
    about: 'Starts the rhythm too, with one of the three fills as an intro.',
  }),
  act('152', 'TFIL ← its number', askForFill, {
    next: '201',
    about: 'Fig. 17 takes the request on the first clock, so the intro lasts a whole bar.',
  }),
]);

function forgetPerformance(r: SequencerState, io: ChartIo): void {
  clear(r, PERFORMANCE);
  silence(r, io);
}

/** Keys that make no chord leave the last one sounding, and a note that sounds already is not struck again. */
function soundHeldChord(r: SequencerState, io: ChartIo): void {
  if (r.CANDIDATE === 0) r.GATE.fill(0, 1);
  else if (r.FITS === 1) {
    takeChord(r);
    strike(r, HELD_CHORD);
    r.STRUCK.fill(0, 1);
  }
  followChord(r, io);
}
