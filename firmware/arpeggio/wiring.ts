import { selector, type Wiring } from '../../emulator/board/wiring.ts';
import { VOICE_NAMES } from '../../roms/voices/names.ts';

export const FACTORY_PATTERN_COUNT = 16;

const PATTERN_NUMBERS = Array.from({ length: FACTORY_PATTERN_COUNT }, (_, index) => `${index + 1}`);

/** The input operation section (5) of JP5141012B2 Fig. 1. The patent names no controls, so these are ours. */
export const arpeggioWiring: Wiring = {
  name: 'arpeggio',
  switches: ['HOLD'],
  knobs: [
    selector('RULE', ['first', 'second', 'conventional', 'off']),
    selector('TYPE', ['A', 'B']),
    selector('ORDER', ['low', 'high', 'pressed']),
    selector('PATTERN', [...PATTERN_NUMBERS, 'user'], 1),
    { name: 'TMN', min: 30, max: 300, initial: 120, unit: 'beats a minute' },
    { name: 'VOICE', min: 1, max: VOICE_NAMES.length, initial: 1 },
    // The arpeggio key range, as MIDI keys. Keys outside it play as they are.
    { name: 'LOWEST', min: 0, max: 127, initial: 0 },
    { name: 'HIGHEST', min: 0, max: 127, initial: 127 },
  ],
  leds: ['HOLD'],
  options: [
    {
      name: 'keep',
      values: ['1', '1-2', 'none'],
      meaning: 'The key numbers whose notes the first rule never replaces',
    },
    {
      name: 'extra-key',
      values: ['highest', 'first', 'spread'],
      meaning: 'The key number that the second rule gives the extra notes; or deal them out, from the highest down',
    },
    {
      name: 'extras',
      values: ['all', 'first-two', 'last'],
      meaning: 'Which of the extra notes the second rule plays',
    },
  ],
};
