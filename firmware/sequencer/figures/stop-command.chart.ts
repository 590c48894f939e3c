/** What JPH07104668B2 Figs. 13 and 14 have in common. Their steps differ only in the hundreds, which are `base`. */
import { act, ask, type BoxBuilder, RETURN, type Target } from '../../../emulator/flowchart/chart.ts';
import { set, setWord, word } from '../../../emulator/flowchart/registers.ts';
import { EIGHTHS_PER_BAR, Mode, RECORDED_BREAK, type SequencerState } from '../memory.chart.ts';
import type { SequencerOptions } from '../options.chart.ts';
import {
  advance,
  barsOf,
  byteAt,
  byteAtAdrs,
  END_MARK,
  eighthOf,
  fillOf,
  isData,
  isTiming,
  STOP,
} from '../support/bytes.chart.ts';
import { forgetChord } from './fig15-chord-check.chart.ts';

/** In bytes from the stop. A break holds no chords, so its fill is never further. */
const FARTHEST_FILL = 32;

type Base = 800 | 900;

export function findingStop(base: Base): BoxBuilder<SequencerState>[] {
  return [
    ask(
      `${base + 1}`,
      'Is SEQ(ADRS) a timing in this bar?',
      (r) => isTiming(byteAtAdrs(r)) && barsOf(byteAtAdrs(r)) === r.BAR,
      {
        no: RETURN,
        about: 'Its top five bits are a 1 and a number of bars, which must be BAR.',
      },
    ),
    ask(`${base + 2}`, 'Is SEQ(ADRS + 1) a stop?', (r) => byteAtAdrs(r, 1) === STOP, {
      no: RETURN,
      about: 'Any other event is left to Fig. 12.',
    }),
  ];
}

export function searchingForFill(
  base: Base,
  { breakBars }: SequencerOptions,
  exits: { found: Target; none: Target },
): BoxBuilder<SequencerState>[] {
  return [
    act(`${base + 3}`, 'i ← ADRS + 2', beginSearch, {
      about: 'A second pointer, IPTR, looks past the stop for a fill. SPAN counts the bars that it passes.',
    }),
    ask(`${base + 4}`, 'Is SEQ(i) a timing within the break?', (r) => isTimingInBreak(r, breakBars), {
      no: `${base + 5}`,
      mark: 'mended',
      about:
        "The patent looks only within the stop's bar. The bar line that ends the break counts too, since a fill that was pressed in beat 4 falls there.",
    }),
    act(`${base + 6}`, 'i ← i + 1', passTiming, {
      next: `${base + 4}`,
      about: "On to that event's data, by way of the tests, since it might have none.",
    }),
    ask(`${base + 5}`, 'A later timing, or the end?', (r) => !isData(byteAtIptr(r)), {
      yes: exits.none,
      about: 'Then no fill came in time, and the stop was a real one. Other data is part of an event within the break.',
    }),
    ask(`${base + 7}`, 'Is SEQ(i) a fill?', (r) => isData(byteAtIptr(r)) && fillOf(byteAtIptr(r)) > 0, {
      yes: exits.found,
      about: 'A stop with a fill after it is a break.',
    }),
    act(`${base + 8}`, 'i ← i + 1', passData, {
      next: `${base + 4}`,
      about: 'The search goes on. A second stop gives the break its whole time again, as it did the player.',
    }),
  ];
}

export function beginningBreak(base: Base): BoxBuilder<SequencerState>[] {
  return [
    act(`${base + 11}`, 'ADRS ← ADRS + 2; BAR ← 0', passStop, {
      mark: 'mended',
      about:
        'Reading goes on after the stop, and so meets the fill at its own time. The printed ADRS ← i would pass over the timing byte of the fill.',
    }),
    ask(`${base + 11}a`, 'MODE = 2?', (r) => r.MODE === Mode.Run, {
      no: RETURN,
      mark: 'mended',
      about:
        "A sequence's break must not cut the ending short, nor turn the player's stop into one that a recorded fill would end.",
    }),
    act(`${base + 12}`, 'MODE ← 3', beginRecordedBreak, {
      about:
        'Does what the S/S switch did in the recording: the chord is forgotten too. This break lasts until its fill is read.',
    }),
    act(`${base + 13}`, 'MDFLG ← 1', set({ MDFLG: 1 }), {
      next: RETURN,
      about: 'Step 329 will return into break mode.',
    }),
  ];
}

export function askForRepeat(r: SequencerState): void {
  if (r.TSEQ !== 0) return;
  r.TSEQ = r.N;
  r.REPEAT = 1;
}

function byteAtIptr(r: SequencerState): number {
  return word(r.IPTR) - word(r.ADRS) < FARTHEST_FILL ? byteAt(r, word(r.IPTR)) : END_MARK;
}

function beginSearch(r: SequencerState): void {
  setWord(r.IPTR, word(r.ADRS) + 2);
  r.SPAN = 0;
}

function isTimingInBreak(r: SequencerState, breakBars: number): boolean {
  const byte = byteAtIptr(r);
  return isTiming(byte) && (r.SPAN + barsOf(byte)) * EIGHTHS_PER_BAR + eighthOf(byte) <= breakBars * EIGHTHS_PER_BAR;
}

function passTiming(r: SequencerState): void {
  r.SPAN += barsOf(byteAtIptr(r));
  advance(r.IPTR);
}

function passData(r: SequencerState): void {
  if (byteAtIptr(r) === STOP) r.SPAN = 0;
  advance(r.IPTR);
}

function passStop(r: SequencerState): void {
  advance(r.ADRS, 2);
  r.BAR = 0;
}

function beginRecordedBreak(r: SequencerState): void {
  forgetChord(r);
  Object.assign(r, { MODE: Mode.Break, BREAK: RECORDED_BREAK, TFIL: 0 });
}
