/** JPH0429077B2 Fig. 4, what the RAM holds; then the registers that we add, and the tables in ROM. */

import { TONE_SIZE } from '../../emulator/chips/fm/tone-parameters.ts';
import { type RegisterDeclarations, type RegistersOf, table } from '../../emulator/flowchart/registers.ts';
import { type KeyEventScratch, keyEventScratch } from '../common/key-events.chart.ts';
import { type PanelScratch, panelScratch } from '../common/panel.chart.ts';
import { EDITING_KNOBS } from './wiring.ts';

export const CHANNELS = 8;
export const TONES = 64;
export const PRESETS = 10;
/** A setup is TCN, GRP and ALT of every channel. */
export const SETUP_BYTES = 3 * CHANNELS;
export const NOTE_BYTES = 8;
export const NO_DIGIT = 0xff;
/** A source of notes is the keyboard, or a MIDI channel from 1. */
export const KEYBOARD = 0;
export const MIDI_CHANNELS = 16;

const BY_CHANNEL = { length: CHANNELS, from: 1 } as const;
/** There are at most as many groups as channels. */
const BY_GROUP = BY_CHANNEL;
const BY_SOURCE = { length: 1 + MIDI_CHANNELS, from: 0 } as const;

/** A battery keeps it while the power is off. */
const SETUP_MEMORY = {
  TCN: { ...BY_CHANNEL, about: "Each channel's tone number, 1 to 64." },
  GRP: { ...BY_CHANNEL, about: '1 for each channel that shows "←": it has the tone of the channel on its left.' },
  ALT: { ...BY_CHANNEL, about: '1 for each channel with "+" before it: it takes turns with the channel on its left.' },
  PMEM: { ...table(PRESETS, SETUP_BYTES), about: 'The ten presets. Each is TCN, GRP and ALT of all eight channels.' },
} as const satisfies RegisterDeclarations;

const ASSIGNMENT_TABLE = {
  GN: { about: 'How many groups there are, 1 to 8.' },
  ALFLG: { ...BY_GROUP, about: '1 for each group whose channels take turns.' },
  GCH: { ...BY_GROUP, about: "Each group's channels: the first in the high nibble, the last in the low." },
  ALGN: { ...BY_GROUP, about: 'How many ranks each group has, that is, how many turns make a round.' },
  ACH: {
    ...table(CHANNELS, CHANNELS),
    about: 'For each group that takes turns, the channels of each rank: the first and the last, as in GCH.',
  },
} as const satisfies RegisterDeclarations;

const WORKING_MEMORY = {
  TSFLG: { about: '1 in tone setting mode.' },
  PSFLG: { about: '1 in preset mode.' },
  CHNO: { about: "The cursor's channel, 1 to 8; in a gap, the channel on its right." },
  TENKY: { about: 'The digit of the ten-key that was pressed.' },
  NKC: { about: 'The new key code: the key that has just been pressed or released.' },
  CGN: { about: 'The group that is being given the new key.' },
  CALGN: { ...BY_GROUP, about: "The rank that took each group's last key; 0 before the first." },
  TPBUF: { ...table(CHANNELS, TONE_SIZE), about: "Each channel's tone parameters, with any editing." },
} as const satisfies RegisterDeclarations;

const ADDED_MEMORY = {
  NOTES: {
    ...table(CHANNELS, NOTE_BYTES),
    about:
      "Added: each channel's note. Its key; NOTE_CLOCK when it began or ended; 80h while it is held; 1 while only the pedal holds it; its source.",
  },
  NOTE_CLOCK: { length: 2, from: 0, about: 'Added: counts key events, low byte first, to tell the age of a note.' },
  CSR: { about: "The cursor's place, 0 to 14: even on a channel, odd in a gap." },
  TENS: { about: 'Added: the first digit of a tone number, while a second may follow; FFh for none.' },
  NUMBER: { about: 'Added: the tone number that the ten-keys have made.' },
  KNOBS: {
    length: EDITING_KNOBS.length,
    from: 1,
    about: "Added: each editing knob as it was last taken, in two's complement.",
  },
  EDIT: { about: 'Added: the editing knob that has moved, 1 to 7; 0 for none.' },
  MOVED_KEY: { about: 'Added: the key of the keyboard that has moved; FFh for none.' },
  RXCH: { about: 'Added: the MIDI channel that is heard; 0 for all but 10.' },
  EVENT: { about: 'Added: the number of the switch whose press this pass deals with; FFh for none.' },
  NSRC: { about: "Added: the event's source, 0 for the keyboard or 1 to 16 for a MIDI channel." },
  PEDAL: { ...BY_SOURCE, about: 'Added: 1 for each source whose sustain pedal is down.' },
  BEND_LOW: { ...BY_SOURCE, about: "Added: the low seven bits of each source's pitch bend." },
  BEND_HIGH: { ...BY_SOURCE, about: "Added: the high seven bits of each source's pitch bend; 40h is the centre." },
  LEVEL: { ...BY_SOURCE, about: "Added: each source's volume, 0 to 127." },
} as const satisfies RegisterDeclarations;

const ROM_TABLES = {
  TPMEM: { ...table(TONES, TONE_SIZE), about: 'The tone parameters of the 64 tones, in the data ROM (19).' },
  FACTORY_SETUPS: {
    ...table(1 + PRESETS, SETUP_BYTES),
    about: 'Added: what an empty battery is given. The setup at power-on, then the ten presets.',
  },
} as const satisfies RegisterDeclarations;

/** What the power takes with it. */
export const VOLATILE_MEMORY = { ...ASSIGNMENT_TABLE, ...WORKING_MEMORY, ...ADDED_MEMORY } as const;

export const REGISTERS = { ...SETUP_MEMORY, ...VOLATILE_MEMORY, ...ROM_TABLES } as const;

interface Scratch extends PanelScratch, KeyEventScratch {
  /** The channel that Fig. 11 has chosen in group CGN. */
  chosenChannel: number;
}

export function scratch(): Scratch {
  return { ...panelScratch(), ...keyEventScratch(), chosenChannel: 0 };
}

export type ToneState = RegistersOf<typeof REGISTERS> & Scratch;
