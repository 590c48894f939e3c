import { selector, type Wiring } from '../../emulator/board/wiring.ts';
import { organCard } from '../../emulator/chips/organ-card/card.ts';
import { CARD_MODES } from '../../emulator/chips/organ-card/control-logic.ts';
import { CARD_RHYTHMS, TEMPO } from '../../roms/organ/rhythms.ts';

export const INPUT_SWITCHES: readonly string[] = Array.from({ length: 14 }, (_, code) => `S${code}`);

/** The controls of JPS6232793B2 Fig. 1. Of the lamps, the patent has only the tempo display (50). */
export const organWiring: Wiring = {
  name: 'organ',
  switches: [...INPUT_SWITCHES, 'START'],
  knobs: [
    selector('S14', CARD_MODES),
    selector(
      'RHYTHM',
      CARD_RHYTHMS.map(({ name }) => name),
    ),
    TEMPO,
    { name: 'EXP', min: 0, max: 127, initial: 127 },
  ],
  // The card lights the last itself, so it is past the one latch that the firmware writes.
  leds: ['RECORD', 'PLAY', 'BARS', 'BEATS', 'FULL', 'FADE', null, null, 'TEMPO'],
  options: [
    {
      name: 'same-key',
      values: ['struck', 'tied'],
      meaning: 'Whether a key that stays on its channel from one stored chord to the next sounds anew',
    },
  ],
  expansion: organCard(
    {
      inputSwitches: INPUT_SWITCHES,
      start: 'START',
      mode: 'S14',
      rhythm: 'RHYTHM',
      tempo: TEMPO.name,
      expression: 'EXP',
      tempoLamp: 'TEMPO',
    },
    CARD_RHYTHMS,
  ),
};
