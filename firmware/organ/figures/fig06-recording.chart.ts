/** Fig. 6 of JPS6232793B2: recording. A chord or a rest is S0, its bars and its beats; a sign is one of S1 to S12. */

import { act, ask, assign, call, RETURN, unnumberedFigure } from '../../../emulator/flowchart/chart.ts';
import { set } from '../../../emulator/flowchart/registers.ts';
import {
  bytesUsed,
  EntryStage,
  FIRST_LOWER_CHANNEL,
  LAST_LOWER_CHANNEL,
  LOWER,
  ON,
  type OrganState,
  PIM_SIZE,
} from '../memory.chart.ts';
import { isSign, LENGTH, lengthByte, SIGN } from '../support/bytes.chart.ts';
import { hasPulse, isEntryAbandoned, makeSwitchCode } from './fig06-waiting.chart.ts';

const S0 = 0;
/** The last switches of the groups SA, for bars, and SA1, for beats. */
const LAST_OF_SA = 12;
const LAST_OF_SA1 = 3;
const S13 = 13;

export const recording = unnumberedFigure<OrganState>('6', 'Recording', [
  ask('r_any', 'One of S0 to S13 pressed?', hasPulse, {
    no: RETURN,
    about: 'Until a switch is pressed, the lower keyboard plays as usual and nothing is stored.',
  }),
  act('r_code', 'SS ← its switch code', makeSwitchCode, {
    about: 'The code is the number of the switch. Of two that are pressed together, the lower counts.',
  }),
  ask('r_is_s13', 'S13?', (r) => r.SS === S13, {
    yes: 'r_counted',
    about: 'The correction switch takes back the last entry.',
  }),
  act('r_clear', 'WC ← 0', set({ WC: 0 }), {
    about: 'The write counter will count the bytes of this entry, so that S13 can take it back whole.',
  }),
  ask('r_is_s0', 'S0?', (r) => r.SS === S0, {
    no: 'r_sign_room',
    about: 'S0 says that a length follows. A switch that is neither S0 nor S13 is a sign.',
  }),
  act('r_ask_bars', 'Ask for the bars', set({ STAGE: EntryStage.Bars }), {
    mark: 'added',
    about: 'STAGE ← 1. The same switches now mean numbers, and the BARS lamp says so.',
  }),
  call('r_wait_bars', 'Next switch (Fig. 6A)', 'w_delay', {
    about: 'Waits out the pulse of the last press, and then for the number of bars.',
  }),
  ask('r_left_bars', 'Has S14 left record?', isEntryAbandoned, {
    yes: RETURN,
    mark: 'mended',
    about: 'Fig. 7 has closed the recording meanwhile, so the entry is dropped.',
  }),
  ask('r_is_sa', 'In group SA?', (r) => r.SS <= LAST_OF_SA, {
    no: 'r_done',
    about: 'S0 to S12 give 0 to 12 bars. Here the patent goes on waiting after S13; we let it give the entry up.',
  }),
  act(
    'r_bars',
    'BAR_BEAT ← SS',
    (r) => {
      r.BAR_BEAT = r.SS;
      r.STAGE = EntryStage.Beats;
    },
    {
      about: 'The bars go into bits 3 to 0 of the bar/beat register. STAGE ← 2 lights the BEATS lamp.',
    },
  ),
  call('r_wait_beats', 'Next switch (Fig. 6A)', 'w_delay', {
    about: 'Waits out the pulse of the last press, and then for the number of beats.',
  }),
  ask('r_left_beats', 'Has S14 left record?', isEntryAbandoned, {
    yes: RETURN,
    mark: 'mended',
    about: 'Otherwise the entry would be stored after Fig. 7 had set PIMC to 0, over the start of the score.',
  }),
  ask('r_again', 'S13?', (r) => r.SS === S13, {
    yes: 'r_ask_bars',
    about: 'The number of bars was wrong, and is asked for again.',
  }),
  ask('r_is_sa1', 'In group SA1?', (r) => r.SS <= LAST_OF_SA1, {
    no: 'r_wait_beats',
    about: 'S0 to S3 give 0 to 3 beats. No metre has more than four, so two bits are enough.',
  }),
  assign('r_beats', 'Add the beats; b7 ← 1, b6 ← 0', 'BAR_BEAT', (r) => lengthByte(r.BAR_BEAT, r.SS), {
    about: 'The beats go into bits 5 and 4, and the top two bits make it a bar/beat byte.',
  }),
  ask('r_room', 'Room for the keys and the length?', hasRoomForChord, {
    no: 'r_full',
    mark: 'mended',
    about: 'The patent never asks, so PIMC would wrap and the end of a long score would overwrite its start.',
  }),
  act('r_first', 'AMAC ← first lower channel', set({ AMAC: FIRST_LOWER_CHANNEL }), {
    about: 'The keys are stored in the order of their channels, so one chord may be stored in different orders.',
  }),
  ask('r_is_on', 'ON/OFF bit = 1?', (r) => r.AM[r.AMAC] >= ON, {
    no: 'r_next',
    about: 'Only keys that are down belong to the chord. With none, the entry is a rest.',
  }),
  act('r_key', 'Store its octave and note', (r) => store(r, r.AM[r.AMAC] & ~ON), {
    about: 'With bit 7 at 0 it is an octave/note byte. PIMC and WC each count it.',
  }),
  assign('r_next', 'AMAC ← AMAC + 1', 'AMAC', (r) => r.AMAC + 1, {
    about: "On to the lower keyboard's next channel.",
  }),
  ask('r_last', 'Past the last channel?', (r) => r.AMAC > LAST_LOWER_CHANNEL, {
    no: 'r_is_on',
    about: 'The lower keyboard has six channels, so a chord has at most six keys.',
  }),
  act('r_length', 'Store BAR_BEAT', (r) => store(r, r.BAR_BEAT), {
    next: 'r_done',
    about: 'One length serves all the keys before it. This is how the invention saves memory.',
  }),
  ask('r_sign_room', 'Room for a byte?', (r) => r.FILLED === 0, {
    no: 'r_full',
    mark: 'mended',
    about: 'A sign too would overwrite the start of a score that fills the memory.',
  }),
  act('r_sign', 'Store the sign SS, with UB = 0', (r) => store(r, SIGN + r.SS), {
    next: 'r_done',
    about: 'Bits 7 and 6 at 1 make it a notation-symbol byte, and the switch code says which.',
  }),
  act('r_full', 'FULL ← 1', set({ FULL: 1 }), {
    next: 'r_done',
    mark: 'mended',
    about: 'Nothing of the entry is stored, and the FULL lamp says so.',
  }),
  ask('r_counted', 'WC ≠ 0?', (r) => r.WC !== 0, {
    yes: 'r_back',
    mark: 'mended',
    about:
      "WC knows only the last entry. The patent's second S13 would subtract it again, and could stop in the middle of a chord.",
  }),
  assign('r_measure', 'WC ← the size of the last entry', 'WC', sizeOfLastEntry, {
    mark: 'mended',
    about: 'A sign is one byte. A chord is its length and the keys before it. So S13 can go back to the start.',
  }),
  act('r_back', 'PIMC ← PIMC − WC', takeBack, {
    about: 'The bytes stay in PIM but no longer count. The next entry, or the zeros of Fig. 7, will overwrite them.',
  }),
  act('r_done', 'STAGE ← 0', set({ STAGE: EntryStage.None }), {
    mark: 'added',
    about: 'The switches mean signs again, and the BARS and BEATS lamps go out.',
  }),
  call('r_delay', 'Delay D (Fig. 6D)', 'd_pulse', {
    about: 'A pass of the main routine is shorter than the pulse, so one press would otherwise count many times.',
  }),
]);

function hasRoomForChord(r: OrganState): boolean {
  const keys = LOWER.channels.filter((channel) => r.AM[channel] >= ON);
  return bytesUsed(r) + keys.length + 1 <= PIM_SIZE;
}

function store(r: OrganState, byte: number): void {
  r.PIM[r.PIMC] = byte;
  r.PIMC += 1;
  if (r.PIMC === 0) r.FILLED = 1;
  r.WC += 1;
  r.ENTERED = 1;
  r.FULL = 0;
}

function sizeOfLastEntry(r: OrganState): number {
  if (bytesUsed(r) === 0) return 0;
  const last = (r.PIMC - 1) & 0xff;
  if (isSign(r.PIM[last])) return 1;
  return last - r.PIM.subarray(0, last).findLastIndex((byte) => byte >= LENGTH);
}

function takeBack(r: OrganState): void {
  r.PIMC -= r.WC;
  r.WC = 0;
  r.FILLED = 0;
  r.FULL = 0;
}
