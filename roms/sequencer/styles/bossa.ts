import type { Style } from '../style.ts';

/** The two-bar bossa clave on the rim, root and fifth in the bass, and a guitar that plays across both. */
// biome-ignore format: the steps line up in columns
export const BOSSA: Style = {
  title: 'Bossa nova',
  bass:  { voice: 'Upright bass',   level: 127, program: 33, gate: 0.9 },
  chord: { voice: 'Nylon guitar',   level: 83,  program: 25, gate: 0.7 },
  riff:  { voice: 'Vibraphone',     level: 89,  program: 12, gate: 1.5 },
  drumLevel: 1,
  main: [
    {
      maracas:    'xo xo xo xo',
      closedHat:  '.. o. .. o.',
      sideStick:  'x. .x .. x.',
      bassDrum:   'x. .o x. .o',
      chord:      'x- x- .x -o',
      bass:       ">1  -   -   (1) 5,  -   -   (5,)",
    },
    {
      maracas:    'xo xo xo xo',
      closedHat:  '.. o. .. o.',
      sideStick:  '.. x. .x ..',
      bassDrum:   'x. .o x. .o',
      chord:      '.x -x -. x-',
      bass:       ">1  -   -   (1) 5,  -   -   (5,)",
      riff:       ".   .   .   .   .   (7+3') - -",
    },
  ],
  fills: [
    {
      maracas:    'xo xo xo xo',
      sideStick:  'x. .x .x xX',
      bassDrum:   'x. .o x. .o',
      chord:      'x- .x -x -x',
      bass:       ">1  -   -   (1) 5   -   5,  -",
      riff:       ".   3   5   7   3'  7   5   -",
    },
    {
      maracas:    'xo xo xo xo',
      sideStick:  'x. .x .. ..',
      conga:      '.... .... x.ox ....',
      lowConga:   '.... .... .... x.xx',
      bassDrum:   'x. .o x. .o',
      chord:      'x- x- x- -x',
      bass:       ">1  -   -   (5) 1'  5   3   5,",
      riff:       "5+3' -  -   3+7 -   -   1+5 -",
    },
    {
      maracas:    'xoox ooxo xoox ooXo',
      triangle:   'x. .. .. ..',
      sideStick:  'x..x ..x. x..x ..X.',
      bassDrum:   'x. .o x. .x',
      chord:      'x-.x -.x- x-.x -.X-',
      bass:       ">1 - . 1  - . 1 -  5 - . 5  - . 5, -",
      riff:       ". . . .  . . . .  3+5 - - 5+7  - - 7+3' -",
    },
  ],
  ending: [
    {
      maracas:    'xo xo xo x.',
      sideStick:  'x. .x .. x.',
      bassDrum:   'x. .o x. ..',
      chord:      'x- .x -. x-',
      bass:       ">1  -   -   (1) 5   -   5,  -",
      riff:       ".   3'  7   5   3   5   7   -",
    },
    {
      ride:       'X...',
      crash:      'o...',
      bassDrum:   'x...',
      chord:      'X---',
      bass:       '>1 - - -',
      riff:       "5+7+3' - - -",
    },
  ],
};
