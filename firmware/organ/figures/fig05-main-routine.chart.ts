/** Fig. 5 of JPS6232793B2: the assigner's loop of Fig. 4, with the two decisions that the invention adds. */

import { TONE_SIZE } from '../../../emulator/chips/fm/tone-parameters.ts';
import { act, ask, type ChartIo, call, unnumberedFigure } from '../../../emulator/flowchart/chart.ts';
import { clear, rowOf } from '../../../emulator/flowchart/registers.ts';
import {
  EVERY_KEYBOARD,
  isLowerLocked,
  LOWER,
  type OrganState,
  PEDAL,
  resetPriorities,
  startAt,
  UPPER,
  WORKING_MEMORY,
} from '../memory.chart.ts';

const PEDAL_OPEN = 127;

export const mainRoutine = unnumberedFigure<OrganState>('5', 'Main routine', [
  act('init', 'Set the initial values', initialise, {
    about:
      "Clears the event memory and the assignment memory, numbers each keyboard's channels, and gives them its voice. The score in PIM is kept.",
  }),
  call('upper', 'Upper keyboard (Fig. 4)', 'k_octave', {
    before: startAt(UPPER),
    about: 'The upper keyboard is for the melody. It is scanned in every mode, and has channels 1 to 6.',
  }),
  ask('is_play', 'Playback?', isLowerLocked, {
    yes: 'pedal',
    about:
      'While Q of flip-flop 51 is 1, the lower keyboard is left out and cannot be played by hand. Playback itself is not in this loop: it is done by interrupts (Fig. 8).',
  }),
  call('lower', 'Lower keyboard (Fig. 4)', 'k_octave', {
    before: startAt(LOWER),
    about:
      'The lower keyboard is for the accompaniment. It has channels 7 to 12, from which a recording takes its chords.',
  }),
  ask('is_record', 'Recording?', (r) => r.RECORDING === 1, {
    no: 'pedal',
    about: 'With S14 neither at play nor at record, the loop is that of an ordinary organ.',
  }),
  call('record', 'Recording (Fig. 6)', 'r_any', {
    about: 'It comes straight after the lower keyboard, so AM has the chord that is held at this moment.',
  }),
  call('pedal', 'Pedal keyboard (Fig. 4)', 'k_octave', {
    before: startAt(PEDAL),
    about: 'The pedals are scanned in every mode, and have channels 13 to 16.',
  }),
  call('transfer', 'Transfer AM (Fig. 4B)', 'x_changed', {
    about: 'Only now does anything sound, whether a hand or the score put it in the assignment memory.',
  }),
  call('service', 'Interrupts, MIDI, panel (Fig. S)', 's_admit', {
    next: 'upper',
    mark: 'added',
    about: "Once in each pass, the patent's interrupts are let in and all that it does not describe is seen to.",
  }),
]);

function initialise(r: OrganState, io: ChartIo): void {
  clear(r, WORKING_MEMORY);
  r.ENDED = 1;
  r.BEATS = 1;
  r.EXPRESSION = PEDAL_OPEN;
  for (const [index, keyboard] of EVERY_KEYBOARD.entries()) {
    resetPriorities(r, keyboard);
    const voice = rowOf(r.ORGAN_VOICES, index, TONE_SIZE);
    for (const channel of keyboard.channels) io.setToneParameters(channel, voice);
  }
}
