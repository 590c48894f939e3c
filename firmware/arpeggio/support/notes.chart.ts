/** The note on each channel of the tone generator (7), and its copy for MIDI OUT. */
import { CHANNELS } from '../../../emulator/chips/fm/state.ts';
import type { ChartIo } from '../../../emulator/flowchart/chart.ts';
import { word } from '../../../emulator/flowchart/registers.ts';
import { NOTE_OFF, NOTE_ON } from '../../common/midi-in.chart.ts';
import type { ArpeggioState } from '../memory.chart.ts';

const RELEASE_VELOCITY = 0x40;
/** With more, the queue could not take this note-on and still have room for every channel's note-off. */
const MOST_BYTES_WAITING = 204;

const Kind = { None: 0, Plain: 1, Arpeggio: 2, Sent: 3 } as const;
const IN_USE = 0x80;
const NO_CHANNEL = -1;
/** A clock that is less than half a turn of the counter behind NOW is in the past. */
const HALF_A_TURN = 0x8000;

function channelWith(r: ArpeggioState, key: number): number {
  return r.NOTE_KEY.indexOf(key | IN_USE, 1);
}

function isArpeggioNote(r: ArpeggioState, channel: number): boolean {
  return r.NOTE_KIND[channel] >= Kind.Arpeggio;
}

function endNote(r: ArpeggioState, io: ChartIo, channel: number): void {
  if (r.NOTE_KIND[channel] === Kind.None) return;
  const key = r.NOTE_KEY[channel] & ~IN_USE;
  io.noteOff(channel, key);
  if (r.NOTE_KIND[channel] === Kind.Sent) r.midiOutQueue.push(NOTE_OFF, key, RELEASE_VELOCITY);
  r.NOTE_KEY[channel] = 0;
  r.NOTE_KIND[channel] = Kind.None;
}

/** The first free channel from `nextChannel` round; if all are busy, that one. */
function chooseChannel(r: ArpeggioState): number {
  for (let offset = 0; offset < CHANNELS; offset++) {
    const channel = ((r.nextChannel - 1 + offset) % CHANNELS) + 1;
    if (r.NOTE_KIND[channel] === Kind.None) return channel;
  }
  return r.nextChannel;
}

/** @returns the note's channel. */
export function startPlainNote(r: ArpeggioState, io: ChartIo, key: number, velocity: number): number {
  const sameKey = channelWith(r, key);
  if (sameKey !== NO_CHANNEL) endNote(r, io, sameKey);
  const channel = chooseChannel(r);
  endNote(r, io, channel);
  io.noteOn(channel, key, velocity);
  r.NOTE_KEY[channel] = key | IN_USE;
  r.NOTE_KIND[channel] = Kind.Plain;
  r.nextChannel = (channel % CHANNELS) + 1;
  return channel;
}

/** @param off The clock at which its gate time ends. */
export function startArpeggioNote(r: ArpeggioState, io: ChartIo, key: number, velocity: number, off: number): void {
  const channel = startPlainNote(r, io, key, velocity);
  const isSent = r.midiOutQueue.length <= MOST_BYTES_WAITING;
  if (isSent) r.midiOutQueue.push(NOTE_ON, key, velocity);
  r.NOTE_KIND[channel] = isSent ? Kind.Sent : Kind.Arpeggio;
  r.OFF_LOW[channel] = off;
  r.OFF_HIGH[channel] = off >> 8;
}

export function endPlainNote(r: ArpeggioState, io: ChartIo, key: number): void {
  const channel = channelWith(r, key);
  if (channel !== NO_CHANNEL && r.NOTE_KIND[channel] === Kind.Plain) endNote(r, io, channel);
}

export function endNotesPastTheirGates(r: ArpeggioState, io: ChartIo): void {
  for (let channel = 1; channel <= CHANNELS; channel++) {
    if (!isArpeggioNote(r, channel)) continue;
    const off = r.OFF_LOW[channel] | (r.OFF_HIGH[channel] << 8);
    if (((word(r.NOW) - off) & HALF_A_TURN) === 0) endNote(r, io, channel);
  }
}

export function endEveryNote(r: ArpeggioState, io: ChartIo): void {
  for (let channel = 1; channel <= CHANNELS; channel++) endNote(r, io, channel);
}

export function stopArpeggio(r: ArpeggioState, io: ChartIo): void {
  r.RUNNING = 0;
  for (let channel = 1; channel <= CHANNELS; channel++) {
    if (isArpeggioNote(r, channel)) endNote(r, io, channel);
  }
}
