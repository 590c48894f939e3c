/** Fig. C: the cursor keys, which the patent describes and does not draw. */

import { act, ask, type ChartIo, RETURN, unnumberedFigure } from '../../../emulator/flowchart/chart.ts';
import { CHANNELS, NO_DIGIT, type ToneState } from '../fig04-memory.chart.ts';
import { isEventOf } from './controls.chart.ts';
import { showCursor } from './display.chart.ts';

const LAST_PLACE = 2 * (CHANNELS - 1);

export const cursorKeys = unnumberedFigure<ToneState>('C', 'Cursor key on-event', [
  ask('cursor', 'On-event of LEFT or RIGHT?', (r) => isEventOf(r, 'LEFT') || isEventOf(r, 'RIGHT'), {
    no: RETURN,
    about: "These two switches are the patent's cursor keys, CSRK. They work in both modes.",
  }),
  act('cursor_move', 'Move CSR one place; TENS ← none', moveCursor, {
    about:
      'The cursor has 15 places, the eight channels and the seven gaps between them, and stops at the ends. The next digit begins a new tone number.',
  }),
]);

function moveCursor(r: ToneState, io: ChartIo): void {
  r.CSR = isEventOf(r, 'LEFT') ? Math.max(r.CSR - 1, 0) : Math.min(r.CSR + 1, LAST_PLACE);
  r.TENS = NO_DIGIT;
  showCursor(r, io);
}
