/** JPH07104668B2 Fig. 6. The text gives only its result, so the method is ours. */
import { act, ask, figure, RETURN } from '../../../emulator/flowchart/chart.ts';
import { setWord, word } from '../../../emulator/flowchart/registers.ts';
import type { SequencerState } from '../memory.chart.ts';
import { chordKeysDown } from '../support/key-events.chart.ts';

const OCTAVE = 12;
/** By type, in semitones above the root: major, minor, 7, m7, maj7, dim, aug, sus4. */
export const CHORD_SHAPES = [
  [0, 4, 7],
  [0, 3, 7],
  [0, 4, 7, 10],
  [0, 3, 7, 10],
  [0, 4, 7, 11],
  [0, 3, 6],
  [0, 4, 8],
  [0, 5, 7],
];

export const chordDetection = figure<SequencerState>('6', 'Chord detection', [
  act('160', 'NOTES ← the keys; CANDIDATE ← the lowest', gatherNotes, {
    about:
      'Octaves do not matter, so the keys become a set of twelve notes, counted from the first root on trial. The key event is now dealt with.',
  }),
  ask('160a', 'No key down?', (r) => r.CANDIDATE === 0, {
    yes: RETURN,
    mark: 'added',
    about: 'The chord stays as it was, so the hand is free to find the next one.',
  }),
  ask('160b', 'Has NOTES the shape of a chord?', (r) => typeOfNotes(r) >= 0, {
    no: '160d',
    mark: 'added',
    about:
      'There are eight shapes: major, minor, 7, m7, maj7, dim, aug and sus4. Every note must be there, and no other.',
  }),
  act('160c', 'TROOT ← CANDIDATE; TTYPE ← the shape', nameChord, {
    next: RETURN,
    mark: 'added',
    about: 'The first root that fits wins. So where several would, as in an augmented chord, the lowest key decides.',
  }),
  act('160d', 'Try the root a semitone up', tryNextRoot, {
    mark: 'added',
    about: 'NOTES turns by one place, to be counted from the new root. This is what finds an inversion.',
  }),
  ask('160e', 'All twelve tried?', (r) => r.TRIES === 0, {
    no: '160b',
    mark: 'added',
    about: 'Keys that fit no shape leave the chord as it was.',
  }),
]);

function bitsOf(semitones: readonly number[]): number {
  return semitones.reduce((bits, semitone) => bits | (1 << semitone), 0);
}

function typeOfNotes(r: SequencerState): number {
  return CHORD_SHAPES.findIndex((shape) => bitsOf(shape) === word(r.NOTES));
}

function gatherNotes(r: SequencerState): void {
  const keys = chordKeysDown(r);
  setWord(r.NOTES, bitsOf(keys.map((key) => (key - keys[0]) % OCTAVE)));
  r.CANDIDATE = keys.length === 0 ? 0 : (keys[0] % OCTAVE) + 1;
  r.TRIES = OCTAVE;
  r.FITS = 0;
  r.KEYEVT = 0;
}

function nameChord(r: SequencerState): void {
  r.TROOT = r.CANDIDATE;
  r.TTYPE = typeOfNotes(r);
  r.FITS = 1;
}

function tryNextRoot(r: SequencerState): void {
  const notes = word(r.NOTES);
  setWord(r.NOTES, (notes >> 1) | ((notes & 1) << (OCTAVE - 1)));
  r.CANDIDATE = (r.CANDIDATE % OCTAVE) + 1;
  r.TRIES -= 1;
}
