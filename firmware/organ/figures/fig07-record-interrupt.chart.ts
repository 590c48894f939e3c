/** Fig. 7 of JPS6232793B2: INT1, which comes when S14 is turned to record or away from it. */

import { CardStatus } from '../../../emulator/chips/organ-card/control-logic.ts';
import { act, ask, call, RETURN, unnumberedFigure } from '../../../emulator/flowchart/chart.ts';
import { set } from '../../../emulator/flowchart/registers.ts';
import { EntryStage, type OrganState } from '../memory.chart.ts';
import { NOTHING } from '../support/bytes.chart.ts';
import { readCard } from '../support/service.chart.ts';

const CLOSED = { ENTERED: 0, FILLED: 0, FULL: 0, WC: 0, STAGE: EntryStage.None, RECORDING: 0 };

export const recordInterrupt = unnumberedFigure<OrganState>('7', 'INT1: a recording begins or ends', [
  act('i_read', 'Read input port 2', readCard, {
    about: 'Both edges of terminal P1 raise this interrupt, so the port must tell which it was.',
  }),
  ask('i_entered', 'Was anything entered?', (r) => r.ENTERED === 1, {
    no: 'i_close',
    mark: 'mended',
    about:
      'The patent always fills with zeros on leaving, so merely passing through record would erase the whole score.',
  }),
  ask('i_filled', 'Are all 256 bytes used?', (r) => r.FILLED === 1, {
    yes: 'i_close',
    mark: 'mended',
    about: "PIMC is then 0 already, and the patent's loop would go once round and erase it all.",
  }),
  act(
    'i_zero',
    'PIM(PIMC) ← 0; PIMC ← PIMC + 1',
    (r) => {
      r.PIM[r.PIMC] = NOTHING;
      r.PIMC += 1;
    },
    {
      about: 'Table 5 takes 00 as the end of the score, so nothing of an older, longer one may remain.',
    },
  ),
  ask('i_wrapped', 'PIMC = 0?', (r) => r.PIMC === 0, {
    no: 'i_zero',
    about: 'The memory has 256 bytes, so the counter comes back to 0 by itself.',
  }),
  act('i_close', 'Close the recording', set(CLOSED), {
    mark: 'added',
    about:
      'Clears all that belongs to a recording. This comes before the question, since two quick edges may make one interrupt.',
  }),
  ask('i_busy', 'Q = 1, or still playing?', (r) => (r.CARD & CardStatus.Q) !== 0 || r.PLAYING === 1, {
    no: 'i_record',
    mark: 'mended',
    about: 'Flip-flop 51 follows S14 only at the next first beat, so playback may last up to a bar into a recording.',
  }),
  call('i_stop', 'Initial state (Fig. 8C)', 'z_first', {
    mark: 'mended',
    about: 'Playback ends now, or it would share PIMC and the lower channels with the recording.',
  }),
  ask('i_record', 'Record?', (r) => (r.CARD & CardStatus.Record) !== 0, {
    no: RETURN,
    about: 'Is S14 at terminal P1? The patent asks this first, and fills with zeros on no.',
  }),
  act('i_begin', 'PIMC ← 0; RECORDING ← 1', set({ PIMC: 0, RECORDING: 1 }), {
    about: 'A recording always starts at the beginning of the memory.',
  }),
]);
