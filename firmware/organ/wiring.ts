import type { Wiring } from '../../emulator/board/wiring.ts';
import { selector } from '../../emulator/board/wiring.ts';
import { INPUT_SWITCHES, S14_POSITIONS, TEMPO_LAMP } from '../../emulator/chips/organ-card.ts';
import { CARD_RHYTHMS, TEMPO } from '../../roms/organ/rhythms.ts';

/** The controls of JPS6232793B2 Fig. 1. Of the lamps, the patent has only the tempo display (50). */
export const organWiring: Wiring = {
  name: 'organ',
  switches: [...INPUT_SWITCHES, 'START'],
  knobs: [
    selector('S14', S14_POSITIONS),
    selector(
      'RHYTHM',
      CARD_RHYTHMS.map(({ name }) => name),
    ),
    TEMPO,
    { name: 'EXP', min: 0, max: 127, initial: 127 },
  ],
  // The card lights the last itself, so it is past the one latch that the firmware writes.
  leds: ['RECORD', 'PLAY', 'BARS', 'BEATS', 'FULL', 'FADE', null, null, TEMPO_LAMP],
  options: [
    {
      name: 'same-key',
      values: ['struck', 'tied'],
      meaning: 'Whether a key that stays on its channel from one stored chord to the next sounds anew',
    },
  ],
  card: { rhythms: CARD_RHYTHMS },
};
