/** Where each drum sounds: on the rhythm tone generator, and at MIDI OUT. */

import { FIRST_DRUM_KEY, GENERAL_MIDI_DRUMS } from '../drums/general-midi.ts';
import type { DrumName } from '../drums/names.ts';

/** Channels 1 to 8. A stroke cuts off the one before it on its channel, which is how the closed hat chokes the open. */
const CHANNELS: readonly (readonly DrumName[])[] = [
  ['bassDrum'],
  ['snare', 'sideStick', 'highTimbale'],
  ['closedHat', 'openHat'],
  ['crash', 'splash'],
  ['ride', 'rideBell', 'cowbell', 'highAgogo', 'lowAgogo'],
  ['highTom', 'lowTom', 'conga', 'muteConga', 'highBongo', 'cuica'],
  ['midTom', 'lowConga', 'lowBongo', 'lowTimbale', 'clap', 'claves', 'woodBlock', 'triangle'],
  ['tambourine', 'maracas', 'guiro', 'vibraslap', 'whistle'],
];

/** Where a sound stands for several General MIDI drums, and the first is not the usual one. */
const USUAL_DRUMS = ['Bass Drum 1', 'Low Tom', 'High Tom', 'Maracas', 'Open Triangle'];

export function drumChannel(sound: DrumName): number {
  return CHANNELS.findIndex((sounds) => sounds.includes(sound)) + 1;
}

export function generalMidiKey(sound: DrumName): number {
  const usual = GENERAL_MIDI_DRUMS.findIndex(([name, played]) => played === sound && USUAL_DRUMS.includes(name));
  return FIRST_DRUM_KEY + (usual >= 0 ? usual : GENERAL_MIDI_DRUMS.findIndex(([, played]) => played === sound));
}
