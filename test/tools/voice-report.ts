/** Prints what each voice of the bank measures. docs/reference/voices.md gives the methods. */
import { VOICE_BANK } from '../../roms/voices/voice-bank.ts';
import { peak } from '../emulator/chips/keyboard-tone-generator-rig.ts';
import {
  aliasing,
  heldNote,
  loudness,
  MIDDLE_C,
  nearestNeighbours,
  OCTAVES,
  spread,
  tuning,
  UPPER_KEYS,
} from '../roms/voices/measures.ts';

function tenths(value: number): number {
  return Number(value.toFixed(1));
}

const neighbours = nearestNeighbours(VOICE_BANK);

const rows = VOICE_BANK.map((voice, index) => {
  const notes = OCTAVES.map((key) => heldNote(voice, key, 127));
  const errors = notes.map((samples, octave) => Math.abs(tuning(samples, OCTAVES[octave]).error));
  const row = {
    voice: voice.name,
    'cents out': tenths(Math.max(...errors)),
    LUFS: tenths(loudness(heldNote(voice, MIDDLE_C, 100))),
    'dB uneven': tenths(spread(notes.map(loudness))),
    peak: Math.max(...notes.map(peak)),
    'alias dB': Math.round(Math.max(...UPPER_KEYS.map((key) => aliasing(voice, key)))),
    nearest: neighbours[index].name,
    'dB apart': tenths(neighbours[index].distance),
  };
  return [index + 1, row];
});

console.table(Object.fromEntries(rows));
