/** Fig. M2, which we add: General MIDI drum notes play as if they were pads in play mode. */

import { act, addedFigure, ask, call } from '../../../emulator/flowchart/chart.ts';
import { DRUM_CHANNEL, messageOf, NOTE_ON, takeMidiByte } from '../../common/midi-in.chart.ts';
import { FIRST_DRUM_KEY, LAST_DRUM_KEY, type RhythmState } from '../fig05-memory.chart.ts';

export const midiDrums = addedFigure<RhythmState>('M2', 'MIDI drums', [
  ...takeMidiByte(),
  ask('midi_drum', 'Drum note-on complete?', isDrumNote, {
    no: 'midi_waiting',
    about:
      'Only a note-on on channel 10, for a key from 35 to 81, is played. Drums die away by themselves, so a note-off, or a note-on with velocity 0, needs nothing.',
  }),
  act('midi_sound', 'PDCODE ← GM_DRUMS(key); VELOCITY ← velocity', takeDrumNote, {
    about:
      'A table gives the nearest of our 32 instruments for each General MIDI key. The note now looks like a pad that was struck with some strength.',
  }),
  call('midi_play', 'Sound it (Fig. 12)', '182', {
    next: 'midi_waiting',
    about:
      "The note competes for the eight channels under the patent's own rule. It is never written into the pattern, even in program mode.",
  }),
]);

function isDrumNote({ midiMessage }: RhythmState): boolean {
  if (midiMessage?.kind !== NOTE_ON || midiMessage.channel !== DRUM_CHANNEL) return false;
  const [key, velocity] = midiMessage.data;
  return key >= FIRST_DRUM_KEY && key <= LAST_DRUM_KEY && velocity > 0;
}

function takeDrumNote(r: RhythmState): void {
  const [key, velocity] = messageOf(r).data;
  r.PDCODE = r.GM_DRUMS[key - FIRST_DRUM_KEY];
  r.VELOCITY = velocity;
}
