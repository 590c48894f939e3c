/** Figs. K2 and K3, which we add: a key below 60 helps to name the chord, and any other plays the melody. */

import { act, addedFigure, ask, type ChartIo, RETURN } from '../../../emulator/flowchart/chart.ts';
import type { KeyHandlers } from '../../common/key-events.chart.ts';
import { Keys, type SequencerState } from '../memory.chart.ts';
import { FIRST_MELODY_KEY } from '../wiring.ts';
import { endMelody, endMelodyNote, startMelodyNote } from './notes.chart.ts';

const SETTLING_MS = 40;
const CHORD_KEYS = Array.from({ length: FIRST_MELODY_KEY }, (_, key) => key);

export const keyHandlers: KeyHandlers<SequencerState> = {
  on: { entry: 'on_is_melody', about: 'The key joins the chord, or plays a note of the melody.' },
  off: { entry: 'off_is_melody', about: 'The key leaves the chord, or its note of the melody ends.' },
  allOff: {
    caption: 'Let go of every key',
    about: 'The melody ends, and no chord key is down. The accompaniment plays on, as it does when the hand is lifted.',
    run(r, io): void {
      r.CHORD_KEYS.fill(0);
      noteRelease(r);
      endMelody(r, io);
    },
  },
};

export const keyOn = addedFigure<SequencerState>('K2', 'Key-on event', [
  ask('on_is_melody', `Key ${FIRST_MELODY_KEY} or above?`, isMelodyKey, {
    yes: 'on_melody',
    about: "The patent's keyboard only names chords. Its modification 6 adds keys for a melody.",
  }),
  act('on_chord', 'Add it to CHORD_KEYS; a key event', pressChordKey, {
    next: RETURN,
    about: "The key makes no sound of its own. The mode's loop finds the event, and calls Fig. 6.",
  }),
  act('on_melody', 'Start a note of the melody', startMelodyNote, {
    mark: 'variant',
    about: 'It takes the next free one of channels 9 to 16, or steals one, and goes to MIDI OUT on channel 1.',
  }),
]);

export const keyOff = addedFigure<SequencerState>('K3', 'Key-off event', [
  ask('off_is_melody', `Key ${FIRST_MELODY_KEY} or above?`, isMelodyKey, {
    yes: 'off_melody',
    about: 'The keyboard is split as in Fig. K2.',
  }),
  act(
    'off_chord',
    'Take it from CHORD_KEYS',
    (r) => {
      r.CHORD_KEYS[r.eventKey >> 3] &= ~bitOf(r.eventKey);
    },
    { about: 'Whether that is a key event at once depends on what is left.' },
  ),
  ask('off_any', 'Is another chord key down?', (r) => chordKeysDown(r).length > 0, {
    yes: 'off_settle',
    about:
      'Fingers leave one by one, and what is left of a chord for a moment may be another: C7 without its C is E dim.',
  }),
  act('off_none', 'A key event', noteRelease, {
    next: RETURN,
    about: 'The hand has left the keys, so there is nothing to wait for.',
  }),
  act('off_settle', `SETTLING ← 1; time ${SETTLING_MS} ms`, beginSettling, {
    next: RETURN,
    about: 'The release becomes a key event only if no other follows it in this time. Fig. S2 watches the timer.',
  }),
  act('off_melody', 'End its note of the melody', endMelodyNote, {
    mark: 'variant',
    about: 'A key whose channel was stolen has no note left to end.',
  }),
]);

function isMelodyKey(r: SequencerState): boolean {
  return r.eventKey >= FIRST_MELODY_KEY;
}

function bitOf(key: number): number {
  return 1 << (key & 7);
}

/** Lowest first. */
export function chordKeysDown(r: SequencerState): number[] {
  return CHORD_KEYS.filter((key) => (r.CHORD_KEYS[key >> 3] & bitOf(key)) !== 0);
}

function pressChordKey(r: SequencerState): void {
  r.CHORD_KEYS[r.eventKey >> 3] |= bitOf(r.eventKey);
  r.KEYEVT |= Keys.Pressed;
}

function beginSettling(r: SequencerState, io: ChartIo): void {
  r.SETTLING = 1;
  io.setTimerPeriod('truncate', SETTLING_MS);
}

export function noteRelease(r: SequencerState): void {
  r.SETTLING = 0;
  r.KEYEVT |= Keys.Released;
}
