import type { Style } from '../style.ts';

/** A shuffle. The piano rocks between fifth and sixth over a boogie bass, and the organ answers. */
// biome-ignore format: the steps line up in columns
export const BLUES: Style = {
  title: 'Blues',
  swing: true,
  bass:  { voice: 'Finger bass',    level: 116, program: 34, gate: 0.8 },
  chord: { voice: 'Jazz organ',     level: 75,  program: 18, gate: 0.7 },
  riff:  { voice: 'Grand piano',    level: 78,  program: 1,  gate: 0.7 },
  drumLevel: 0.8,
  main: [
    {
      closedHat:  'Xo Xo Xo Xo',
      snare:      '.. X. .o X.',
      bassDrum:   'X. .x X. ..',
      chord:      'x- .X .. o.',
      bass:       ">1   (1)   3     (3)   5     (5)   6     (5)",
      riff:       "1+5  (1+5) >1+6  (1+5) 1+5   (1+5) >1+6  (1+5)",
    },
    {
      closedHat:  'Xo Xo Xo X.',
      openHat:    '.. .. .. .x',
      snare:      '.. X. .o Xo',
      bassDrum:   'X. .x X. ..',
      chord:      '.x -- .o x.',
      bass:       ">1   (1)   3     (5)   1'    (6)   5     (3)",
      riff:       "1+5  (1+5) >1+6  (1+5) 1+7   (1+7) >1+6  (1+5)",
    },
  ],
  fills: [
    {
      closedHat:  'Xo Xo .. ..',
      snare:      '... X.. Xox Xxx',
      bassDrum:   'X. .x x. x.',
      chord:      'x-- ..x xox Xxx',
      bass:       ">1   (1)   3     (3)   5     5     5,    5,",
      riff:       "1+5  (1+5) >1+6  (1+5) 1+7   -     1+5   -",
    },
    {
      closedHat:  'X. X. .. ..',
      snare:      '... X.o Xxx ...',
      highTom:    '... ... ... X..',
      midTom:     '... ... ... .x.',
      lowTom:     '... ... ... ..X',
      bassDrum:   'X. .x x. x.',
      chord:      'x- -- x- --',
      bass:       ">1'  7  5  3",
      riff:       ">3' 1' 5  >1' 5 3  >7 5 3  >5 3 1",
    },
    {
      crash:      'x. .. .. ..',
      snare:      'X.. ooo xxx XXX',
      lowTom:     '... ooo xxx XXX',
      bassDrum:   'X. x. x. X.',
      chord:      'X.. ooo xxx XXX',
      bass:       ">1 - .  (1) (1) (1)  3 3 3  >5 >5 >5",
      riff:       ">5+1' . .  (5+1') (5+1') (5+1')  5+1' 5+1' 5+1'  >5+3' >5+3' >5+3'",
    },
  ],
  ending: [
    {
      closedHat:  'X. x. x. x.',
      snare:      'X.. ... ..o xxX',
      bassDrum:   'X. .. .. x.',
      chord:      'X. .. .. .x',
      bass:       ">1   .     1     3     5     6     5     5,",
      riff:       ">5+1' .    1     3     5     6     5     7",
    },
    {
      crash:      'X...',
      bassDrum:   'X...',
      chord:      'X---',
      bass:       '>1 - - -',
      riff:       ">3+7+3' - - -",
    },
  ],
};
