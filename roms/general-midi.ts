/** The nearest that General MIDI has to each of the board's sounds. */
import { COMMON_OFFSETS, COMMON_SIZE } from '../emulator/chips/fm/tone-parameters.ts';
import type { GeneralMidi } from '../emulator/runtime/recorders/note.ts';
import { SOUNDS } from './drums/names.ts';
import { VOLUMES } from './drums/volumes.ts';
import { generalMidiKey } from './sequencer/drum-map.ts';
import { encodeVoice } from './voices/encode-voice.ts';
import { VOICE_BANK } from './voices/voice-bank.ts';

const FULL_VELOCITY = 127;

/** Numbered from 1, as General MIDI lists them. */
// biome-ignore format: a line or two for each family of voices
const PROGRAMS: Readonly<Record<string, number>> = {
  'Electric piano': 6, 'Grand piano': 1, 'Honky-tonk': 4, 'Electric grand': 3,
  'Reed piano': 5, Harpsichord: 7, 'Funk clavi': 8, Celesta: 9,
  'Drawbar organ': 17, 'Pipe flute': 20, Diapason: 20, 'Reed organ': 21,
  'Pedal bass': 17, 'Jazz organ': 18, 'Full organ': 20, 'Combo organ': 19,
  Violin: 41, Cello: 43, 'String section': 49, 'Slow strings': 50,
  'Synth strings': 51, Pizzicato: 46, 'Choir aah': 53, 'Choir ooh': 54,
  Trumpet: 57, 'Muted trumpet': 60, Trombone: 58, 'French horn': 61,
  Tuba: 59, 'Brass section': 62, 'Synth brass': 63, 'Swell brass': 64,
  Flute: 74, 'Pan pipes': 76, Ocarina: 80, Clarinet: 72, Oboe: 69, Bassoon: 71, Saxophone: 66, Harmonica: 23,
  'Upright bass': 33, 'Finger bass': 34, 'Slap bass': 37, 'Fretless bass': 36,
  'Synth bass': 39, 'Hollow bass': 40, 'Nylon guitar': 25, 'Steel guitar': 26,
  Vibraphone: 12, Marimba: 13, Xylophone: 14, Glockenspiel: 10,
  'Tubular bells': 15, 'Church bell': 15, 'Steel drum': 115, 'Music box': 11,
  Harp: 47, Koto: 108, Banjo: 106, Sitar: 105, 'Square lead': 81, 'Saw lead': 82, 'Glass pad': 93, 'Sweep pad': 96,
};

export function generalMidi(): GeneralMidi {
  const bank = VOICE_BANK.map(encodeVoice);
  return {
    // A stroke at the sound's normal volume is a full one, as it is at the rhythm machine's MIDI IN.
    drum(instrument, volume): { key: number; velocity: number } {
      const sound = SOUNDS[instrument - 1];
      const velocity = Math.round((FULL_VELOCITY * volume) / VOLUMES[sound]);
      return { key: generalMidiKey(sound), velocity: Math.max(1, Math.min(FULL_VELOCITY, velocity)) };
    },
    // A player's edits leave the operators alone, so those tell the voice.
    tone(parameters): { voice: number; program: number; shift: number } {
      const likenesses = bank.map(
        (bytes) => bytes.filter((byte, at) => at >= COMMON_SIZE && byte === parameters[at]).length,
      );
      const voice = likenesses.indexOf(Math.max(...likenesses));
      const shift = transposeOf(parameters) - transposeOf(bank[voice]);
      return { voice, program: PROGRAMS[VOICE_BANK[voice].name] - 1, shift };
    },
  };
}

function transposeOf(parameters: Uint8Array): number {
  return (parameters[COMMON_OFFSETS.transpose] << 24) >> 24;
}
