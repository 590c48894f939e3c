import type { Style } from '../style.ts';

/** A one drop in half time: the drums land on beat 3, the guitar chops on 2 and 4, and the organ bubbles around it. */
// biome-ignore format: the steps line up in columns
export const REGGAE: Style = {
  title: 'Reggae',
  swing: true,
  bass:  { voice: 'Hollow bass',    level: 127, program: 34, gate: 0.8 },
  chord: { voice: 'Steel guitar',   level: 87,  program: 28, gate: 0.5 },
  riff:  { voice: 'Drawbar organ',  level: 86,  program: 17, gate: 0.6 },
  drumLevel: 1,
  main: [
    {
      closedHat:  'xo Xo xo Xo',
      sideStick:  '.. .. X. ..',
      bassDrum:   '.. .. X. ..',
      chord:      '.. X. .. X.',
      bass:       ">1  -     .   1     3   -     5   .",
      riff:       ".   (1+5) .   (1+5) .   (1+5) .   (1+5)",
    },
    {
      openHat:    '.. .. .. .x',
      closedHat:  'xo Xo xo X.',
      sideStick:  '.. .. X. .o',
      bassDrum:   '.. .. X. ..',
      chord:      '.. Xo .. Xo',
      bass:       ">1  1     .   5,    1   -     .   .",
      riff:       ".   (1+5) .   (1+5) .   (3+5) 5+1' (3+5)",
    },
  ],
  fills: [
    {
      closedHat:  'xo Xo .. ..',
      highTimbale:'... ... X.x xxX',
      bassDrum:   '.. .. X. ..',
      chord:      '.. X. .. X.',
      bass:       ">1  -     .   1     5   3     1   5,",
      riff:       ".   (1+5) .   (1+5) 5+1' -    -   .",
    },
    {
      closedHat:  'x. X. x. ..',
      snare:      '... ..o X.. ...',
      highTom:    '... ... ..x x..',
      lowTom:     '... ... ... .xX',
      bassDrum:   'x. .. X. ..',
      chord:      '.. Xo .. Xo',
      bass:       ">1  1     3   5     1'  -     5   3",
      riff:       "1   1     3   5     1'  -     5   3",
    },
    {
      vibraslap:  'X...',
      highTimbale:'X.. ..x .x. ...',
      lowTimbale: '... ... x.x x.X',
      bassDrum:   'XxXx',
      chord:      'X. X. X. Xx',
      bass:       ">1  .     1   .     1   .     5,  5,",
      riff:       "5+3' -    -   (5+1') .  (5+1') .  5+1'",
    },
  ],
  ending: [
    {
      closedHat:  'xo Xo x. ..',
      highTimbale:'... ... X.. xx.',
      lowTimbale: '... ... ... ..X',
      bassDrum:   '.. .. X. ..',
      chord:      '.. X. .. X.',
      bass:       ">1' 1'    5   5     3   3     5,  5,",
      riff:       "1'  1'    5   5     3   3     5   5",
    },
    {
      crash:      'x...',
      sideStick:  'X...',
      bassDrum:   'X...',
      chord:      'X---',
      bass:       '>1 - - -',
      riff:       "1+5+1' - - -",
    },
  ],
};
