/** JPH07104668B2 Fig. 15, and Fig. L, which we add for a chord that comes a little after its eighth. */

import type { ChartIo } from '../../../emulator/flowchart/chart.ts';
import { act, ask, type BoxBuilder, call, figure, RETURN, type Target } from '../../../emulator/flowchart/chart.ts';
import { CLOCKS_PER_BAR, CLOCKS_PER_EIGHTH, isEighth, isRecording, type SequencerState } from '../memory.chart.ts';
import { chordByte, LONGEST_GAP, NO_CHORD } from '../support/bytes.chart.ts';
import { followChord, playParts } from '../support/patterns.chart.ts';
import { writing } from './fig21-writing.chart.ts';

const LATE_CLOCKS = 2;

export const chordCheck = figure<SequencerState>('15', 'Chord check', [
  ask('601', 'CLK divisible by 4?', isEighth, {
    no: '608',
    about: 'The chord changes on an eighth, where a sequence could hold it.',
  }),
  act('602', 'ROOT, TYPE ← TROOT, TTYPE', takeChord, {
    about: 'It does not matter whether the keys or the sequence set them.',
  }),
  ask('603', 'SEQMOD = 2?', isRecording, { no: '608', about: 'A recording takes each chord as it begins to sound.' }),
  ask('603a', 'A new chord, or a gap of 15 bars?', (r) => isNewChord(r) || isEndOfLongestGap(r), {
    no: '608',
    mark: 'mended',
    about:
      'As printed, the chord is written at every eighth. It is needed only when it changes, and at the end of the longest gap that a timing byte can count.',
  }),
  act('604', 'EVT ← 16 × TYPE + ROOT', makeChordEvent, {
    mark: 'mended',
    about: 'The chord byte of Fig. 3. With no chord it would be 00h, the end mark, so 10h is written.',
  }),
  writing('604a', { mark: 'unnumbered' }),
  act('608', 'Sound the accompaniment of CLK', playParts, {
    about:
      "The bass, the chord and the riff play the style's notes of this clock. A pattern holds steps of the chord, not keys, so even a note that is held follows ROOT and TYPE.",
  }),
]);

export const lateChord = figure<SequencerState>('L', 'Late chord', [
  ask('late_is', 'Within 2 clocks after an eighth?', isJustAfterEighth, {
    no: RETURN,
    mark: 'mended',
    about:
      'The text on Fig. 21 counts keys up to two clocks late as on the eighth, but Fig. 15 would make them wait for the next. In a break they do wait.',
  }),
  act('late_take', 'ROOT, TYPE ← TROOT, TTYPE', takeChordNow, {
    mark: 'mended',
    about: 'The notes that have just begun move to the new chord at once.',
  }),
  ask('late_new', 'Recording, and a new chord?', (r) => isRecording(r) && isNewChord(r), {
    no: RETURN,
    mark: 'mended',
    about: 'As in steps 603 and 603a, a chord is written only when it changes.',
  }),
  act('late_event', 'EVT ← 16 × TYPE + ROOT', makeChordEvent, {
    mark: 'mended',
    about: 'The chord byte of Fig. 3, as in step 604. Fig. 21 will round its time back to the eighth.',
  }),
  writing('late_write', { mark: 'mended' }),
]);

export function takingLateChord(step: string, next?: Target): BoxBuilder<SequencerState> {
  return call(step, 'Late chord (Fig. L)', 'late_is', {
    ...(next && { next }),
    mark: 'mended',
    about: 'A chord that comes just after an eighth was meant for it, and does not wait for the next.',
  });
}

export function takeChord(r: SequencerState): void {
  r.ROOT = r.TROOT;
  r.TYPE = r.TTYPE;
}

export function forgetChord(r: SequencerState): void {
  r.TROOT = 0;
  r.TTYPE = 0;
}

function takeChordNow(r: SequencerState, io: ChartIo): void {
  takeChord(r);
  followChord(r, io);
}

/** CLK is the coming clock, so it is 1 from the moment of the eighth. */
function isJustAfterEighth(r: SequencerState): boolean {
  return r.BREAK === 0 && !isEighth(r) && r.CLK % CLOCKS_PER_EIGHTH <= LATE_CLOCKS;
}

function isNewChord(r: SequencerState): boolean {
  return chordByte(r) !== r.OLDCHD;
}

function isEndOfLongestGap(r: SequencerState): boolean {
  return r.BAR === LONGEST_GAP && r.CLK === CLOCKS_PER_BAR - CLOCKS_PER_EIGHTH;
}

function makeChordEvent(r: SequencerState): void {
  r.OLDCHD = chordByte(r);
  r.EVT = chordByte(r) || NO_CHORD;
}
