/** The note on each channel of the tone generators, and its copy for MIDI OUT. */

import { CHANNELS } from '../../../emulator/chips/fm/state.ts';
import { TONE_SIZE } from '../../../emulator/chips/fm/tone-parameters.ts';
import type { ChartIo } from '../../../emulator/flowchart/chart.ts';
import { rowOf } from '../../../emulator/flowchart/registers.ts';
import { DRUM_CHANNEL, NOTE_OFF, NOTE_ON } from '../../common/midi-in.chart.ts';
import { DRUM_CHANNELS, PART_CHANNELS, type SequencerState } from '../memory.chart.ts';

const RELEASE_VELOCITY = 64;
const MELODY_MIDI_CHANNEL = 1;
/** With this many bytes waiting for MIDI OUT a note is heard but not sent, which leaves room for every note-off. */
const QUEUE_LIMIT = { melody: 96, parts: 160 } as const;

const MELODY_CHANNELS = Array.from({ length: CHANNELS - PART_CHANNELS }, (_, index) => PART_CHANNELS + 1 + index);

export function startNote(
  r: SequencerState,
  io: ChartIo,
  channel: number,
  note: { key: number; velocity: number; midiChannel: number },
): void {
  io.noteOn(channel, note.key, note.velocity);
  r.NOTE_KEY[channel] = note.key;
  if (r.midiOutQueue.length >= (channel > PART_CHANNELS ? QUEUE_LIMIT.melody : QUEUE_LIMIT.parts)) return;
  r.NOTE_SENT[channel] = NOTE_ON + note.midiChannel - 1;
  r.midiOutQueue.push(r.NOTE_SENT[channel], note.key, note.velocity);
}

export function endNote(r: SequencerState, io: ChartIo, channel: number): void {
  const [key, status] = [r.NOTE_KEY[channel], r.NOTE_SENT[channel]];
  if (key === 0) return;
  io.noteOff(channel, key);
  if (status !== 0) r.midiOutQueue.push(status - NOTE_ON + NOTE_OFF, key, RELEASE_VELOCITY);
  r.NOTE_KEY[channel] = 0;
  r.NOTE_SENT[channel] = 0;
}

export function giveVoice(r: SequencerState, io: ChartIo, channel: number, voice: number): void {
  endNote(r, io, channel);
  io.setToneParameters(channel, rowOf(r.TPMEM, voice - 1, TONE_SIZE));
}

/** On the first free channel from NEXT_TONE round; if all are busy, on that one. */
export function startMelodyNote(r: SequencerState, io: ChartIo): void {
  endMelodyNote(r, io);
  const turn = [...MELODY_CHANNELS.slice(r.NEXT_TONE), ...MELODY_CHANNELS.slice(0, r.NEXT_TONE)];
  const channel = turn.find((each) => r.NOTE_KEY[each] === 0) ?? turn[0];
  endNote(r, io, channel);
  startNote(r, io, channel, { key: r.eventKey, velocity: r.eventVelocity, midiChannel: MELODY_MIDI_CHANNEL });
  r.NEXT_TONE = (MELODY_CHANNELS.indexOf(channel) + 1) % MELODY_CHANNELS.length;
}

export function endMelodyNote(r: SequencerState, io: ChartIo): void {
  const channel = MELODY_CHANNELS.find((each) => r.NOTE_KEY[each] === r.eventKey);
  if (channel !== undefined) endNote(r, io, channel);
}

export function endMelody(r: SequencerState, io: ChartIo): void {
  for (const channel of MELODY_CHANNELS) endNote(r, io, channel);
}

export function loadMelodyVoice(r: SequencerState, io: ChartIo): void {
  for (const channel of MELODY_CHANNELS) giveVoice(r, io, channel, r.VOICE);
}

export function strikeDrum(r: SequencerState, io: ChartIo, channel: number, drum: number, velocity: number): void {
  io.drum(channel, drum, 2 * velocity);
  if (r.midiOutQueue.length >= QUEUE_LIMIT.parts || r.DRUM_KEY[channel] !== 0) return;
  r.DRUM_KEY[channel] = r.GM_DRUM_KEYS[drum];
  r.midiOutQueue.push(NOTE_ON + DRUM_CHANNEL - 1, r.DRUM_KEY[channel], velocity);
}

/** A drum rings out by itself, so this is only for MIDI OUT. */
export function endDrums(r: SequencerState): void {
  for (let channel = 1; channel <= DRUM_CHANNELS; channel++) {
    const key = r.DRUM_KEY[channel];
    if (key !== 0) r.midiOutQueue.push(NOTE_OFF + DRUM_CHANNEL - 1, key, RELEASE_VELOCITY);
    r.DRUM_KEY[channel] = 0;
  }
}
