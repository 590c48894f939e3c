import type { Style } from '../style.ts';

/** Straight eighths. Bass drum and bass share a dotted figure, and a guitar picks through the chord. */
// biome-ignore format: the steps line up in columns
export const POP: Style = {
  title: 'Pop',
  bass:  { voice: 'Finger bass',    level: 121, program: 34, gate: 0.8 },
  chord: { voice: 'Electric piano', level: 70,  program: 6,  gate: 0.9 },
  riff:  { voice: 'Steel guitar',   level: 84,  program: 26, gate: 2 },
  drumLevel: 0.75,
  main: [
    {
      closedHat:  'Xx Xx Xx Xx',
      snare:      '.. X. .. X.',
      bassDrum:   'X. .x X. ..',
      chord:      'x- -x -- o-',
      bass:       ">1  -   .   1   1   -   .   5,",
      riff:       "1   (5) 1'  (5) 3'  (5) 1'  (5)",
    },
    {
      openHat:    '.. .. .. .x',
      closedHat:  'Xx Xx Xx X.',
      snare:      '.. X. .. X.',
      bassDrum:   'X. .x Xx ..',
      chord:      'x- -x -o -o',
      bass:       ">1  -   .   1   1   1   5,  (7,)",
      riff:       "1   (5) 1'  3'  -   (1') 5  (3)",
    },
  ],
  fills: [
    {
      closedHat:  'X.x. X.x. X.x. ....',
      snare:      '.... X... ..x. X.xx',
      bassDrum:   'X... ..x. X... ....',
      chord:      'x- -x -- x-',
      bass:       ">1  -   .   1   1   -   5,  5,",
      riff:       "1   3   5   1'  3'  1'  5   3",
    },
    {
      closedHat:  'X.x. X.x. .... ....',
      snare:      '.... X..o Xx.. ....',
      highTom:    '.... .... ..Xx ....',
      midTom:     '.... .... .... Xx..',
      lowTom:     '.... .... .... ..Xx',
      bassDrum:   'X... ..x. x... x...',
      chord:      'x- -x X- --',
      bass:       ">1  -   .   1   >1' 5   3   1",
      riff:       "1   (5) 1'  (5) 3'  -   -   -",
    },
    {
      crash:      'x... .... .... ....',
      snare:      'X..X ..X. ..ox xxXX',
      bassDrum:   'X..X ..X. .... x...',
      chord:      'X-.X -.X- ---- ....',
      bass:       ">1 - . >1  - . >1 -  - - . .  5, - 7, -",
      riff:       "5+1' . . 5+1'  . . 5+3' -  - - . .  . . . .",
    },
  ],
  ending: [
    {
      closedHat:  'X.x. X.x. .... ....',
      snare:      '.... X... X... ....',
      highTom:    '.... .... ..xx ....',
      midTom:     '.... .... .... X...',
      lowTom:     '.... .... .... ..X.',
      bassDrum:   'X... ..x. X... x...',
      chord:      'x- -x -- xx',
      bass:       ">1  -   .   1   1'  5   3   5,",
      riff:       "3'  1'  5   1'  5   3   5   2'",
    },
    {
      crash:      'X...',
      bassDrum:   'X...',
      chord:      'X---',
      bass:       '>1 - - -',
      riff:       "1+5+1' - - -",
    },
  ],
};
