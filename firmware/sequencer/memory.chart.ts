/** The register group (16) and the sequencer memory (18) of JPH07104668B2 Fig. 1, and what we add to them. */

import { CHANNELS } from '../../emulator/chips/fm/state.ts';
import { type RegisterDeclarations, type RegistersOf, table, WORD } from '../../emulator/flowchart/registers.ts';
import { SOUNDS } from '../../roms/drums/names.ts';
import { CHORD_SUFFIXES, ROOT_NAMES, SEQUENCE_NUMBERS, SEQUENCE_SIZE } from '../../roms/sequencer/sequence-bytes.ts';
import { STYLE_NAMES } from '../../roms/sequencer/style.ts';
import { type KeyEventScratch, keyEventScratch } from '../common/key-events.chart.ts';
import { VOICE_TABLE } from '../common/keyboard.chart.ts';
import { type MidiOutScratch, midiOutScratch } from '../common/midi-out.chart.ts';
import { type PanelScratch, panelScratch } from '../common/panel.chart.ts';
import { CLOCKS_PER_BAR, CLOCKS_PER_BEAT, Mode, Sequencer } from './wiring.ts';

export { CLOCKS_PER_BAR, CLOCKS_PER_BEAT, Mode, Sequencer };

/** The bits of KEYEVT. */
export const Keys = { Pressed: 1, Released: 2 } as const;
/** In BREAK: one that a sequence began, which lasts until its fill is read. */
export const RECORDED_BREAK = 0xff;

export const CLOCKS_PER_EIGHTH = 4;
export const EIGHTHS_PER_BEAT = 2;
export const EIGHTHS_PER_BAR = 8;
export const LAST_CLOCK = CLOCKS_PER_BAR - 1;

export const PART_CHANNELS = 8;
export const DRUM_CHANNELS = 8;
export const DEGREE_COUNT = 16;
export const CHORD_NOTES = 4;

const AREA = { length: SEQUENCE_SIZE, from: 0 } as const;
const BY_CHANNEL = { length: CHANNELS, from: 1 } as const;
const BY_PART_CHANNEL = { length: PART_CHANNELS, from: 1 } as const;
const BY_ROOT = { length: ROOT_NAMES.length, from: 1 } as const;

/** What one performance leaves behind, and normal mode clears. */
export const PERFORMANCE = {
  MODE: { about: 'The mode of Fig. 4: 0 normal, 1 synchro standby, 2 run, 3 break, 4 ending.' },
  SEQMOD: { about: 'The sequencer: 0 off, 1 playing, 2 recording.' },
  N: { about: 'The sequence in use, 1 to 3; 0 for none.' },
  CLK: { about: 'The coming clock of the bar, 0 to 31.' },
  FIL: { about: 'The fill that is playing, 1 to 3; 0 for none.' },
  ENDING: { about: "The patent's END: 1 once the ending has begun." },
  TSEQ: { about: 'The sequence that has been asked for, and waits for its beat; 0 for none.' },
  TFIL: { about: 'The fill that has been asked for, and waits for its eighth; 0 for none.' },
  TEND: { about: '1 while the ending has been asked for, and has not begun.' },
  TROOT: { about: 'The root that the keys or the sequence last gave.' },
  TTYPE: { about: 'The type of chord that the keys or the sequence last gave.' },
  ROOT: { about: 'The root of the chord that sounds: 1 is C, and 0 is no chord.' },
  TYPE: { about: 'The type of the chord that sounds: major, minor, 7, m7, maj7, dim, aug, sus4.' },
  BREAK: { about: 'The bars that a break has left; FFh for one that a sequence began; 0 for none.' },
  SILENT: { about: '1 once a break has reached an eighth, and the sound has stopped.' },
  REPEAT: { about: '1 if a stop command asked for TSEQ, and not the player.' },
} as const satisfies RegisterDeclarations;

const READING_AND_WRITING = {
  ADRS: { ...WORD, about: 'The place in sequence N that is read or written next, from 0.' },
  BAR: { about: "The bar lines since the sequence's last event." },
  BARCLK: { about: 'Which bar of a pair is playing: 1 and 2 in turn.' },
  BEAT: { about: 'The eighth on which an event falls, 0 to 7.' },
  MDFLG: { about: '1 if this clock interrupt has changed the mode.' },
  SEQL: { about: 'The low four bits of the byte that has been read.' },
  EVT: { about: 'The byte of the event that is to be written.' },
  TIM: { about: 'The timing byte that is to be written.' },
  QNT: { about: 'The clock of an event, moved on so that dividing by 4 rounds it to an eighth.' },
  ENDCOD: { about: '1 if an end mark is about to be overwritten, and must be written again.' },
  OLDBT: { about: 'The eighth of the last timing byte that was written.' },
  OLDBAR: { about: 'The bars of the last timing byte that was written.' },
  IPTR: { ...WORD, about: 'The pointer i of Figs. 13 and 14, which looks ahead for a fill.' },
  SPAN: { about: 'The bars from a stop command to IPTR.' },
  LEFT: { about: 'The bytes that this eighth may still read.' },
  OLDCHD: { about: 'The chord byte that was last written; 0 for none.' },
  OLDSTY: { about: 'The style that was last written; 0 for none.' },
  FULL: { about: '1 if a full memory ended the last recording.' },
} as const satisfies RegisterDeclarations;

