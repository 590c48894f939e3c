/** JPH0429077B2 Fig. 6: the TCSET on-event. */

import { act, ask, RETURN, unnumberedFigure } from '../../../emulator/flowchart/chart.ts';
import { set } from '../../../emulator/flowchart/registers.ts';
import { lightAlone } from '../../common/panel.chart.ts';
import { NO_DIGIT, type ToneState } from '../fig04-memory.chart.ts';
import { isEventOf, MODE_LEDS } from '../support/controls.chart.ts';

export const toneSettingMode = unnumberedFigure<ToneState>('6', 'TCSET on-event', [
  ask('tcset', 'On-event of TCSET?', (r) => isEventOf(r, 'TCSET'), {
    no: RETURN,
    about: 'Only a new press counts, so holding the switch down does nothing more.',
  }),
  act('tcset_flags', 'TSFLG ← 1; PSFLG ← 0; TENS ← none', set({ TSFLG: 1, PSFLG: 0, TENS: NO_DIGIT }), {
    about:
      'In tone setting mode the ten-keys, GRP and ALT change the channel at the cursor. We also forget a half-typed tone number.',
  }),
  act('tcset_leds', 'Light TCSET; darken PSR', (_, io) => lightAlone(io, MODE_LEDS, 1), {
    about: 'Each mode switch has an LED, and only that of the present mode is lit.',
  }),
]);
