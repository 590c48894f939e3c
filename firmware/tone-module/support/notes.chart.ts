/** The note on each channel. The patent says only that the RAM has an area for such key data. */

import type { ChartIo } from '../../../emulator/flowchart/chart.ts';
import { rowOf, setWord, word } from '../../../emulator/flowchart/registers.ts';
import { NOTE_BYTES, type ToneState } from '../fig04-memory.chart.ts';
import { ALL_CHANNELS } from './channel-runs.chart.ts';

// The bytes of a note.
const KEY = 0;
const STAMP = 1;
const HELD = 3;
const ON_PEDAL = 4;
const SOURCE = 5;

const IS_HELD = 0x80;
const AGE_LIMIT = 0x8000;

function noteOf(r: ToneState, channel: number): Uint8Array {
  return rowOf(r.NOTES, channel - 1, NOTE_BYTES);
}

function isHeld(r: ToneState, channel: number): boolean {
  return noteOf(r, channel)[HELD] === IS_HELD;
}

function ageOf(r: ToneState, channel: number): number {
  return (word(r.NOTE_CLOCK) - word(noteOf(r, channel), STAMP)) & (AGE_LIMIT - 1);
}

/** What a key-on and a key-off both begin with. */
export function takeKeyEvent(r: ToneState): void {
  r.NKC = r.eventKey;
  setWord(r.NOTE_CLOCK, word(r.NOTE_CLOCK) + 1);
}

export function hasNewKey(r: ToneState, channel: number): boolean {
  return noteOf(r, channel)[KEY] === r.NKC;
}

export function isHeldByPedalAlone(r: ToneState, channel: number): boolean {
  return noteOf(r, channel)[ON_PEDAL] === 1;
}

/** The channels whose last note came from NSRC, whether or not it still sounds. */
export function channelsOfSource(r: ToneState): number[] {
  return ALL_CHANNELS.filter((channel) => noteOf(r, channel)[SOURCE] === r.NSRC);
}

/** The patent's "normal assignment": a channel already on the key, else the oldest released, else the oldest held. */
export function assignNormally(r: ToneState, run: readonly number[]): number {
  const onTheKey = run.find((channel) => hasNewKey(r, channel));
  if (onTheKey !== undefined) return onTheKey;
  const released = run.filter((channel) => !isHeld(r, channel));
  const candidates = released.length > 0 ? released : run;
  return candidates.reduce((oldest, channel) => (ageOf(r, channel) > ageOf(r, oldest) ? channel : oldest));
}

/** Gives the channel the bend and the level of NSRC. */
export function followSource(r: ToneState, io: ChartIo, channel: number): void {
  io.setBend(channel, (r.BEND_HIGH[r.NSRC] << 7) | r.BEND_LOW[r.NSRC]);
  io.setChannelLevel(channel, r.LEVEL[r.NSRC]);
}

export function startNote(r: ToneState, io: ChartIo, channel: number): void {
  endNote(r, io, channel);
  followSource(r, io, channel);
  io.noteOn(channel, r.NKC, r.eventVelocity);
  noteOf(r, channel).set([r.NKC, ...r.NOTE_CLOCK, IS_HELD, 0, r.NSRC]);
}

/** A release or a damp. They differ only in how fast the sound fades, which is the tone generator's affair. */
export function endNote(r: ToneState, io: ChartIo, channel: number): void {
  if (!isHeld(r, channel)) return;
  const note = noteOf(r, channel);
  io.noteOff(channel, note[KEY]);
  note.set(r.NOTE_CLOCK, STAMP);
  note[HELD] = 0;
  note[ON_PEDAL] = 0;
}

/** The key is up: the note ends, unless the pedal of NSRC takes it over. */
export function letGo(r: ToneState, io: ChartIo, channel: number): void {
  if (r.PEDAL[r.NSRC] === 0) endNote(r, io, channel);
  else if (isHeld(r, channel)) noteOf(r, channel)[ON_PEDAL] = 1;
}
