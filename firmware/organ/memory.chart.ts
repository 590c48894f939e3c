/** The memories and registers of JPS6232793B2 Fig. 1. The patent names those in the first group; the rest are ours. */

import { CHANNELS } from '../../emulator/chips/fm/state.ts';
import { TONE_SIZE } from '../../emulator/chips/fm/tone-parameters.ts';
import { CONTROL_INPUT } from '../../emulator/chips/organ-card/card.ts';
import { CardStatus } from '../../emulator/chips/organ-card/control-logic.ts';
import type { ChartIo } from '../../emulator/flowchart/chart.ts';
import { type RegisterDeclarations, type RegistersOf, table, WORD } from '../../emulator/flowchart/registers.ts';
import { type MidiScratch, midiScratch } from '../common/midi-in.chart.ts';
import { type MidiOutScratch, midiOutScratch } from '../common/midi-out.chart.ts';

export const PIM_SIZE = 256;
export const OCTAVES = 8;
/** Of a byte of AM or of KEY: the key is down. */
export const ON = 0x80;

export interface Keyboard {
  /** OD for its lowest octave. */
  readonly code: number;
  readonly channels: readonly number[];
}

export const UPPER: Keyboard = { code: 0x00, channels: [1, 2, 3, 4, 5, 6] };
export const LOWER: Keyboard = { code: 0x08, channels: [7, 8, 9, 10, 11, 12] };
export const PEDAL: Keyboard = { code: 0x10, channels: [13, 14, 15, 16] };
export const EVERY_KEYBOARD = [UPPER, LOWER, PEDAL] as const;
export const FIRST_LOWER_CHANNEL = LOWER.channels[0];
export const LAST_LOWER_CHANNEL = LOWER.channels[LOWER.channels.length - 1];

const BY_CHANNEL = { length: CHANNELS, from: 1 } as const;
const BY_OCTAVE = table(EVERY_KEYBOARD.length * OCTAVES, WORD.length);

const OF_THE_PATENT = {
  PIMC: { about: 'The address counter of PIM. In playback it is one chord ahead of the sound.' },
  WC: { about: 'The write counter: how many bytes the last entry took.' },
  BAR_BEAT: { about: 'The bar/beat register, in which a length is put together.' },
  BEATS: { about: 'The beat register: the beats that the sounding entry has left, this one included.' },
  AMAC: { about: 'The address counter of the assignment memory: a channel.' },
  OD: { about: 'The keyboard code in bits 4 and 3, and the octave code in bits 2 to 0.' },
  EM: { ...BY_OCTAVE, about: 'The event memory (25): the twelve keys of each octave, as last dealt with.' },
  AM: { ...BY_CHANNEL, about: "The assignment memory (24): each channel's octave and note, plus 80h while it is on." },
  PN: {
    ...BY_CHANNEL,
    about: 'The priority numbers: 1 for the channel that has decayed most, 0 for one that is held.',
  },
  SS: { about: 'The switch code: 0 to 13 for S0 to S13.' },
} as const satisfies RegisterDeclarations;

const ASSIGNER = {
  MIDI_KEYS: { ...BY_OCTAVE, about: 'The keys that are held over MIDI, laid out as EM is.' },
  EVENTS: { ...WORD, about: 'The keys of this octave that differ from EM, and have not been dealt with.' },
  KEY: { about: 'The octave and note of the event in hand, plus 80h for a press.' },
  CH: { about: 'The channel that has been found for that key, or 0.' },
  STRIKE: { ...BY_CHANNEL, about: '1 if the channel must be keyed on anew, even if AM has not changed.' },
  SOUNDING: { ...BY_CHANNEL, about: 'The byte of AM with which each channel was keyed on, or 0.' },
  SENT: { ...BY_CHANNEL, about: "1 if the channel's note went to MIDI OUT too." },
  CHANGED: { about: '1 if AM has something new for the tone generator.' },
} as const satisfies RegisterDeclarations;

