/** The arpeggio pattern memory (PM). notation.ts explains the steps. */

import { PATTERN_NAMES, type PatternName } from './names.ts';
import { type PatternPart, parseParts } from './notation.ts';
import type { ArpeggioPattern } from './pattern/bytes.ts';

const PARTS: Readonly<Record<PatternName, readonly PatternPart[]>> = {
  // The text gives three key numbers, one bar of eighths and octave shifts. The order of the notes is ours.
  'Fig. 3': [{ stepsPerBeat: 2, gate: 0.9, steps: ">1 2 3 1' >2' 3' 2' 1'" }],
  // Each bar reads out one row of the tables.
  'Fig. 4': [{ stepsPerBeat: 2, gate: 0.9, steps: '>1 2 3 4 5 - - .' }],
  Up: [{ stepsPerBeat: 4, gate: 0.75, steps: ">1 2 3 4  1' 2' 3' 4'  >1 2 3 4  1' 2' 3' 4'" }],
  Down: [{ stepsPerBeat: 4, gate: 0.75, steps: ">4' 3' 2' 1'  4 3 2 1  >4' 3' 2' 1'  4 3 2 1" }],
  'Up and down': [{ stepsPerBeat: 3, gate: 0.9, steps: ">1 2 3  1' 2' 3'  >1'' 3' 2'  1' 3 2" }],
  Alberti: [{ stepsPerBeat: 4, gate: 0.95, steps: '>1 (3) 2 (3)  1 (3) 2 (3)  >1 (3) 2 (3)  1 (3) 2 (3)' }],
  // The figure of the first prelude in Bach's Well-Tempered Clavier.
  Prelude: [
    { stepsPerBeat: 4, gate: 0.9, steps: '1 - - -  - - - -  1 - - -  - - - -' },
    { stepsPerBeat: 4, gate: 0.9, steps: '. 2 - -  - - - -  . 2 - -  - - - -' },
    { stepsPerBeat: 4, gate: 0.95, steps: '. . 3 4  5 (3) (4) (5)  . . 3 4  5 (3) (4) (5)' },
  ],
  // The thumb keeps the beat, and the fingers fall between.
  Fingerpicking: [
    { stepsPerBeat: 2, gate: 1.8, steps: '>1, . 2  . 3, . 2 . | >1, . 2 . 3, . 2 .' },
    { stepsPerBeat: 2, gate: 2.5, steps: ' 4  . .  3 .  4 . . |  .  4 . 3 .  4 . (3)' },
  ],
  Triplets: [
    { stepsPerBeat: 3, gate: 1.5, steps: '1 (2) (3)  1 (2) (3)  1 (2) (3)  1 (2) (3)' },
    { stepsPerBeat: 1, gate: 0.95, steps: '>1, - - -' },
  ],
  Swing: [{ stepsPerBeat: 2, gate: 0.6, swing: 1 / 3, steps: "1 >2 3 >4 1' >4 - 3 | 2 >3 4 >2' - 1' (4) >2" }],
  Stabs: [
    { stepsPerBeat: 4, gate: 0.6, steps: '>1+2+3 . . 1+2+3  . . >1+2+3 .  . . 1+2+3 .  >1+2+3 - . .' },
    { stepsPerBeat: 2, gate: 0.5, steps: '>1, . 1, . >1, . . 1,' },
  ],
  'Octave bass': [
    { stepsPerBeat: 4, gate: 0.6, steps: '>1,, . 1, (1,)  >1,, . 1, (1,)  >1,, . 1, (1,)  >2,, . 2, (2,)' },
  ],
  Harp: [
    {
      stepsPerBeat: 6,
      gate: 5,
      steps: `>1, (2,) (3,) (4,) (5,) (6,)  1 (2) (3) (4) (5) (6)  1' 2' 3' 4' 5' >6'  - - - . . . |
              >6' 5' 4' 3' 2' 1'  6 (5) (4) (3) (2) (1)  6, (5,) (4,) (3,) (2,) 1,  . . . . . .`,
    },
  ],
  // The last notes ring on into the first.
  Bells: [{ stepsPerBeat: 2, gate: 5, steps: ">1 . 4 2' . 5 (3') . | >2 . 5 3' . 1' (4) (5')" }],
  'Bossa nova': [
    { stepsPerBeat: 2, gate: 0.9, steps: '>1, - - (3,) 3, - - (1,) | >1, - - (3,) 3, - - (1,)' },
    { stepsPerBeat: 2, gate: 0.7, steps: '2+3+4 - . 2+3+4 . . 2+3+4 - | . . 2+3+4 . . 2+3+4 - .' },
  ],
  'Pedal point': [{ stepsPerBeat: 4, gate: 0.7, steps: '>6 (1) 5 (1)  4 (1) >5 (1)  4 (1) 3 (1)  >4 (1) 3 2' }],
};

/** Pattern n is `FACTORY_PATTERNS[n - 1]`. */
export const FACTORY_PATTERNS: readonly ArpeggioPattern[] = PATTERN_NAMES.map((name) => parseParts(name, PARTS[name]));
