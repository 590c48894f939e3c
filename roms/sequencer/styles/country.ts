import type { Style } from '../style.ts';

/** Boom and chick: root and fifth on the beat, a strum and the snare between, and a banjo's forward roll. */
// biome-ignore format: the steps line up in columns
export const COUNTRY: Style = {
  title: 'Country',
  bass:  { voice: 'Upright bass',   level: 123, program: 33, gate: 0.75 },
  chord: { voice: 'Steel guitar',   level: 78,  program: 26, gate: 0.8 },
  riff:  { voice: 'Banjo',          level: 76,  program: 106, gate: 2 },
  drumLevel: 0.75,
  main: [
    {
      closedHat:  'x. x. x. x.',
      snare:      '..x. ..xo ..x. ..xo',
      bassDrum:   'XxXx',
      chord:      '.x .x .x .x',
      bass:       ">1  5,  >1  5,",
      riff:       "1 (5) (1') 3  (5) (1') 1 (5)  3 (5) (1') 3  (5) (1') 5 .",
    },
    {
      closedHat:  'x. x. x. x.',
      snare:      '..x. ..xo ..x. o.xo',
      bassDrum:   'XxXx',
      chord:      '..x- ..xo ..x- ..xo',
      bass:       ">1  -   5,  -   >1  -   5,  (6,)",
      riff:       "1 (5) (1') 3  (5) (1') 1 (5)  3' (1') (5) 1'  (5) (3) 5 .",
    },
  ],
  fills: [
    {
      closedHat:  'x. x. .. ..',
      snare:      '..x. ..xo XooX ooXo',
      bassDrum:   'XxXx',
      chord:      '.x .x x. x.',
      bass:       ">1  -   5,  -   >1  5,  6,  7,",
      riff:       "1 (5) (1') 3  (5) (1') 1 (5)  1 (2) 3 5  (6) 5 1' .",
    },
    {
      closedHat:  'x. x. x. x.',
      woodBlock:  'X.xx X.xx X.xx X.X.',
      bassDrum:   'XxXx',
      chord:      '.x .x .x .x',
      bass:       ">1  -   3   -   5   3   (2) 1",
      riff:       ">3' (2') 1' (6)  5 (6) 1' (5)  >1' (6) 5 (3)  5 (3) 1 .",
    },
    {
      snare:      'X... X... X.oo xxXX',
      openHat:    'x. x. x. ..',
      bassDrum:   'XXXx',
      chord:      'X. X. X- x-',
      bass:       ">1  .   >1  .   >1  -   5,  6,",
      riff:       ">5+1' . . .  >5+1' . . .  >5+3' . (1) (3)  5 1' 3' 1'",
    },
  ],
  ending: [
    {
      closedHat:  'x. x. x. ..',
      snare:      'x.oo x.x. .... X...',
      bassDrum:   'Xx.X',
      chord:      'x. x. .. X.',
      bass:       ">1  -   5,  6,  5,  .   >5, -",
      riff:       ">1' . 5 5  6 . 5 .  . . . .  >5 . 7 .",
    },
    {
      crash:      'x...',
      snare:      'x...',
      bassDrum:   'X...',
      chord:      'X---',
      bass:       '>1 - - -',
      riff:       ">3+5+1' - - -",
    },
  ],
};
