/** JPH0646355B2 Fig. 11: the subroutine that finds a channel for the sound of track TRN. */

import { ask, assign, type ChartIo, type Figure, figure, RETURN } from '../../../emulator/flowchart/chart.ts';
import type { RhythmState } from '../fig05-memory.chart.ts';
import type { RhythmOptions } from '../options.chart.ts';
import { trackSound } from '../support/patterns.chart.ts';
import { channelHolding, NO_CHANNEL } from './channels.chart.ts';
import { takeChannelBox } from './shared-boxes.chart.ts';

export function channelAssignment(options: RhythmOptions): Figure<RhythmState> {
  return figure<RhythmState>('11', 'Channel assignment', [
    ask('170', "Track's sound in a channel X?", (r, io) => channelX(r, io) !== NO_CHANNEL, {
      yes: '174',
      about:
        "Looks for a channel X whose ICODE and RLFLG equal the track's PICODE and PRLFLG. It does not matter whether that channel is still sounding.",
    }),
    takeChannelBox('172', options, RETURN),
    assign('174', 'ACH ← X', 'ACH', channelX, {
      about:
        'The sound goes back to the channel that it had. A new stroke cuts off the last one, as on a real drum, and a busy instrument cannot crowd out the others.',
    }),
  ]);
}

function channelX(r: RhythmState, io: ChartIo): number {
  return channelHolding(r, trackSound(r, io, r.askingRhythm, r.TRN));
}
