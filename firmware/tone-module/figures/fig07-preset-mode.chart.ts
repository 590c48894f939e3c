/** JPH0429077B2 Fig. 7: the PSR on-event. */

import { act, ask, RETURN, unnumberedFigure } from '../../../emulator/flowchart/chart.ts';
import { set } from '../../../emulator/flowchart/registers.ts';
import { lightAlone } from '../../common/panel.chart.ts';
import type { ToneState } from '../fig04-memory.chart.ts';
import { isEventOf, MODE_LEDS } from '../support/controls.chart.ts';

export const presetMode = unnumberedFigure<ToneState>('7', 'PSR on-event', [
  ask('psr', 'On-event of PSR?', (r) => isEventOf(r, 'PSR'), {
    no: RETURN,
    about: 'Only a new press counts, so holding the switch down does nothing more.',
  }),
  act('psr_flags', 'PSFLG ← 1; TSFLG ← 0', set({ PSFLG: 1, TSFLG: 0 }), {
    about: 'In preset mode a ten-key reads a whole setup, or with PSW held writes one. GRP and ALT do nothing.',
  }),
  act('psr_leds', 'Light PSR; darken TCSET', (_, io) => lightAlone(io, MODE_LEDS, 2), {
    about: 'Each mode switch has an LED, and only that of the present mode is lit.',
  }),
]);
