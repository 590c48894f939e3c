import { KEYBOARDS, type KeyboardName } from '../../emulator/chips/expansion.ts';
import { TONE_SIZE } from '../../emulator/chips/fm/tone-parameters.ts';
import { ORGANS } from '../voices/bank/organs.ts';
import { voiceSource } from '../voices/encode-voice.ts';

/** The melody's voice is the brightest, so that it stands out over the chords. */
const VOICES: Readonly<Record<KeyboardName, string>> = {
  upper: 'Drawbar organ',
  lower: 'Pipe flute',
  pedal: 'Pedal bass',
};

/** In decibels. The bank's voices are equally loud, and a chord of three or four would cover the melody. */
const TRIMS: Readonly<Record<KeyboardName, number>> = { upper: 0, lower: -6, pedal: 0 };

function voiceLines(keyboard: KeyboardName): string[] {
  const voice = ORGANS.find(({ name }) => name === VOICES[keyboard]);
  if (voice === undefined) throw new RangeError(`the bank has no organ voice ${VOICES[keyboard]}`);
  const volume = (voice.volume ?? 0) + TRIMS[keyboard];
  return [`; The ${keyboard} keyboard: ${voice.name}`, ...voiceSource({ ...voice, volume }), ''];
}

/** The data that the firmware includes from its generated/ folder. */
export function dataIncludes(): Record<string, string> {
  const lines = [`VOICE_SIZE      equ     ${TONE_SIZE}`, '', 'ORGAN_VOICES:', ...KEYBOARDS.flatMap(voiceLines)];
  return { 'voices.inc': lines.join('\n') };
}
