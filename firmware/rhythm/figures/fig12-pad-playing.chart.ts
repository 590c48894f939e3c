/** JPH0646355B2 Fig. 12: sounding a pad in play mode. Step 130 jumps here, and Fig. M2 calls step 182. */

import { act, ask, assign, type Figure, figure, RETURN } from '../../../emulator/flowchart/chart.ts';
import { set } from '../../../emulator/flowchart/registers.ts';
import type { RhythmState } from '../fig05-memory.chart.ts';
import type { RhythmOptions } from '../options.chart.ts';
import { pressedPad } from '../support/controls.chart.ts';
import { padSound } from '../support/patterns.chart.ts';
import { assignChannel, channelHolding, NO_CHANNEL } from './channels.chart.ts';
import {
  countAssignmentBox,
  keyOnBox,
  loadCounterBox,
  loadVolumeBox,
  noRoomBox,
  takeChannelBox,
} from './shared-boxes.chart.ts';

const FULL_VELOCITY = 127;

export function padPlaying(options: RhythmOptions): Figure<RhythmState> {
  const { countsOnAssignment, firstComeFirstServed } = options;
  const channelChosen = (countsOnAssignment && '188a') || (firstComeFirstServed && '188b') || '190';
  return figure<RhythmState>('12', 'Pads in play mode', [
    assign('180', 'PDCODE ← instrument code of the pad', 'PDCODE', pressedPad, {
      about:
        'In play mode a pad has no track, so its instrument is carried in PDCODE. Any of the 32 can be played over any rhythm.',
    }),
    act('180a', 'VELOCITY ← 127', set({ VELOCITY: FULL_VELOCITY }), {
      mark: 'added',
      about:
        'A pad is a plain switch, and always plays at full strength. MIDI notes join at the next box with a velocity of their own.',
    }),
    act('182', 'RLSW ← 0', set({ RLSW: 0 }), {
      about: 'The roll switch is ignored in play mode: every hit is a single stroke.',
    }),
    ask('184', 'PDCODE, RLSW in a channel X?', (r) => channelHolding(r, padSound(r)) !== NO_CHANNEL, {
      yes: '188',
      about:
        "The search of step 170, with PDCODE and RLSW in place of a track's codes. Pads and pattern share the same eight channels.",
    }),
    takeChannelBox('186', options, channelChosen),
    assign('188', 'ACH ← X', 'ACH', (r) => channelHolding(r, padSound(r)), {
      about: 'The instrument goes back to the channel that it had, whether a pad or the pattern put it there.',
    }),
    countsOnAssignment && countAssignmentBox('188a'),
    firstComeFirstServed && noRoomBox('188b', RETURN),
    act('190', 'ICODE(ACH) ← PDCODE; RLFLG(ACH) ← RLSW', (r) => assignChannel(r, padSound(r)), {
      about:
        "The channel now belongs to the pad's instrument. If it was stolen from a roll, the cleared flag ends that roll.",
    }),
    loadCounterBox('192', options),
    loadVolumeBox('194'),
    act(
      '194a',
      'VLM(ACH) ← VLM(ACH) × (VELOCITY + 1) / 128',
      (r) => {
        r.VLM[r.ACH] = Math.floor((r.VLM[r.ACH] * (r.VELOCITY + 1)) / (FULL_VELOCITY + 1));
      },
      {
        mark: 'added',
        about:
          "Makes a soft MIDI note quieter. At a pad's velocity of 127 the volume stays exactly as the table has it.",
      },
    ),
    keyOnBox('196'),
  ]);
}
