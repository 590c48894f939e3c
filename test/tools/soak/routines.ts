/** What each instrument plays all day. Its accompaniment starts once and never stops, so one grid holds throughout. */
import { CLOCK_HZ, T_STATES_PER_MS } from '../../../emulator/chips/clock.ts';
import type { TraceEvent } from '../../../emulator/chips/trace.ts';

/** No beat, step or clock of this tempo is a whole number of T-states, so rounding would add up. */
const TEMPO = 137;
export const BEAT = (60 * CLOCK_HZ) / TEMPO;

/** Prime, so that over a day the presses meet every phase of every timer. */
export const ROUND = 30_000_001;

/** The melody lies above all that an instrument plays by itself. */
export const LOWEST_MELODY_KEY = 96;
export const MELODY_NOTE_LENGTH = 100 * T_STATES_PER_MS;

const MELODY_ON_KEYS = `
  0s down 96
  +100ms up 96
  2.4s down 100
  +100ms up 100`;
const MELODY_BY_MIDI = `
  1.2s midi 90 62 64
  +100ms midi 80 62 40
  3.6s midi 90 67 50
  +100ms midi 67 00`;
const NOTES_IN_EACH = 2;

/** The scenarios that join every round, and how many notes they play between them. */
export function melodyOf({ isDeafToMidiNotes }: Routine): { scenarios: string[]; notes: number } {
  const scenarios = isDeafToMidiNotes ? [MELODY_ON_KEYS] : [MELODY_ON_KEYS, MELODY_BY_MIDI];
  return { scenarios, notes: scenarios.length * NOTES_IN_EACH };
}

const BASS_DRUM = 1;
const FIRST_ACCOMPANIMENT_CHANNEL = 7;

/** The three scenarios each count their times from their own start, and end within a round. */
export interface Routine {
  readonly opening: string;
  readonly round: string;
  readonly closing: string;
  /** The sounds that must lie on the grid, and the T-states between its lines. */
  readonly grid: { readonly spacing: number; isOnIt(event: TraceEvent): boolean };
  /** The interrupts that carry the tempo, if there is one. */
  readonly clock?: { readonly sources: readonly string[]; readonly perBeat: number };
  /** The longest note that it plays by itself, in beats. */
  readonly longestNote: number;
  /** MIDI plays only its drums. */
  readonly isDeafToMidiNotes?: true;
}

const isBassDrum = (event: TraceEvent): boolean => event.type === 'drum' && event.instrument === BASS_DRUM;

export const ROUTINES: Readonly<Record<string, Routine>> = {
  rhythm: {
    opening: `
      100ms set TMN ${TEMPO}
      +50ms tap RSS2
      +50ms tap SPS`,
    // Rock with a pad over it, and then a bar of programming, with a roll.
    round: `
      0.3s tap PDS4
      0.9s midi 99 26 64
      3s tap PMS
      +100ms tap PDS5
      +200ms press RLS PDS2
      +300ms release RLS PDS2
      +600ms tap PMS
      +100ms tap RSS2`,
    closing: '0s tap SPS',
    grid: { spacing: BEAT / 4, isOnIt: isBassDrum },
    clock: { sources: ['tempo'], perBeat: 8 },
    longestNote: 0,
    isDeafToMidiNotes: true,
  },
  sequencer: {
    opening: `
      100ms set TMN ${TEMPO}
      +50ms set STYLE country
      +50ms set VOICE 50
      +50ms tap SEQ1
      +50ms tap SS`,
    round: `
      0.7s set VOICE 51
      3.1s set VOICE 50`,
    closing: '0s tap SS',
    grid: { spacing: BEAT / 4, isOnIt: isBassDrum },
    clock: { sources: ['tempo'], perBeat: 8 },
    longestNote: 4,
  },
  'tone-module': {
    // A marimba, whose notes soon die away.
    opening: `
      100ms tap KEY5
      +50ms tap KEY0`,
    round: `
      0.5s midi B1 40 7F 91 3C 64 40 64
      +200ms midi 81 3C 40 40 40
      +100ms midi E1 00 50
      +100ms midi B1 40 00 E1 00 40
      2s tap RIGHT
      +50ms tap GRP
      +50ms tap LEFT
      3s set BRIGHT 5
      4s set BRIGHT 0`,
    closing: '0s tap TCSET',
    // It has no tempo of its own, but must not fall behind its player's.
    grid: { spacing: ROUND, isOnIt: (event) => event.type === 'note-on' && event.key === LOWEST_MELODY_KEY },
    longestNote: 1,
  },
  organ: {
    // |: C for two beats, a rest of two, G for one and a rest of three; repeat and fade, which goes on for ever.
    opening: `
      100ms set TMN ${TEMPO}
      +0ms set S14 record
      +50ms tap S1
      +50ms down lower C3 E3 G3
      +50ms tap S0
      +50ms tap S0
      +50ms tap S2
      +50ms up lower C3 E3 G3
      +50ms tap S0
      +50ms tap S0
      +50ms tap S2
      +50ms down lower G2 D3
      +50ms tap S0
      +50ms tap S0
      +50ms tap S1
      +50ms up lower G2 D3
      +50ms tap S0
      +50ms tap S0
      +50ms tap S3
      +50ms tap S3
      +50ms set S14 play
      +50ms tap START`,
    round: `
      0.5s down pedal C1
      +200ms up pedal C1
      2s set EXP 90
      4s set EXP 127`,
    closing: '0s tap START',
    grid: {
      spacing: BEAT,
      isOnIt: (event) => event.type === 'note-on' && event.channel === FIRST_ACCOMPANIMENT_CHANNEL,
    },
    clock: { sources: ['int2', 'int3'], perBeat: 1 },
    longestNote: 2,
  },
  arpeggio: {
    // C3 stays down, and the pattern keeps its place while the other keys change.
    opening: `
      100ms set TMN ${TEMPO}
      +0ms set VOICE 50
      +0ms set RULE second
      +0ms set HIGHEST ${LOWEST_MELODY_KEY - 1}
      +100ms down C3`,
    round: `
      0.2s down E3 G3
      1.5s midi 90 45 64
      2.2s set ORDER high
      3s midi 80 45 40
      4s set ORDER low
      4.5s up E3 G3`,
    closing: '0s up C3',
    grid: { spacing: BEAT / 2, isOnIt: (event) => event.type === 'note-on' && event.key < LOWEST_MELODY_KEY },
    clock: { sources: ['tempo'], perBeat: 480 },
    longestNote: 0.5,
  },
};
