/** What the RAM (2) of JP5141012B2 Fig. 1 holds. The patent names Pt, Kn, Nn and the key-on buffer; the rest is ours. */

import { CHANNELS } from '../../emulator/chips/fm/state.ts';
import { type RegisterDeclarations, type RegistersOf, table, WORD } from '../../emulator/flowchart/registers.ts';
import { MAX_KEY_NUMBER } from '../../roms/arpeggio/pattern/bytes.ts';
import { type KeyEventScratch, keyEventScratch } from '../common/key-events.chart.ts';
import { VOICE_TABLE } from '../common/keyboard.chart.ts';
import { type MidiOutScratch, midiOutScratch } from '../common/midi-out.chart.ts';
import { type PanelScratch, panelScratch } from '../common/panel.chart.ts';
import { FACTORY_PATTERN_COUNT } from './wiring.ts';

/** The last row of Fig. 4's tables. */
export const MAX_NOTES = 16;

// The positions of the selectors.
export const Rule = { First: 0, Second: 1, Conventional: 2, Off: 3 } as const;
export const Type = { A: 0, B: 1 } as const;
export const Order = { Low: 0, High: 1, Pressed: 2 } as const;

const BY_NOTE = { length: MAX_NOTES, from: 1 } as const;
const BY_KEY_NUMBER = { length: MAX_KEY_NUMBER, from: 1 } as const;
const BY_CHANNEL = { length: CHANNELS, from: 1 } as const;

const PANEL = {
  RULE: { about: 'The rule in use: 0 first, 1 second, 2 conventional, 3 off.' },
  TYPE: { about: "The first rule's type: 0 for A, 1 for B." },
  ORDER: { about: 'How the notes are numbered: 0 from the lowest, 1 from the highest, 2 as they were pressed.' },
  PATTERN: { about: "The pattern in use, 1 to 16; 17 is the user's." },
  VOICE: { about: 'The voice that the tone generator has, 1 to 64.' },
  EVENT: { about: 'The number of the switch whose press this pass deals with; FFh for none.' },
} as const satisfies RegisterDeclarations;

const KEYS = {
  HELD: { ...BY_NOTE, about: 'The held keys in the order of pressing, plus 80h for each that only HOLD keeps.' },
  HELD_COUNT: { about: 'How many keys HELD has.' },
  HOLD: { about: '1 while released keys stay in the chord.' },
  WINDOW: { about: '1 for the 30 ms in which keys count as pressed together.' },
  CHANGED: { about: '1 if the notes must be assigned afresh.' },
  MOVED_KEY: { about: 'The key of the keyboard that has moved; FFh for none.' },
} as const satisfies RegisterDeclarations;

const ASSIGNMENT = {
  KEYBUF: { ...BY_NOTE, about: 'The key-on buffer: the pitches Nt of the first note, the second, and so on.' },
  NN: { about: 'Nn: how many notes the key-on buffer has.' },
  KN: { about: 'Kn: how many key numbers the pattern has.' },
  REAR: { about: 'Type A: the first of the notes that are taken from the end of the key-on buffer.' },
  ASSIGNED: { ...BY_KEY_NUMBER, about: 'The pitch that each key number has been given.' },
  EXTRA: { ...BY_NOTE, about: 'Second rule: for each note of the key-on buffer, the key number that it joins, or 0.' },
} as const satisfies RegisterDeclarations;

const GENERATOR = {
  PT: { ...WORD, about: 'The address of the pattern Pt.' },
  ROW: { ...WORD, about: 'The address of the next row to be played.' },
  ROWS_END: { ...WORD, about: "The address after the pattern's last row." },
  LENGTH: { ...WORD, about: "The pattern's length in clocks." },
  CLOCK: { ...WORD, about: 'Counts tempo clocks, 480 to a beat, and wraps at 65,536.' },
  NOW: { ...WORD, about: 'CLOCK as this pass found it.' },
  BASE: { ...WORD, about: 'The clock at which this round of the pattern began.' },
  RUNNING: { about: '1 while the arpeggio plays.' },
} as const satisfies RegisterDeclarations;

const NOTES = {
  NOTE_KEY: { ...BY_CHANNEL, about: "The key of each tone channel's note, plus 80h; 0 for none." },
  NOTE_KIND: { ...BY_CHANNEL, about: '0 none, 1 a plain note, 2 an arpeggio note, 3 one that went to MIDI OUT too.' },
  OFF_LOW: { ...BY_CHANNEL, about: "The clock at which each channel's gate time ends: the low byte." },
  OFF_HIGH: { ...BY_CHANNEL, about: "The clock at which each channel's gate time ends: the high byte." },
} as const satisfies RegisterDeclarations;

const ROM_TABLES = {
  TPMEM: VOICE_TABLE,
  PATTERNS: {
    ...table(FACTORY_PATTERN_COUNT, WORD.length),
    about: 'The pattern memory PM: the address of each factory pattern.',
  },
} as const satisfies RegisterDeclarations;

export const WORKING_MEMORY = { ...PANEL, ...KEYS, ...ASSIGNMENT, ...GENERATOR, ...NOTES } as const;

export const REGISTERS = { ...WORKING_MEMORY, ...ROM_TABLES } as const;

interface Scratch extends PanelScratch, KeyEventScratch, MidiOutScratch {
  /** The tone channel at which the next search for a free one begins. */
  nextChannel: number;
}

export function scratch(): Scratch {
  return { ...panelScratch(), ...keyEventScratch(), ...midiOutScratch(), nextChannel: 1 };
}

export type ArpeggioState = RegistersOf<typeof REGISTERS> & Scratch;

/** Gives a register that counts from 1 these values, and zeros after them. Its index 0 is a neighbour's byte. */
export function setList(register: Uint8Array, values: readonly number[]): void {
  register.fill(0, 1).set(values, 1);
}
