import type { Style } from '../style.ts';

/** Driving eighths on the bass and in bare fifths, under a held organ chord. */
// biome-ignore format: the steps line up in columns
export const ROCK: Style = {
  title: 'Rock',
  bass:  { voice: 'Finger bass',    level: 114, program: 35, gate: 0.75 },
  chord: { voice: 'Drawbar organ',  level: 62,  program: 19, gate: 0.8 },
  riff:  { voice: 'Saw lead',       level: 81,  program: 30, gate: 0.5 },
  drumLevel: 0.8,
  main: [
    {
      closedHat:  'Xx Xx Xx Xx',
      snare:      '.. X. .. X.',
      bassDrum:   'X. .. Xx ..',
      chord:      'x- -- -- --',
      bass:       ">1   1     1     1     >1    1     1     1",
      riff:       ">1+5 (1+5) (1+5) >1+5  (1+5) (1+5) >1+5  (1+5)",
    },
    {
      openHat:    '.. .. .. .X',
      closedHat:  'Xx Xx Xx X.',
      snare:      '.. X. .. X.',
      bassDrum:   'X. .x .x .x',
      chord:      'x- -x -- x-',
      bass:       ">1   1     1     >1    -     1     5,    7,",
      riff:       ">1+5 (1+5) (1+5) >5+1' -     (1+5) 1+5   1+5",
    },
  ],
  fills: [
    {
      openHat:    'x. x. .. ..',
      snare:      '.... X... X.xx X.xx',
      bassDrum:   'X. .x x. x.',
      chord:      'x- -- X- X-',
      bass:       ">1   1     1     1     >5,   5,    7,    7,",
      riff:       ">1+5 (1+5) (1+5) (1+5) >1+5  1+5   >1+5  1+5",
    },
    {
      snare:      'X.xx X.x. .... ....',
      highTom:    '.... .... Xxx. ....',
      midTom:     '.... .... ...x Xx..',
      lowTom:     '.... .... .... ..XX',
      bassDrum:   'X. x. x. x.',
      chord:      'X- -- x- --',
      bass:       ">1   -     1     1     >1'   7     5     3",
      riff:       ">1+5 -     -     -     >5+1' -     -     -",
    },
    {
      crash:      'X. .. .. ..',
      snare:      'ox ox xx XX',
      lowTom:     'oo ox xx XX',
      bassDrum:   'X. x. xx XX',
      chord:      'o- o- x- X-',
      bass:       ">1   (1)   (1)   1     1     1     >1    >1",
      riff:       ">1+5 (1+5) (1+5) (1+5) 1+5   1+5   >5+1' >5+1'",
    },
  ],
  ending: [
    {
      openHat:    'X..X ..X. .... ....',
      snare:      'X..X ..X. Xx.. ....',
      highTom:    '.... .... ..Xx ....',
      midTom:     '.... .... .... Xx..',
      lowTom:     '.... .... .... ..Xx',
      bassDrum:   'X..X ..X. x... x...',
      chord:      'X-.X -.X- x--- ----',
      bass:       ">1 - . >1  - . >1 -  1' - 7 -  5 - 5, -",
      riff:       ">1+5 - . >1+5  - . >1+5 -  5+1' - - -  - - - -",
    },
    {
      crash:      'X...',
      snare:      'X...',
      bassDrum:   'X...',
      chord:      'X---',
      bass:       '>1 - - -',
      riff:       ">1+5+1' - - -",
    },
  ],
};
