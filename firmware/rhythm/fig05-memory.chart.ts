/** JPH0646355B2 Fig. 5, what the RAM holds; then the registers that we add, and the tables of Fig. 3 in ROM. */

import { TONE_SIZE } from '../../emulator/chips/fm/tone-parameters.ts';
import { RHYTHM_CHANNELS } from '../../emulator/chips/rhythm-tone-generator.ts';
import { type RegisterDeclarations, type RegistersOf, table } from '../../emulator/flowchart/registers.ts';
import { SOUNDS } from '../../roms/drums/names.ts';
import { RHYTHM_NAMES } from '../../roms/rhythm/names.ts';
import { type KeyboardScratch, keyboardScratch } from '../common/keyboard.chart.ts';
import { type MidiScratch, midiScratch } from '../common/midi-in.chart.ts';
import { type PanelScratch, panelScratch } from '../common/panel.chart.ts';

/** The rhythm code of the player's own pattern. It follows those of the factory rhythms. */
export const M = RHYTHM_NAMES.length + 1;
export const TRACKS = 16;
/** PICODE, PRLFLG, then a bit for each of 64 steps. */
export const TRACK_BYTES = 10;
export const FIRST_DRUM_KEY = 35;
export const LAST_DRUM_KEY = 81;

const BY_CHANNEL = { length: RHYTHM_CHANNELS, from: 1 } as const;
const BY_TRACK = { length: TRACKS, from: 1 } as const;
const BY_RHYTHM = { length: RHYTHM_NAMES.length, from: 1 } as const;

/** Fig. 5(A). A battery keeps it while the power is off. */
export const PATTERN_MEMORY = {
  RPMEM_M: {
    ...table(TRACKS, TRACK_BYTES),
    about: "The player's pattern. Each track is PICODE, PRLFLG and 64 one-bit cells, PTN.",
  },
  PTNNUM_M: { about: "How many tracks of the player's pattern are in use." },
} as const satisfies RegisterDeclarations;

/** Fig. 5(B). */
export const CHANNEL_MEMORY = {
  ICODE: { ...BY_CHANNEL, about: 'The instrument that each channel was last given, 1 to 32; 0 for none.' },
  TCTR: { ...BY_CHANNEL, about: "The truncate counters, which time each channel's sound; 0 when it has ended." },
  RLFLG: { ...BY_CHANNEL, about: '1 for each channel that is playing a roll.' },
  VLM: { ...BY_CHANNEL, about: 'The volume at which each channel is struck.' },
} as const satisfies RegisterDeclarations;

/** Fig. 5(C). */
const WORKING_MEMORY = {
  RCODE: { about: "The selected rhythm: 1 to 16, or 17 for M, the player's own." },
  PDCODE: { about: 'The instrument of the pad that was struck, 1 to 32.' },
  TPCTR: { about: 'The tempo counter: the step that plays next, 0 to 63, at eight to a beat.' },
  PRGFLG: { about: '1 in program mode, 0 in play mode.' },
  START: { about: '1 while the rhythm runs.' },
  RLSW: { about: '1 if the pad was struck with the roll switch held.' },
  TRN: { about: 'The track in hand, 1 to 16.' },
  ACH: { about: 'The channel chosen for a sound, 1 to 8; 0 for none.' },
  CHN: { about: 'The channel that a loop over all eight has reached.' },
  DTPCTR: { about: 'The step before TPCTR.' },
} as const satisfies RegisterDeclarations;

const ADDED_MEMORY = {
  EVENT: { about: 'Added: the number of the switch whose press this pass deals with; FFh for none.' },
  VELOCITY: { about: 'Added: how hard the sound of Fig. 12 is struck, 1 to 127.' },
  HOLD: { ...BY_TRACK, about: 'Added: 1 for each track whose roll the player is holding.' },
  SKIP: { ...BY_TRACK, about: 'Added: 1 for each track whose coming step was already sounded by its pad.' },
  FIRST: { about: 'Added: 1 from the start until the first step has played.' },
} as const satisfies RegisterDeclarations;

const ROM_TABLES = {
  RPMEM: {
    ...table(RHYTHM_NAMES.length, 2),
    about: "Fig. 3(A): the address of each factory rhythm's tracks, low byte first.",
  },
  PTNNUM: { ...BY_RHYTHM, about: 'Fig. 3(A): how many tracks each factory rhythm has.' },
  TRUNCATE_VALUES: { length: SOUNDS.length, from: 1, about: "Fig. 3(B): how long each instrument's sound lasts." },
  VOLUME_VALUES: {
    ...table(SOUNDS.length, 2),
    about: "Fig. 3(C): each instrument's volume, for one stroke and for a roll.",
  },
  KEYBOARD_VOICE: { length: TONE_SIZE, from: 0, about: "The tone parameters of the keyboard's voice." },
  PTNLEN: { ...BY_RHYTHM, about: 'Added: how many steps each factory rhythm has.' },
  GM_DRUMS: {
    length: LAST_DRUM_KEY - FIRST_DRUM_KEY + 1,
    from: 0,
    about: 'Added: the instrument for each General MIDI drum key from 35.',
  },
} as const satisfies RegisterDeclarations;

/** What the power takes with it. */
export const VOLATILE_MEMORY = { ...CHANNEL_MEMORY, ...WORKING_MEMORY, ...ADDED_MEMORY } as const;

export const REGISTERS = { ...PATTERN_MEMORY, ...VOLATILE_MEMORY, ...ROM_TABLES } as const;

interface Scratch extends PanelScratch, KeyboardScratch, MidiScratch {
  /** The rhythm whose track TRN wants a channel, as Fig. 11 is told by its caller. */
  askingRhythm: number;
}

export function scratch(): Scratch {
  return { ...panelScratch(), ...keyboardScratch(), ...midiScratch(), askingRhythm: 0 };
}

export type RhythmState = RegistersOf<typeof REGISTERS> & Scratch;

/** Clears a register that counts from 1. Its index 0 is a neighbour's byte. */
export function clearEach(register: Uint8Array): void {
  register.fill(0, 1);
}
