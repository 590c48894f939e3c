/** Fig. G, which we add: how a pattern and the assigned pitches become notes, as JP5141012B2 Fig. 3 tabulates it. */

import { act, addedFigure, ask, type ChartIo, RETURN } from '../../../emulator/flowchart/chart.ts';
import { word } from '../../../emulator/flowchart/registers.ts';
import type { ArpeggioState } from '../memory.chart.ts';
import { startArpeggioNote } from './notes.chart.ts';
import {
  areRowsDone,
  asKeyNumber,
  beginNextRound,
  goToNextRow,
  isPatternOver,
  isRowDue,
  Row,
  rowByte,
  rowWord,
} from './patterns.chart.ts';

const OCTAVE = 12;
const HIGHEST_KEY = 127;

export const generator = addedFigure<ArpeggioState>('G', 'Arpeggio generator', [
  ask('running', 'RUNNING = 1, and CHANGED = 0?', (r) => r.RUNNING === 1 && r.CHANGED === 0, {
    no: RETURN,
    about:
      'The pattern runs from the first chord until no key is held. After a selector has moved, a row waits one pass for the keys to be assigned: a new pattern may have more key numbers.',
  }),
  ask('rows_done', 'ROW = ROWS_END?', areRowsDone, {
    no: 'row_due',
    about: "After the last row there is only the pattern's end to wait for.",
  }),
  ask('pattern_over', 'NOW − BASE ≥ LENGTH?', isPatternOver, {
    no: RETURN,
    about: 'NOW − BASE is the position in the pattern, in clocks. It stays right when the counter wraps.',
  }),
  act('repeat', 'BASE ← BASE + LENGTH; ROW ← first row', beginNextRound, {
    about:
      'The pattern goes round, as the patent says. BASE moves by exactly its length, so a late pass causes no drift.',
  }),
  ask('row_due', "NOW − BASE ≥ the row's Timing?", isRowDue, {
    no: RETURN,
    about: 'The rows are in the order of their times, so only the next need be asked.',
  }),
  act('row_note', 'Sound ASSIGNED(Key), moved by Oct', playOwnNote, {
    about:
      "The row's key number becomes a pitch, which is shifted by octaves as far as MIDI's keys go. The note has the row's velocity, and will end after its gate time.",
  }),
  act('row_extras', 'Sound the extra notes of that Key', playExtraNotes, {
    about:
      "The chord of step B11: each note that step B10 added to this key number sounds too, with the row's shift, velocity and gate time. The other rules have none.",
  }),
  act('row_next', 'ROW ← the next row', goToNextRow, {
    about: 'A row is seven bytes: two each for Timing and Gate, then Key, Oct and Vel.',
  }),
  ask('row_shared', 'Another row at the same Timing?', sharesItsTime, {
    yes: 'row_note',
    about:
      'Rows that share a time sound together. A later row waits for the next pass, so that keys and MIDI are never shut out.',
  }),
]);

function playOwnNote(r: ArpeggioState, io: ChartIo): void {
  play(r, io, r.ASSIGNED[asKeyNumber(rowByte(r, io, Row.Key))]);
}

function playExtraNotes(r: ArpeggioState, io: ChartIo): void {
  for (let note = 1; note <= r.NN; note++) {
    if (r.EXTRA[note] !== 0 && r.EXTRA[note] === rowByte(r, io, Row.Key)) play(r, io, r.KEYBUF[note]);
  }
}

function play(r: ArpeggioState, io: ChartIo, pitch: number): void {
  const octaves = (rowByte(r, io, Row.Oct) << 24) >> 24;
  let key = pitch + OCTAVE * octaves;
  while (key > HIGHEST_KEY) key -= OCTAVE;
  while (key < 0) key += OCTAVE;
  // To MIDI, velocity 0 would mean a note-off.
  const velocity = Math.max(rowByte(r, io, Row.Vel) & 0x7f, 1);
  const off = word(r.BASE) + rowWord(r, io, Row.Timing) + rowWord(r, io, Row.Gate);
  startArpeggioNote(r, io, key, velocity, off);
}

function sharesItsTime(r: ArpeggioState, io: ChartIo): boolean {
  return !areRowsDone(r) && rowWord(r, io, Row.Timing) === rowWord(r, io, Row.Timing - Row.Size);
}
