/** Key detection and tone assignment, which the patents give one box and no detail. */

import { CHANNELS } from '../../emulator/chips/fm/state.ts';
import { TONE_SIZE } from '../../emulator/chips/fm/tone-parameters.ts';
import type { ChartIo } from '../../emulator/flowchart/chart.ts';
import { table } from '../../emulator/flowchart/registers.ts';
import { VOICE_NAMES } from '../../roms/voices/names.ts';

/** The keys are plain switches, which cannot tell how hard they were struck. */
export const KEY_VELOCITY = 100;

export interface KeyboardScratch {
  /** The keys that were down at the last scan. */
  keysDown: readonly number[];
  /** The key held on each tone channel, from channel 1 at index 0. */
  heldKeys: (number | null)[];
  /** The index at which the next search begins. Taking turns gives a released note the longest time to die away. */
  searchStart: number;
}

export function keyboardScratch(): KeyboardScratch {
  return { keysDown: [], heldKeys: Array<null>(CHANNELS).fill(null), searchStart: 0 };
}

export function loadVoice(io: ChartIo, voice: Uint8Array): void {
  for (let channel = 1; channel <= CHANNELS; channel++) io.setToneParameters(channel, voice);
}

/** Starts or ends a note for each key that has moved since the last scan, lowest first. */
export function scanKeyboard(r: KeyboardScratch, io: ChartIo): void {
  const down = io.keysDown();
  if (down === r.keysDown) return;
  const pressed = down.filter((key) => !r.keysDown.includes(key));
  const released = r.keysDown.filter((key) => !down.includes(key));
  for (const key of [...pressed, ...released].sort((a, b) => a - b)) {
    if (pressed.includes(key)) startNote(r, io, key);
    else endNote(r, io, key);
  }
  r.keysDown = down;
}

function startNote(r: KeyboardScratch, io: ChartIo, key: number): void {
  const index = chooseChannel(r);
  const stolen = r.heldKeys[index];
  if (stolen !== null) io.noteOff(index + 1, stolen);
  io.noteOn(index + 1, key, KEY_VELOCITY);
  r.heldKeys[index] = key;
  r.searchStart = (index + 1) % CHANNELS;
}

/** A key whose channel was stolen has no note left to end. */
function endNote(r: KeyboardScratch, io: ChartIo, key: number): void {
  const index = r.heldKeys.indexOf(key);
  if (index < 0) return;
  io.noteOff(index + 1, key);
  r.heldKeys[index] = null;
}

function chooseChannel(r: KeyboardScratch): number {
  for (let offset = 0; offset < CHANNELS; offset++) {
    const index = (r.searchStart + offset) % CHANNELS;
    if (r.heldKeys[index] === null) return index;
  }
  return r.searchStart;
}

/** The ROM's bank of voices, for an instrument with a VOICE knob. */
export const VOICE_TABLE = {
  ...table(VOICE_NAMES.length, TONE_SIZE),
  about: 'The tone parameters of the 64 voices.',
} as const;
