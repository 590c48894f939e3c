/** Fig. M2, which we add: MIDI messages. The patent says that key events arrive as MIDI, and no more. */
import { act, addedFigure, ask, assign, call } from '../../../emulator/flowchart/chart.ts';
import { handOverNote } from '../../common/key-events.chart.ts';
import {
  CONTROL_CHANGE,
  DRUM_CHANNEL,
  isNoteOff,
  isNoteOn,
  type MidiMessage,
  messageOf,
  PITCH_BEND,
  PROGRAM_CHANGE,
  takeMidiByte,
} from '../../common/midi-in.chart.ts';
import { PRESETS, type ToneState } from '../fig04-memory.chart.ts';
import { setBend } from './midi-controls.chart.ts';

const ALL_BUT_DRUMS = 0;
const HALF_THE_QUEUE = 128;

export const midiMessages = addedFigure<ToneState>('M2', 'MIDI messages', [
  ...takeMidiByte(),
  ask('midi_complete', 'A whole message?', (r) => r.midiMessage !== null, {
    no: 'midi_waiting',
    about: 'A message is a status and one or two data bytes. Nothing is done until its last byte has come.',
  }),
  assign('midi_source', 'NSRC ← its MIDI channel', 'NSRC', (r) => messageOf(r).channel, {
    about: 'Each MIDI channel is a source with its own notes, pedal, bend and volume.',
  }),
  ask('midi_heard', 'Channel heard, and in time?', (r) => isHeard(r) && isInTime(r), {
    no: 'midi_waiting',
    about:
      'RXCH names the one channel that is heard. If it is 0, all are heard but 10, which General MIDI uses for drums. While the queue is half full, note-ons and program changes are dropped, so that it never overflows and loses a note-off.',
  }),
  ask('midi_is_on', 'Note-on?', (r) => isNoteOn(messageOf(r)), {
    no: 'midi_is_off',
    about: 'A note-on starts a note only if its velocity is above 0.',
  }),
  call('midi_on', 'Key-on event (Fig. 11)', '62', {
    before: handOverNote,
    next: 'midi_waiting',
    about: 'The note is assigned just as a key of the keyboard is, but with its own velocity.',
  }),
  ask('midi_is_off', 'Note-off?', (r) => isNoteOff(messageOf(r)), {
    no: 'midi_is_control',
    about: 'A note-on with velocity 0 is a note-off too. Many senders prefer it, because it saves a status byte.',
  }),
  call('midi_off', 'Key-off event (Fig. K2)', 'off_key', {
    before: handOverNote,
    next: 'midi_waiting',
    about: 'Releases the channels that have this key from this MIDI channel.',
  }),
  ask('midi_is_control', 'Control change?', (r) => messageOf(r).kind === CONTROL_CHANGE, {
    no: 'midi_is_bend',
    about: "A control change carries a controller's number and its value.",
  }),
  call('midi_control', 'Controllers (Fig. M3)', 'cc_is_pedal', {
    next: 'midi_waiting',
    about: 'Deals with the sustain pedal, the volume, and the messages that silence or reset a MIDI channel.',
  }),
  ask('midi_is_bend', 'Pitch bend?', (r) => messageOf(r).kind === PITCH_BEND, {
    no: 'midi_is_program',
    about: 'A pitch bend carries 14 bits in two bytes, the low seven first.',
  }),
  act('midi_bend', 'Store the bend; bend the notes of NSRC', (r, io) => setBend(r, io, messageOf(r).data), {
    next: 'midi_waiting',
    about: "Bends this source's notes, even those that are dying away, and is kept for the notes to come.",
  }),
  ask(
    'midi_is_program',
    'Program 0 to 9, and PROGRAM on?',
    (r, io) => isPreset(messageOf(r)) && io.knob('PROGRAM') === 1,
    {
      no: 'midi_waiting',
      about:
        "A program change may choose a preset, but only if the panel allows it. Otherwise most MIDI files would replace the player's setup as they began.",
    },
  ),
  assign('midi_program', 'TENKY ← the program', 'TENKY', (r) => messageOf(r).data[0], {
    about: 'The program number now looks like a digit that was pressed in preset mode.',
  }),
  call('midi_preset', 'Read the preset (Fig. 8, step 35)', '35', {
    next: 'midi_waiting',
    about: "The patent's own steps read the preset, whichever mode the panel is in.",
  }),
]);

function isHeard(r: ToneState): boolean {
  return r.RXCH === ALL_BUT_DRUMS ? r.NSRC !== DRUM_CHANNEL : r.NSRC === r.RXCH;
}

/** Only these two kinds can take longer to deal with than to arrive. */
function isInTime(r: ToneState): boolean {
  const message = messageOf(r);
  return r.midiQueue.length < HALF_THE_QUEUE || !(isNoteOn(message) || message.kind === PROGRAM_CHANGE);
}

function isPreset({ kind, data: [program] }: MidiMessage): boolean {
  return kind === PROGRAM_CHANGE && program < PRESETS;
}
