/** Figs. S1 and T, which we add: what starts the patent's two processes, and the clock that they play by. */

import { act, addedFigure, ask, assign, type ChartIo, call } from '../../../emulator/flowchart/chart.ts';
import { clear, setWord, word } from '../../../emulator/flowchart/registers.ts';
import { CLOCKS_PER_BEAT } from '../../../roms/arpeggio/pattern/bytes.ts';
import { type ArpeggioState, Rule, WORKING_MEMORY } from '../memory.chart.ts';
import { stopArpeggio } from './notes.chart.ts';

export const mainRoutine = addedFigure<ArpeggioState>('S1', 'Main routine', [
  act('init', 'Initialise; 480 clocks a beat', initialise, {
    about: "Clears the registers, and sets the tempo timer to the clock in which the patent's patterns are written.",
  }),
  assign('select', 'RULE ← its selector', 'RULE', (_, io) => io.knob('RULE'), {
    about: "One selector stands for the patent's buttons that start and end each mode.",
  }),
  ask('is_off', 'RULE is off?', (r) => r.RULE === Rule.Off, {
    yes: 'off_stop',
    about: 'With no rule, the instrument is an ordinary keyboard.',
  }),
  ask('is_second', 'RULE is second?', (r) => r.RULE === Rule.Second, {
    yes: 'second_mode',
    about: 'The second rule has a figure of its own. The conventional rule shares that of the first.',
  }),
  call('first_mode', 'First or conventional rule (Fig. 5)', 'A1', {
    next: 'select',
    about: "The patent's first mode. It returns only when a selector is turned.",
  }),
  call('second_mode', 'Second rule (Fig. 6)', 'B1', {
    next: 'select',
    about: "The patent's second mode. It returns only when a selector is turned.",
  }),
  act('off_stop', 'Stop the arpeggio', stopArpeggio, {
    about: 'Its notes end at once, so that none is left sounding.',
  }),
  call('off_service', 'Scan keys and panel (Fig. S2)', 'clock', {
    about: 'The keys, MIDI IN and the panel are read as in the other modes, and each key plays a plain note.',
  }),
  ask('off_still', 'Is the selector still off?', (_, io) => io.knob('RULE') === Rule.Off, {
    yes: 'off_service',
    no: 'select',
    about: 'The loop goes on until a rule is chosen.',
  }),
]);

export const tempoInterrupt = addedFigure<ArpeggioState>('T', 'Tempo interrupt', [
  act('count', 'CLOCK ← CLOCK + 1', (r) => setWord(r.CLOCK, word(r.CLOCK) + 1), {
    about:
      'At 300 beats a minute this comes 2,400 times a second, so it only counts. The main routine plays whatever has fallen due, and no clock is lost while it is busy.',
  }),
]);

function initialise(r: ArpeggioState, io: ChartIo): void {
  clear(r, WORKING_MEMORY);
  io.setPulsesPerBeat(CLOCKS_PER_BEAT);
}
