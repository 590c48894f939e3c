import type { Style } from '../style.ts';

/** Cowbell on the beat, guiro and conga between, and a piano that steps "four-and-one" with the dancers. */
// biome-ignore format: the steps line up in columns
export const CHA_CHA: Style = {
  title: 'Cha-cha',
  bass:  { voice: 'Finger bass',    level: 119, program: 33, gate: 0.8 },
  chord: { voice: 'Grand piano',    level: 82,  program: 1,  gate: 0.6 },
  riff:  { voice: 'Brass section',  level: 83,  program: 62, gate: 0.6 },
  drumLevel: 0.9,
  main: [
    {
      cowbell:    'XxXx',
      guiro:      'X. oo X. oo',
      muteConga:  '.. X. .. ..',
      conga:      '.. .. .. xx',
      bassDrum:   'x. .o .. ..',
      chord:      'X. x. .o xx',
      bass:       ">1  -   .   3   5   -   5,  -",
    },
    {
      cowbell:    'XxXx',
      guiro:      'X. oo X. oo',
      muteConga:  '.. X. .. ..',
      conga:      '.. .. .. x.',
      lowConga:   '.. .. .o .x',
      bassDrum:   'x. .o .. ..',
      chord:      'X. .x .x xx',
      bass:       ">1  -   .   1   5   -   1'  5",
      riff:       ".   .   .   .   .   .   3+5+1' 3+5+1'",
    },
  ],
  fills: [
    {
      cowbell:    'XxXx',
      guiro:      'X. oo .. ..',
      highTimbale:'.... .... X.xx ....',
      lowTimbale: '.... .... .... X.X.',
      bassDrum:   'x. .o .. xx',
      chord:      'X. x. x. XX',
      bass:       ">1  -   .   3   5   -   5,  5,",
      riff:       ".   3+5 .   5+1' .  .   >5+3' >5+3'",
    },
    {
      cowbell:    'XxXx',
      highBongo:  'X.xx .x.. Xx.x ....',
      lowBongo:   '.... x.x. ..x. XxXx',
      bassDrum:   'x. .o .. x.',
      chord:      'X. .x .x .x',
      bass:       ">1  -   .   1   1'  5   3   5,",
      riff:       ">3' 1'  5   1'  >3' 1'  5   3",
    },
    {
      vibraslap:  'X...',
      cowbell:    'X. XX X. ..',
      highTimbale:'X... x.x. X..o xxX.',
      lowTimbale: '.... .... .... ...X',
      bassDrum:   'X. xx X. ..',
      chord:      'X. xx X. .x',
      bass:       ">1  .   1   1   >1  .   5,  -",
      riff:       ">3+5+1' . 3+5+1' 3+5+1' >5+1'+3' - . .",
    },
  ],
  ending: [
    {
      cowbell:    'X. x. X. XX',
      guiro:      'X. oo X. ..',
      highTimbale:'.... ..xx X... X.X.',
      bassDrum:   'x. .o .. XX',
      chord:      'X. x. x. XX',
      bass:       ">1  -   3   -   5   .   >5, >5,",
      riff:       "1+3 .   3+5 .   5+1' .  >5+3' >5+3'",
    },
    {
      crash:      'x...',
      cowbell:    'X...',
      lowTimbale: 'X...',
      bassDrum:   'X...',
      chord:      'X---',
      bass:       '>1 - - -',
      riff:       ">5+1'+3' - - -",
    },
  ],
};
