/** Fig. M2, which we add: MIDI messages. The patent says that notes may come through the interface (8), and no more. */
import { act, ask, call, figure } from '../../emulator/flowchart/chart.ts';
import { isAllOff, isHeard, isNoteOff, isNoteOn, messageOf, takeMidiByte } from '../common/midi-in.chart.ts';
import { forgetEveryKey } from './held-keys.chart.ts';
import type { ArpeggioState } from './memory.chart.ts';
import { endEveryNote } from './notes.chart.ts';

export const midiMessages = figure<ArpeggioState>('M2', 'MIDI messages', [
  ...takeMidiByte(),
  ask('midi_heard', 'A whole message, not channel 10?', isHeard, {
    no: 'midi_waiting',
    mark: 'added',
    about:
      "Nothing is done until a message's last byte has come. Every channel is heard but 10, which General MIDI uses for drums.",
  }),
  ask('midi_is_on', 'Note-on?', (r) => isNoteOn(messageOf(r)), {
    no: 'midi_is_off',
    mark: 'added',
    about: 'A note-on is a press only if its velocity is above 0.',
  }),
  call('midi_on', 'Key-on event (Fig. K2)', 'on_in_range', {
    before: handOverKey,
    next: 'midi_waiting',
    mark: 'added',
    about:
      "The note counts as a key of the keyboard does. Only a plain note keeps its velocity; the arpeggio has the pattern's.",
  }),
  ask('midi_is_off', 'Note-off?', (r) => isNoteOff(messageOf(r)), {
    no: 'midi_is_all_off',
    mark: 'added',
    about: 'A note-on with velocity 0 is a note-off too. Many senders prefer it, because it saves a status byte.',
  }),
  call('midi_off', 'Key-off event (Fig. K3)', 'off_plain', {
    before: handOverKey,
    next: 'midi_waiting',
    mark: 'added',
    about: 'The note leaves the chord, or its plain note ends.',
  }),
  ask('midi_is_all_off', 'All notes off?', (r) => isAllOff(messageOf(r)), {
    no: 'midi_waiting',
    mark: 'added',
    about: 'Controller 120 is all sound off, and 123 all notes off. The mode messages above it end every note too.',
  }),
  act(
    'midi_all_off',
    'Empty HELD; end every note',
    (r, io) => {
      forgetEveryKey(r);
      endEveryNote(r, io);
    },
    {
      next: 'midi_waiting',
      mark: 'added',
      about:
        'Even the keys that HOLD keeps are forgotten. Step A6a or B6a then finds no notes, and the arpeggio stops.',
    },
  ),
]);

function handOverKey(r: ArpeggioState): void {
  [r.eventKey, r.eventVelocity] = messageOf(r).data;
}
