/** JPH07104668B2 Fig. 21: writes EVT into the sequence, on the nearest eighth. */
import {
  act,
  ask,
  assign,
  type BoxBuilder,
  type BoxOrigin,
  call,
  figure,
  RETURN,
  type Target,
} from '../../../emulator/flowchart/chart.ts';
import { set, word } from '../../../emulator/flowchart/registers.ts';
import { SEQUENCE_SIZE } from '../../../roms/sequencer/sequence-bytes.ts';
import { CLOCKS_PER_BAR, CLOCKS_PER_BEAT, CLOCKS_PER_EIGHTH, Sequencer, type SequencerState } from '../memory.chart.ts';
import { advance, areaOf, byteAtAdrs, END_MARK, ENDING, STOP, timingByte } from '../support/bytes.chart.ts';

/** A timing byte and an event, and then another, a stop and the end mark. */
const ROOM_NEEDED = 5;

/** The box with which other figures call this one. */
export function writing(step: string, notes: { mark: BoxOrigin; next?: Target }): BoxBuilder<SequencerState> {
  return call(step, 'Write EVT (Fig. 21)', '700', {
    ...notes,
    about: 'The event goes into sequence N, on the nearest eighth.',
  });
}

const quantise: BoxBuilder<SequencerState>[] = [
  ask('700', 'Room in the sequence?', (r) => word(r.ADRS) + ROOM_NEEDED <= SEQUENCE_SIZE, {
    yes: '701',
    mark: 'mended',
    about:
      'The patent never asks, and would write on into the next sequence. Room is kept for a last stop and the end mark.',
  }),
  act('700a', 'FULL ← 1; SEQMOD ← 0; EVT ← a last command', endFullRecording, {
    mark: 'mended',
    about:
      'A stop takes the place of the event, so that what was recorded can be played. The band plays on, unrecorded.',
  }),
  assign('701', 'QNT ← CLK + 1', 'QNT', (r) => r.CLK + 1, {
    mark: 'mended',
    about:
      'The patent adds 2, half an eighth, so that step 705 rounds. Between interrupts our CLK is already the coming clock, so 1 does the same.',
  }),
  act('701a', 'Keep a command on its side of the line', keepCommandInPlace, {
    mark: 'mended',
    about:
      'Rounding must not change what a command does when it is played back. A stop in beat 1 stays there, one in the last eighth goes to the next bar, and an ending stays in the first half.',
  }),
  ask('702', 'QNT < 32?', (r) => r.QNT < CLOCKS_PER_BAR, {
    yes: '705',
    about: 'Is the nearest eighth still in this bar?',
  }),
  assign('703', 'QNT ← QNT − 32', 'QNT', (r) => r.QNT - CLOCKS_PER_BAR, {
    about: 'The event belongs to the first eighth of the next bar.',
  }),
  assign('704', 'BAR ← BAR + 1', 'BAR', (r) => r.BAR + 1, { about: 'That bar is one further from the last event.' }),
  assign('705', 'BEAT ← QNT / 4', 'BEAT', (r) => Math.floor(r.QNT / CLOCKS_PER_EIGHTH), {
    about: 'The eighth of the event, 0 to 7.',
  }),
  ask('706', 'SEQ(ADRS) = 00h?', (r) => byteAtAdrs(r) === END_MARK, {
    no: '708',
    about: 'A recording is written over the old one. Is this where the old one ended?',
  }),
  act('707', 'ENDCOD ← 1', set({ ENDCOD: 1 }), {
    next: '711',
    about: 'The end mark will be overwritten, so step 724 must move it on.',
  }),
  act('708', 'ENDCOD ← 0', set({ ENDCOD: 0 }), {
    about: 'The old recording goes on after this event, and has its own end mark.',
  }),
];

const writeTiming: BoxBuilder<SequencerState>[] = [
  ask('711', 'BEAT = OLDBT, and BAR = 0?', (r) => r.BEAT === r.OLDBT && r.BAR === 0, {
    yes: '717a',
    mark: 'mended',
    about:
      'Events of the same eighth share one timing byte. The patent compares BAR with OLDBAR; but step 715 clears BAR, so that takes the same eighth of a later bar for this one.',
  }),
  assign('712', 'OLDBAR ← BAR', 'OLDBAR', (r) => r.BAR, {
    about: 'It is kept as printed, though the mended step 711 does not read it.',
  }),
  assign('713', 'OLDBT ← BEAT', 'OLDBT', (r) => r.BEAT, {
    about: 'Remembers the eighth, for step 711 of the next event.',
  }),
  assign('714', 'TIM ← 80h + 8 × BAR + BEAT', 'TIM', (r) => timingByte(r.BAR, r.BEAT), {
    about: 'The timing byte of Fig. 3: a 1, four bits of bars since the last event, and three of the eighth.',
  }),
  act('715', 'BAR ← 0', set({ BAR: 0 }), { about: "The next event's bars are counted from this one." }),
  act('716', 'SEQ(ADRS) ← TIM', (r) => store(r, r.TIM), { about: 'An event begins with its timing.' }),
  act('717', 'ADRS ← ADRS + 1', (r) => advance(r.ADRS), { about: 'On to the place for the data.' }),
  ask('717a', 'Was it rounded over the bar line?', (r) => r.BEAT === 0 && r.CLK >= CLOCKS_PER_BAR / 2, {
    no: '721',
    mark: 'mended',
    about: 'Then step 704 has counted a bar line that the clock has not yet reached.',
  }),
  assign('717b', 'BAR ← BAR − 1', 'BAR', (r) => r.BAR - 1, {
    mark: 'mended',
    about: 'Step 326 will count that line again. As printed, everything after this event would be played a bar late.',
  }),
];

const writeData: BoxBuilder<SequencerState>[] = [
  act('721', 'SEQ(ADRS) ← EVT', (r) => store(r, r.EVT), { about: 'The chord, fill, ending or stop itself.' }),
  act('722', 'ADRS ← ADRS + 1', (r) => advance(r.ADRS), { about: 'On to the place for the next event.' }),
  ask('723', 'An ending, a stop, or ENDCOD = 1?', (r) => r.EVT === ENDING || r.EVT === STOP || r.ENDCOD === 1, {
    no: RETURN,
    about: 'After either command the recording may be over, and what is left of the old one must not be played.',
  }),
  act('724', 'SEQ(ADRS) ← 00h', (r) => store(r, END_MARK), {
    about: 'The end mark. ADRS stays on it, so any further event overwrites it.',
  }),
];

export const writingFigure = figure<SequencerState>('21', 'Writing the sequence', [
  ...quantise,
  ...writeTiming,
  ...writeData,
]);

function store(r: SequencerState, byte: number): void {
  areaOf(r)[word(r.ADRS)] = byte;
}

function endFullRecording(r: SequencerState): void {
  r.FULL = 1;
  r.SEQMOD = Sequencer.Off;
  if (r.EVT !== ENDING) r.EVT = STOP;
}

function keepCommandInPlace(r: SequencerState): void {
  if (r.EVT === ENDING) r.QNT = Math.min(r.QNT, CLOCKS_PER_BAR / 2 - 1);
  // The stop of a full memory was not pressed, so it is on its eighth already.
  if (r.EVT !== STOP || r.FULL === 1) return;
  if (r.CLK <= CLOCKS_PER_BEAT) r.QNT = Math.min(r.QNT, CLOCKS_PER_BEAT - 1);
  if (r.CLK > CLOCKS_PER_BAR - CLOCKS_PER_EIGHTH) r.QNT = CLOCKS_PER_BAR;
}
