/** Fig. K2: the key-off event, which the patent describes and does not draw. */

import { act, type ChartIo, unnumberedFigure } from '../../../emulator/flowchart/chart.ts';
import type { ToneState } from '../fig04-memory.chart.ts';
import { channelsOfSource, hasNewKey, letGo, takeKeyEvent } from './notes.chart.ts';

export const keyOff = unnumberedFigure<ToneState>('K2', 'Key-off event', [
  act('off_key', 'NKC ← the key; NOTE_CLOCK + 1', takeKeyEvent, {
    about: 'A released key is a new key code too. The count of key events will tell which note ended longest ago.',
  }),
  act('off_channels', 'Key off each channel that has NKC', letGoOfKey, {
    about:
      'The key may have a channel in every group, or may have lost them all to later keys. We end only the notes from its own source, and leave them sounding while that source has its pedal down.',
  }),
]);

function letGoOfKey(r: ToneState, io: ChartIo): void {
  for (const channel of channelsOfSource(r)) {
    if (hasNewKey(r, channel)) letGo(r, io, channel);
  }
}
