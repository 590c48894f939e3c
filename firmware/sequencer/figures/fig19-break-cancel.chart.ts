/** JPH07104668B2 Fig. 19. A break that no fill has ended becomes a stop. */
import { act, ask, assign, figure, RETURN } from '../../../emulator/flowchart/chart.ts';
import { set } from '../../../emulator/flowchart/registers.ts';
import { LAST_CLOCK, Mode, RECORDED_BREAK, type SequencerState } from '../memory.chart.ts';

export const breakCancel = figure<SequencerState>('19', 'Break cancel', [
  ask('681', 'CLK = 31?', (r) => r.CLK === LAST_CLOCK, {
    no: RETURN,
    about: 'A break can run out only at the end of a bar.',
  }),
  ask('682', 'MODE = 3?', (r) => r.MODE === Mode.Break && r.BREAK !== RECORDED_BREAK && r.SILENT === 1, {
    no: RETURN,
    mark: 'mended',
    about:
      "Only the player's break runs out; a sequence's waits for its fill. One that was pressed in the last eighth has not begun to be silent, and belongs to the next bar.",
  }),
  assign('682a', 'BREAK ← BREAK − 1', 'BREAK', (r) => r.BREAK - 1, {
    mark: 'variant',
    about: 'Modification 4 lets a break last more than one bar. Step 218 set the number.',
  }),
  ask('682b', 'BREAK = 0?', (r) => r.BREAK === 0, {
    no: RETURN,
    mark: 'variant',
    about: 'With break-bars=1, as in the patent, this is always so.',
  }),
  act('683', 'MODE ← 0', set({ MODE: Mode.Normal }), { about: 'No fill has come, so the player meant to stop.' }),
  act('684', 'MDFLG ← 1', set({ MDFLG: 1 }), { about: 'Step 329 will return into normal mode.' }),
]);
