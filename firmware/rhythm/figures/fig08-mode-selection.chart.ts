/** JPH0646355B2 Fig. 8: the mode selection subroutine. */

import { act, ask, assign, type Figure, figure, RETURN } from '../../../emulator/flowchart/chart.ts';
import { clear, set } from '../../../emulator/flowchart/registers.ts';
import { lightAlone } from '../../common/panel.chart.ts';
import { CHANNEL_MEMORY, M, PATTERN_MEMORY, type RhythmState } from '../fig05-memory.chart.ts';
import type { RhythmOptions } from '../options.chart.ts';
import { isEventOf, RHYTHM_LEDS } from '../support/controls.chart.ts';

export function modeSelection({ mended }: RhythmOptions): Figure<RhythmState> {
  return figure<RhythmState>('8', 'Mode selection', [
    ask('pms', 'On-event of PMS?', (r) => isEventOf(r, 'PMS'), {
      no: RETURN,
      mark: 'unnumbered',
      about: 'Has the program mode switch just been pressed?',
    }),
    assign('100', 'Invert PRGFLG', 'PRGFLG', (r) => r.PRGFLG ^ 1, {
      about: 'The switch springs back, so the flag remembers the mode, and each press changes it.',
    }),
    ask('102', 'PRGFLG = 1?', (r) => r.PRGFLG === 1, {
      no: '112',
      about: 'Entering program mode prepares an empty pattern. Leaving it has only a light to put out.',
    }),
    act('104', 'Clear RPMEM(M) and PTNNUM(M)', (r) => clear(r, PATTERN_MEMORY), {
      about: "Erases the player's pattern and frees all 16 of its tracks. Programming always starts from nothing.",
    }),
    act('106', 'Clear ICODE, TCTR, RLFLG and VLM', (r) => clear(r, CHANNEL_MEMORY), {
      about:
        'Frees all eight channels and ends any roll. The tone generator is not told, so sounds already struck die away by themselves.',
    }),
    act('108', 'RCODE ← M', set({ RCODE: M }), {
      about: "Selects the player's pattern, so that what is written is played back each time the two bars come round.",
    }),
    mended &&
      act('108a', 'Light LDM alone', (_, io) => lightAlone(io, RHYTHM_LEDS, M), {
        mark: 'mended',
        about: "As printed, the old rhythm's light stays on while M plays. This makes the lights agree with RCODE.",
      }),
    act('110', 'Light PLD', (_, io) => io.setLed('PLD', true), {
      next: RETURN,
      about: 'Shows that the pads now write into the pattern.',
    }),
    act('112', 'Put out PLD', (_, io) => io.setLed('PLD', false), {
      about:
        'Shows that the machine is in play mode. The selected rhythm stays as it is, so a pattern just written plays on.',
    }),
  ]);
}