const RECORDING = {
  RECORDING: { about: '1 from the INT1 that found S14 at record to the one that found it elsewhere.' },
  STAGE: { about: '1 while a length waits for its bars, 2 while it waits for its beats, else 0.' },
  ENTERED: { about: '1 once this recording has written to PIM.' },
  FILLED: { about: '1 when all 256 bytes are used, so that PIMC has wrapped to 0.' },
  FULL: { about: '1 if the last entry did not fit.' },
} as const satisfies RegisterDeclarations;

const PLAYBACK = {
  METRE: { about: 'The beats in a bar, as the rhythm generator gave them for the sounding entry.' },
  PLAYING: { about: '1 while a stored chord or rest is in force.' },
  PLACE: { about: 'The address in PIM at which that entry begins.' },
  JUMPED: { about: '1 after a D.S. or a D.C.' },
  FADING: { about: '1 once a repeat-and-fade sign has been met.' },
  ENDED: { about: '1 when nothing more is to be read from PIM.' },
  EFFORT: { about: 'The work done since the last entry that lasts. At 255 the score is given up.' },
  MARK: { about: 'The address in PIM at which a first ending ends.' },
} as const satisfies RegisterDeclarations;

const PANEL = {
  CARD: { about: 'As last sampled: 1 for S14 at record, 2 for Q of flip-flop 51, 4 for the rhythm start signal.' },
  PULSES: { ...WORD, about: 'The outputs of gate 43 as last sampled: a bit for each of S0 to S13.' },
  EXPRESSION: { about: 'The expression pedal, as last sent to the tone generator.' },
  LAMPS: { about: 'The lamps as last lit, from bit 0: RECORD, PLAY, BARS, BEATS, FULL, FADE.' },
  SHOWN: { ...WORD, about: 'The number on the digits.' },
} as const satisfies RegisterDeclarations;

export const WORKING_MEMORY = { ...OF_THE_PATENT, ...ASSIGNER, ...RECORDING, ...PLAYBACK, ...PANEL } as const;

export const REGISTERS = {
  PIM: { length: PIM_SIZE, from: 0, about: 'The performance information memory (60): the score. A battery keeps it.' },
  ...WORKING_MEMORY,
  ORGAN_VOICES: {
    ...table(EVERY_KEYBOARD.length, TONE_SIZE),
    about: 'The tone parameters of the upper, lower and pedal keyboards.',
  },
} as const satisfies RegisterDeclarations;

type Scratch = MidiScratch & MidiOutScratch;

export function scratch(): Scratch {
  return { ...midiScratch(), ...midiOutScratch() };
}

export type OrganState = RegistersOf<typeof REGISTERS> & Scratch;

/** For a call of Fig. 4: OD starts at the keyboard's lowest octave. */
export function startAt({ code }: Keyboard): (r: OrganState) => void {
  return (r) => {
    r.OD = code;
  };
}

export function keyboardInHand(r: OrganState): Keyboard {
  return EVERY_KEYBOARD[Math.floor(r.OD / OCTAVES)];
}

/** Playback owns the lower keyboard's channels. Q lags S14 by up to a bar, so a recording overrules it. */
export function isLowerLocked(r: OrganState): boolean {
  return (r.CARD & CardStatus.Q) !== 0 && r.RECORDING === 0;
}

/** How many bytes the recording has taken. */
export function bytesUsed(r: OrganState): number {
  return r.FILLED === 1 ? PIM_SIZE : r.PIMC;
}

/** No channel is held, and the first is the first to be taken. */
export function resetPriorities(r: OrganState, { channels }: Keyboard): void {
  for (const [index, channel] of channels.entries()) r.PN[channel] = index + 1;
}

/** The number of the lowest bit that is 1. */
export function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

/** The values of STAGE. */
export const EntryStage = { None: 0, Bars: 1, Beats: 2 } as const;

/** The card's input ports (2) and (3): a pulse for each of S0 to S13, the bits of `CardStatus`, and the metre code. */
export function cardInputs(io: ChartIo): { pulses: number; status: number; metre: number } {
  const ports = io.expansionInput(CONTROL_INPUT);
  return { pulses: ports & 0xffff, status: (ports >> 16) & 0xff, metre: ports >>> 24 };
}
