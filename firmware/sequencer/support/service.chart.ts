/** Fig. S2, which we add: what must go on in every mode, once each time round its loop. */

import { act, addedFigure, ask, type ChartIo, RETURN } from '../../../emulator/flowchart/chart.ts';
import { takingKeyEvents } from '../../common/key-events.chart.ts';
import { sendingMidi } from '../../common/midi-out.chart.ts';
import { followTempoKnob, scanSwitches } from '../../common/panel.chart.ts';
import { isClockRunning, type SequencerState } from '../memory.chart.ts';
import { sequencerWiring } from '../wiring.ts';
import { isAnyFieldStale, showStaleField } from './display.chart.ts';
import { noteRelease } from './key-events.chart.ts';
import { lightLeds } from './leds.chart.ts';
import { loadMelodyVoice } from './notes.chart.ts';
import { followChord, loadStyle } from './patterns.chart.ts';

export const service = addedFigure<SequencerState>('S2', 'Scanning and showing', [
  act('window', 'Let a waiting clock interrupt in', () => {}, {
    about:
      'Fig. 11 runs only here, between one pass and the next. So it never meets a register half changed, and step 329 abandons no work.',
  }),
  ...sendingMidi(
    'keys',
    'The melody is on channel 1, the bass on 2, the chord on 3, the riff on 4 and the drums on 10.',
  ),
  ...takingKeyEvents('Notes from MIDI IN count just as keys do, so they can name the chord.'),
  ask('settled', 'SETTLING = 1, and its time up?', (r, io) => r.SETTLING === 1 && io.isInterruptWaiting('truncate'), {
    no: 'scan',
    about:
      "Fig. K3 started the board's truncate timer. Its interrupt is never taken; this box only looks at the request.",
  }),
  act('settle', 'SETTLING ← 0; a key event', noteRelease, {
    about: 'The keys that are still down are meant, and may now name a chord.',
  }),
  act('scan', 'EVENT ← next switch pressed', scanSwitches(sequencerWiring), {
    about: 'Compares the switches with the last pass, so that a press counts once however long it lasts.',
  }),
  act('tempo', 'Tempo timer ← knob TMN', followTempoKnob, {
    about: "Sends the tempo to the patent's tempo generator (24), and shows it on the digits.",
  }),
  ask('voice', 'VOICE = its knob?', (r, io) => r.VOICE === io.knob('VOICE'), {
    yes: 'style_knob',
    about: 'VOICE is 0 at power-on, so the first pass loads a voice.',
  }),
  act('voice_load', "Load the melody's new voice", changeVoice, {
    about: "The melody's notes end. The accompaniment has channels of its own, and is not disturbed.",
  }),
  ask('style_knob', 'STYLE_KNOB = its selector?', (r, io) => r.STYLE_KNOB === io.knob('STYLE'), {
    yes: 'style_idle',
    about: 'Only a turn counts. So a style that a sequence has chosen stays, wherever the selector points.',
  }),
  act('style_take', 'STYLE_KNOB, TSTYLE ← the selector', takeStyleKnob, {
    about: 'Like the other T registers it is a request, which Fig. S3 takes on an eighth.',
  }),
  ask('style_idle', 'TSTYLE ≠ STYLE, and no clock?', (r) => r.TSTYLE !== r.STYLE && !isClockRunning(r), {
    no: 'leds',
    about: 'In normal mode and in standby no eighth will come.',
  }),
  act('style_now', 'STYLE ← TSTYLE; load its voices', changeStyle, {
    about: 'A chord that is held comes back in the new voices.',
  }),
  act('leds', 'Light the LEDs', lightLeds, {
    about: 'A steady LED shows what is happening. One that blinks shows a request that waits for its moment.',
  }),
  ask('stale', 'A field of the LCD out of date?', isAnyFieldStale, {
    no: RETURN,
    about: 'The fields are the chord, the style, the mode and the sequencer.',
  }),
  act('show', 'Draw that field', showStaleField, {
    about: 'The LCD is slow, so a pass draws one field and leaves the others to the next.',
  }),
]);

function changeVoice(r: SequencerState, io: ChartIo): void {
  r.VOICE = io.knob('VOICE');
  loadMelodyVoice(r, io);
}

function takeStyleKnob(r: SequencerState, io: ChartIo): void {
  r.STYLE_KNOB = io.knob('STYLE');
  r.TSTYLE = r.STYLE_KNOB;
}

function changeStyle(r: SequencerState, io: ChartIo): void {
  loadStyle(r, io);
  followChord(r, io);
}
