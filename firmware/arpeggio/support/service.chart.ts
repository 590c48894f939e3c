/** Fig. S2, which we add: all that must go on while the patent's figures wait for a key. */

import { TONE_SIZE } from '../../../emulator/chips/fm/tone-parameters.ts';
import { act, addedFigure, ask, type ChartIo, call, RETURN } from '../../../emulator/flowchart/chart.ts';
import { rowOf, set, setWord, word } from '../../../emulator/flowchart/registers.ts';
import { takingKeyEvents } from '../../common/key-events.chart.ts';
import { loadVoice } from '../../common/keyboard.chart.ts';
import { sendingMidi } from '../../common/midi-out.chart.ts';
import { followTempoKnob, scanSwitches } from '../../common/panel.chart.ts';
import type { ArpeggioState } from '../memory.chart.ts';
import { arpeggioWiring } from '../wiring.ts';
import { forgetLatchedKeys } from './held-keys.chart.ts';
import { endEveryNote, endNotesPastTheirGates } from './notes.chart.ts';

const HOLD_SWITCH = arpeggioWiring.switches.indexOf('HOLD');

export const service = addedFigure<ArpeggioState>('S2', 'Playing and scanning', [
  act('clock', 'NOW ← CLOCK', (r) => setWord(r.NOW, word(r.CLOCK)), {
    about: 'The tempo interrupt may count at any moment. This copy gives the whole pass one time to go by.',
  }),
  act('gates', 'End each note whose gate time is over', endNotesPastTheirGates, {
    about: "Each channel keeps the clock at which its note ends. So notes may overlap, or last past the pattern's end.",
  }),
  call('rows', 'Play the rows that are due (Fig. G)', 'running', {
    about: 'This is where the arpeggio that step A11, B9 or B11 began is heard.',
  }),
  ...sendingMidi('keys', "MIDI OUT carries the arpeggio's notes, on channel 1. Plain notes are not sent."),
  ...takingKeyEvents('The patent allows notes to come from another device too. They count just as keys do.'),
  ask('window', 'WINDOW = 1, and 30 ms over?', (r, io) => r.WINDOW === 1 && io.isInterruptWaiting('truncate'), {
    no: 'scan',
    about:
      "The board's truncate timer measures the time. Its interrupt is never taken; this box only looks at the request.",
  }),
  act('window_close', 'WINDOW ← 0', set({ WINDOW: 0 }), {
    about: 'The chord is complete, and step A4 or B4 may now take it.',
  }),
  act('scan', 'EVENT ← next switch pressed', scanSwitches(arpeggioWiring), {
    about: 'Compares the switches with the last pass, so that a press counts once however long it lasts.',
  }),
  ask('hold', 'On-event of HOLD?', (r) => r.EVENT === HOLD_SWITCH, {
    no: 'tempo',
    about: 'HOLD is not in the patent. It keeps a chord playing after its keys are released.',
  }),
  act('hold_toggle', 'Invert HOLD and its LED', toggleHold, {
    about: 'When HOLD goes off, the keys that only it was keeping leave the chord.',
  }),
  act('tempo', 'Tempo timer ← knob TMN', followTempoKnob, {
    about: 'Sends the tempo to the timer (Fig. T), and shows it on the digits.',
  }),
  ask('voice', 'VOICE = its knob?', (r, io) => r.VOICE === io.knob('VOICE'), {
    yes: RETURN,
    about:
      'Nothing need be done unless the knob has been turned. VOICE is 0 at power-on, so the first pass loads a voice.',
  }),
  act('voice_load', 'End every note; load the new voice', changeVoice, {
    about: 'All 16 tone channels get the voice. The arpeggio keeps its place, and goes on with the next row.',
  }),
]);

function toggleHold(r: ArpeggioState, io: ChartIo): void {
  r.HOLD ^= 1;
  io.setLed('HOLD', r.HOLD === 1);
  if (r.HOLD === 0) forgetLatchedKeys(r);
}

function changeVoice(r: ArpeggioState, io: ChartIo): void {
  r.VOICE = io.knob('VOICE');
  endEveryNote(r, io);
  loadVoice(io, rowOf(r.TPMEM, r.VOICE - 1, TONE_SIZE));
}