const CHORD_DETECTION = {
  CHORD_KEYS: { length: 8, from: 0, about: 'A bit for each key below 60 that is down, or on by MIDI.' },
  KEYEVT: { about: 'What has happened to those keys since Fig. 6 looked: 1 a press, 2 a release, 3 both.' },
  SETTLING: { about: '1 while more keys of a chord may be let go.' },
  NOTES: { ...WORD, about: 'Bit n is set if a key is n semitones above CANDIDATE, in any octave.' },
  CANDIDATE: { about: 'The root on trial; 0 if no key is down.' },
  TRIES: { about: 'The roots that are still to be tried.' },
  FITS: { about: '1 if the keys made a chord.' },
  MOVED_KEY: { about: 'The key of the keyboard that has moved; FFh for none.' },
} as const satisfies RegisterDeclarations;

const PANEL = {
  EVENT: { about: 'The number of the switch whose press this pass deals with; FFh for none.' },
  STYLE_KNOB: { about: 'Where the STYLE selector last stood.' },
  TSTYLE: { about: 'The style that the selector or the sequence last gave.' },
  STYLE: { about: 'The style that is playing, from 1.' },
  VOICE: { about: "The melody's voice, 1 to 64." },
  SHOWN: { length: 4, from: 0, about: 'What each field of the LCD shows: chord, style, mode and sequencer.' },
} as const satisfies RegisterDeclarations;

const NOTES = {
  NOTE_KEY: { ...BY_CHANNEL, about: 'The key that each tone channel sounds; 0 for none.' },
  NOTE_SENT: { ...BY_CHANNEL, about: "The status with which each channel's note went to MIDI OUT; 0 if it did not." },
  GATE: { ...BY_PART_CHANNEL, about: "The clocks that the style's note has left on each channel." },
  DEGREE: { ...BY_PART_CHANNEL, about: "Which step of the chord each channel's note is." },
  VELOCITY: { ...BY_PART_CHANNEL, about: "The velocity of each channel's note." },
  STRUCK: { ...BY_PART_CHANNEL, about: '1 for each channel whose note begins on this clock.' },
  DRUM_KEY: { length: DRUM_CHANNELS, from: 1, about: 'The key that MIDI OUT got for each drum channel; 0 for none.' },
  NEXT_TONE: { about: 'The melody channel to try first, 0 to 7.' },
} as const satisfies RegisterDeclarations;

const SEQUENCER_MEMORY = {
  SEQ1: { ...AREA, about: 'Sequence 1, in the bytes of Fig. 3.' },
  SEQ2: { ...AREA, about: 'Sequence 2.' },
  SEQ3: { ...AREA, about: 'Sequence 3.' },
} as const satisfies RegisterDeclarations;

const ROM_TABLES = {
  TPMEM: VOICE_TABLE,
  STYLES: { ...table(STYLE_NAMES.length, WORD.length), about: 'The address of each style.' },
  DEGREES: {
    ...table(CHORD_SUFFIXES.length, DEGREE_COUNT),
    about: 'For each type of chord, the semitones from its root to each degree.',
  },
  CHORD_TONES: {
    ...table(CHORD_SUFFIXES.length, CHORD_NOTES),
    about: 'For each type of chord, the semitones from its root to each of its notes; FFh for none.',
  },
  BASS_ROOTS: { ...BY_ROOT, about: "The bass's key for each root." },
  RIFF_ROOTS: { ...BY_ROOT, about: "The riff's key for each root." },
  GM_DRUM_KEYS: { length: SOUNDS.length, from: 1, about: 'The General MIDI key for each drum.' },
  FACTORY_SEQUENCES: {
    length: SEQUENCE_NUMBERS.length * SEQUENCE_SIZE,
    from: 0,
    about: 'What a new battery gets: three sequences, each with its end mark.',
  },
} as const satisfies RegisterDeclarations;

export const WORKING_MEMORY = {
  ...PERFORMANCE,
  ...READING_AND_WRITING,
  ...CHORD_DETECTION,
  ...PANEL,
  ...NOTES,
} as const;

export const REGISTERS = { ...WORKING_MEMORY, ...SEQUENCER_MEMORY, ...ROM_TABLES } as const;

interface Scratch extends PanelScratch, KeyEventScratch, MidiOutScratch {
  /** The byte that step 522 has read. */
  data: number;
}

export function scratch(): Scratch {
  return { ...panelScratch(), ...keyEventScratch(), ...midiOutScratch(), data: 0 };
}

export type SequencerState = RegistersOf<typeof REGISTERS> & Scratch;

/** The patent's "beat top". */
export function isEighth(r: SequencerState): boolean {
  return r.CLK % CLOCKS_PER_EIGHTH === 0;
}

export function isRecording(r: SequencerState): boolean {
  return r.SEQMOD === Sequencer.Record;
}

/** Whether the clock interrupt has work: in run mode, a break or the ending. */
export function isClockRunning(r: SequencerState): boolean {
  return r.MODE >= Mode.Run;
}
