import type { Style } from '../style.ts';

/** Ride cymbal and a walking bass. The piano comps a Charleston figure, and the brass comments. */
// biome-ignore format: the steps line up in columns
export const SWING: Style = {
  title: 'Swing',
  swing: true,
  bass:  { voice: 'Upright bass',   level: 125, program: 33, gate: 0.9 },
  chord: { voice: 'Grand piano',    level: 87,  program: 1,  gate: 0.7 },
  riff:  { voice: 'Brass section',  level: 83,  program: 62, gate: 0.7 },
  drumLevel: 1,
  main: [
    {
      ride:       'x. Xx x. Xx',
      closedHat:  '.. x. .. x.',
      bassDrum:   'o. .. o. ..',
      chord:      'x- .X -- ..',
      bass:       ">1  2  3  5",
    },
    {
      ride:       'x. Xx x. Xx',
      closedHat:  '.. x. .. x.',
      sideStick:  '.. .. .. x.',
      snare:      '.. .o .. ..',
      bassDrum:   'o. .. o. ..',
      chord:      '.x -- o. ..',
      bass:       ">1   -   5     -   3     (1)   5,    -",
      riff:       ".    .   .     .   .     3+5+1' -    .",
    },
  ],
  fills: [
    {
      ride:       'x. Xx x. ..',
      closedHat:  '.. x. .. x.',
      snare:      '.. .o .x oX',
      bassDrum:   'o. .. o. x.',
      chord:      'x- .x .x -x',
      bass:       ">1  3  5  5,",
      riff:       ".    .   3+5   5+1' .    5+1'  -     >5+3'",
    },
    {
      ride:       'x. Xx .. ..',
      closedHat:  '.. x. .. x.',
      snare:      '... ..o Xoo ...',
      highTom:    '... ... ... xo.',
      lowTom:     '... ... ... ..x',
      bassDrum:   'o. .. x. ..',
      chord:      'x- .x -- x.',
      bass:       ">1'  6  5  3",
      riff:       "3' - 1'  6 - 5  >1' 6 5  3 - 5",
    },
    {
      openHat:    'X. .. X. ..',
      closedHat:  '.. xo .. x.',
      snare:      'x. .x .. .X',
      bassDrum:   'x. .x .. .x',
      chord:      'X. .X -- .X',
      bass:       ">1   .   .     >1  -     3     5     5,",
      riff:       ">3+5+1' . .    >3+5+1' - -     .     >5+1'+3'",
    },
  ],
  ending: [
    {
      ride:       'x. Xx .. ..',
      closedHat:  '.. x. .. x.',
      snare:      '... ... x.. oox',
      bassDrum:   'o. .. x. ..',
      chord:      'x- .x x. x.',
      bass:       ">1'  6  5  5,",
      riff:       "1+3  .   3+5   5+1' >1'+3' .   5+1'  .",
    },
    {
      crash:      'x...',
      ride:       'X...',
      bassDrum:   'x...',
      chord:      'X---',
      bass:       '>1 - - -',
      riff:       ">3+5+1' - - -",
    },
  ],
};
