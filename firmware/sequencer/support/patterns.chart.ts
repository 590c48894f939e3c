/** What steps 312 and 608 play: the styles of docs/reference/styles.md, as the ROM holds them. */
import type { ChartIo } from '../../../emulator/flowchart/chart.ts';
import { word } from '../../../emulator/flowchart/registers.ts';
import { PROGRAM_CHANGE } from '../../common/midi-in.chart.ts';
import { CHORD_NOTES, DEGREE_COUNT, Mode, type SequencerState } from '../memory.chart.ts';
import { endDrums, endNote, giveVoice, startNote, strikeDrum } from './notes.chart.ts';

/** Where a style keeps each thing. The first three have a byte for each part. */
const Style = { Voices: 0, Levels: 3, Programs: 6, Bars: 9, Name: 23 } as const;
const NAME_LENGTH = 12;
/** The main bars come first. */
const BARS_BEFORE = { fills: 2, ending: 5 } as const;
const HIT_SIZE = 5;

const OCTAVE = 12;
const LOWEST_CHORD_KEY = 52;
const NO_TONE = 0xff;

const BASS = { channels: [1], midiChannel: 2 };
const CHORD = { channels: [2, 3, 4, 5], midiChannel: 3 };
const RIFF = { channels: [6, 7, 8], midiChannel: 4 };
const PARTS = [BASS, CHORD, RIFF];
const CHANNELS = PARTS.flatMap((part) => part.channels.map((channel) => ({ part, channel })));

interface Hit {
  /** A bit for each tone channel, or the number of a drum's channel. */
  readonly channels: number;
  /** A degree, or a drum. */
  readonly sound: number;
  readonly velocity: number;
  /** 0 for a drum. */
  readonly gate: number;
}

function styleByte(r: SequencerState, io: ChartIo, offset: number): number {
  return io.rom(word(r.STYLES, 2 * (r.STYLE - 1)) + offset);
}

export function styleName(r: SequencerState, io: ChartIo): string {
  return String.fromCharCode(...Array.from({ length: NAME_LENGTH }, (_, at) => styleByte(r, io, Style.Name + at)));
}

/** Which of the style's bars is playing, from 0. */
function barOfStyle(r: SequencerState): number {
  if (r.MODE === Mode.Ending) return BARS_BEFORE.ending + r.BARCLK - 1;
  return r.FIL === 0 ? r.BARCLK - 1 : BARS_BEFORE.fills + r.FIL - 1;
}

function hitsOfClock(r: SequencerState, io: ChartIo): Hit[] {
  const pointer = Style.Bars + 2 * barOfStyle(r);
  const hits: Hit[] = [];
  for (let at = styleByte(r, io, pointer) | (styleByte(r, io, pointer + 1) << 8); io.rom(at) <= r.CLK; at += HIT_SIZE) {
    if (io.rom(at) < r.CLK) continue;
    hits.push({ channels: io.rom(at + 1), sound: io.rom(at + 2), velocity: io.rom(at + 3), gate: io.rom(at + 4) });
  }
  return hits;
}

export function playDrums(r: SequencerState, io: ChartIo): void {
  endDrums(r);
  for (const { channels, sound, velocity, gate } of hitsOfClock(r, io)) {
    if (gate === 0) strikeDrum(r, io, channels, sound, velocity);
  }
}

export function playParts(r: SequencerState, io: ChartIo): void {
  for (const { channel } of CHANNELS) r.GATE[channel] = Math.max(r.GATE[channel] - 1, 0);
  for (const hit of hitsOfClock(r, io)) {
    if (hit.gate > 0) strike(r, hit);
  }
  followChord(r, io);
}

export function strike(r: SequencerState, { channels, sound, velocity, gate }: Hit): void {
  for (const { channel } of CHANNELS) {
    if (((channels >> (channel - 1)) & 1) === 0) continue;
    r.GATE[channel] = gate;
    r.DEGREE[channel] = sound;
    r.VELOCITY[channel] = velocity;
    r.STRUCK[channel] = 1;
  }
}

/** 0 if the channel should be silent. */
function wantedKey(r: SequencerState, { part, channel }: (typeof CHANNELS)[number]): number {
  if (r.GATE[channel] === 0 || r.ROOT === 0) return 0;
  if (part !== CHORD) {
    const roots = part === BASS ? r.BASS_ROOTS : r.RIFF_ROOTS;
    // A degree below the root is a negative byte.
    return (roots[r.ROOT] + r.DEGREES[r.TYPE * DEGREE_COUNT + r.DEGREE[channel]]) & 0xff;
  }
  const tone = r.CHORD_TONES[r.TYPE * CHORD_NOTES + part.channels.indexOf(channel)];
  if (tone === NO_TONE) return 0;
  return LOWEST_CHORD_KEY + ((r.ROOT - 1 + tone + OCTAVE - (LOWEST_CHORD_KEY % OCTAVE)) % OCTAVE);
}

/** Makes each channel sound its degree of the present chord. Every note that ends does so before any begins. */
export function followChord(r: SequencerState, io: ChartIo): void {
  const wanted = CHANNELS.map((each) => ({ ...each, key: wantedKey(r, each) }));
  for (const { channel, key } of wanted) {
    if (r.STRUCK[channel] === 1 || key !== r.NOTE_KEY[channel]) endNote(r, io, channel);
    r.STRUCK[channel] = 0;
  }
  for (const { part, channel, key } of wanted) {
    if (key === r.NOTE_KEY[channel]) continue;
    startNote(r, io, channel, { key, velocity: r.VELOCITY[channel], midiChannel: part.midiChannel });
  }
}

function endParts(r: SequencerState, io: ChartIo): void {
  r.GATE.fill(0, 1);
  followChord(r, io);
}

export function silence(r: SequencerState, io: ChartIo): void {
  endDrums(r);
  endParts(r, io);
}

export function fallSilent(r: SequencerState, io: ChartIo): void {
  r.ROOT = 0;
  r.TYPE = 0;
  silence(r, io);
}

/** The gates stay open, so a long note comes back in its new voice. */
export function loadStyle(r: SequencerState, io: ChartIo): void {
  r.STYLE = r.TSTYLE;
  for (const [index, { channels }] of PARTS.entries()) {
    for (const channel of channels) {
      giveVoice(r, io, channel, styleByte(r, io, Style.Voices + index));
      io.setChannelLevel(channel, styleByte(r, io, Style.Levels + index));
    }
  }
  for (const [index, { midiChannel }] of PARTS.entries()) {
    r.midiOutQueue.push(PROGRAM_CHANGE + midiChannel - 1, styleByte(r, io, Style.Programs + index));
  }
}
