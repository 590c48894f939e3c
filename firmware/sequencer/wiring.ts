import type { Wiring } from '../../emulator/board/wiring.ts';
import { STYLE_NAMES } from '../../roms/sequencer/style.ts';
import { VOICE_NAMES } from '../../roms/voices/names.ts';

/** Keys from here up play the melody. Those below name the chord. */
export const FIRST_MELODY_KEY = 60;

/** The switch group (22) of JPH07104668B2 Fig. 1. The knobs and the LEDs are ours. */
export const sequencerWiring: Wiring = {
  name: 'sequencer',
  switches: ['SS', 'SE', 'REC', 'IF1', 'IF2', 'IF3', 'SEQ1', 'SEQ2', 'SEQ3'],
  knobs: [
    { name: 'STYLE', min: 1, max: STYLE_NAMES.length, initial: 1, positions: STYLE_NAMES },
    { name: 'TMN', min: 30, max: 300, initial: 120, unit: 'beats a minute' },
    { name: 'VOICE', min: 1, max: VOICE_NAMES.length, initial: 1 },
  ],
  leds: ['IF1', 'IF2', 'IF3', 'SS', 'SE', 'REC', 'FULL', null, 'SEQ1', 'SEQ2', 'SEQ3', 'TLD1', 'TLD2', 'TLD3', 'TLD4'],
  options: [
    {
      name: 'style-from',
      values: ['panel', 'sequence'],
      meaning: 'Whether a sequence records the style and plays it back (modification 1)',
    },
    {
      name: 'break-bars',
      values: ['1', '2', '4'],
      meaning: 'The bars for which a break waits for a fill (modification 4)',
    },
    {
      name: 'switch-beat',
      values: ['1', '2', '3', 'none'],
      meaning: 'The last beat in which a SEQ switch counts as late for this bar (modification 5)',
    },
    {
      name: 'repeat-bar',
      values: ['1', '2', '3', '5'],
      meaning: 'The bar to which a sequence returns when it repeats (modification 7)',
    },
  ],
};

/** The values of MODE. */
export const Mode = { Normal: 0, Standby: 1, Run: 2, Break: 3, Ending: 4 } as const;
export const MODE_NAMES = ['Normal', 'Synchro standby', 'Run', 'Break', 'Ending'];

/** The values of SEQMOD. */
export const Sequencer = { Off: 0, Play: 1, Record: 2 } as const;

export const CLOCKS_PER_BAR = 32;
export const CLOCKS_PER_BEAT = 8;
