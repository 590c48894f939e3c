/** Fig. E: scanning the editing controls (23), which the patent gives one box and no detail. */

import { act, ask, assign, type ChartIo, RETURN, unnumberedFigure } from '../../../emulator/flowchart/chart.ts';
import type { ToneState } from '../fig04-memory.chart.ts';
import { EDITING_KNOBS } from '../wiring.ts';
import { followersOf } from './channel-runs.chart.ts';
import { takeCursorChannel } from './controls.chart.ts';
import { toneBufferOf } from './tones.chart.ts';

const NO_KNOB = 0;
const FIRST_EDITED_PARAMETER = 2;

export const editing = unnumberedFigure<ToneState>('E', 'Editing knobs', [
  assign('edit_scan', 'EDIT ← first knob that has moved', 'EDIT', takeMovedKnob, {
    about:
      'Compares the seven knobs with KNOBS, and notes the new value of the first that differs. Any others wait for the following passes.',
  }),
  ask('edit_moved', 'Has any moved?', (r) => r.EDIT !== NO_KNOB, {
    no: RETURN,
    about: 'A knob acts only when it is turned, so moving the cursor does not carry its value to another channel.',
  }),
  act('edit_apply', 'Its parameter in TPBUF(CHNO) ← KNOBS(EDIT)', applyKnob, {
    about:
      'Changes one parameter of the channel at the cursor and of the "←" channels after it, in TPBUF and in the tone generator. Their notes go on sounding, and the tone in ROM stays as it is.',
  }),
]);

function takeMovedKnob(r: ToneState, io: ChartIo): number {
  for (let knob = 1; knob <= EDITING_KNOBS.length; knob++) {
    const value = io.knob(EDITING_KNOBS[knob - 1].name) & 0xff;
    if (value === r.KNOBS[knob]) continue;
    r.KNOBS[knob] = value;
    return knob;
  }
  return NO_KNOB;
}

function applyKnob(r: ToneState, io: ChartIo): void {
  takeCursorChannel(r);
  const parameter = FIRST_EDITED_PARAMETER + r.EDIT - 1;
  for (const channel of [r.CHNO, ...followersOf(r, r.CHNO)]) {
    toneBufferOf(r, channel)[parameter] = r.KNOBS[r.EDIT];
    io.setToneParameters(channel, [r.KNOBS[r.EDIT]], parameter);
  }
}
