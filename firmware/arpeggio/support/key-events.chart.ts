/** The arpeggiator's part of Figs. K1 and M2. The patent says that notes may come through the interface (8), and no more. */
import type { KeyHandlers } from '../../common/key-events.chart.ts';
import type { ArpeggioState } from '../memory.chart.ts';
import { forgetEveryKey } from './held-keys.chart.ts';
import { endEveryNote } from './notes.chart.ts';

export const keyHandlers: KeyHandlers<ArpeggioState> = {
  on: { entry: 'on_in_range', about: 'The key joins the chord, or plays a plain note.' },
  off: { entry: 'off_plain', about: 'The key leaves the chord, or its plain note ends.' },
  allOff: {
    caption: 'Empty HELD; end every note',
    about: 'Even the keys that HOLD keeps are forgotten. Step A6a or B6a then finds no notes, and the arpeggio stops.',
    run(r, io): void {
      forgetEveryKey(r);
      endEveryNote(r, io);
    },
  },
};
