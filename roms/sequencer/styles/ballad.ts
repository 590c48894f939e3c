import type { Style } from '../style.ts';

/** Half time, so that it is slow at 120: held strings, a broken chord on the piano, and the stick on beat 3. */
// biome-ignore format: the steps line up in columns
export const BALLAD: Style = {
  title: 'Ballad',
  bass:  { voice: 'Fretless bass',  level: 117, program: 36, gate: 1 },
  chord: { voice: 'String section', level: 67,  program: 49, gate: 1 },
  riff:  { voice: 'Grand piano',    level: 91,  program: 1,  gate: 3 },
  drumLevel: 1,
  main: [
    {
      closedHat:  'xo xo xo xo',
      sideStick:  '.. .. X. ..',
      bassDrum:   'x. .. .. .o',
      chord:      'x- -- -- --',
      bass:       "1   -   -   -   -   -   -   (1)",
      riff:       "1   (5) 1'  (5) 3'  (1') (5) (1')",
    },
    {
      openHat:    '.. .. .. o.',
      closedHat:  'xo xo xo ..',
      tambourine: '.. .. x. ..',
      sideStick:  '.. .. X. ..',
      bassDrum:   'x. .o .. ..',
      chord:      'x- -- -- --',
      bass:       "1   -   -   (1) -   -   (5,) -",
      riff:       "1   (5) 1'  3'  -   (1') 5  (3)",
    },
  ],
  fills: [
    {
      triangle:   'x. .. .. ..',
      closedHat:  'xo xo x. ..',
      sideStick:  '.. .. X. xx',
      bassDrum:   'x. .o .. o.',
      chord:      'x- -- x- --',
      bass:       "1   -   -   -   5   -   5,  -",
      riff:       "1   (3) 5   (1') 3' (1') 5  (3)",
    },
    {
      closedHat:  'xo xo .. ..',
      snare:      '.... .... x..o ....',
      highTom:    '.... .... .... xo..',
      lowTom:     '.... .... .... ..x.',
      bassDrum:   'x. .o .. ..',
      chord:      'x- -- x- --',
      bass:       "1   -   -   (1) 1'  -   5   3",
      riff:       "3+1' -  (5) (1') 5+3' - 3+1' -",
    },
    {
      ride:       'x... x... oooo xxxX',
      midTom:     '.. .. .. x.',
      lowTom:     '.. .. .. .x',
      bassDrum:   'x. .. o. ..',
      chord:      'o- -- x- X-',
      bass:       "1   -   -   -   1   -   5,  -",
      riff:       "1 - (5) -  (1') - (5) -  (1) (3) (5) (1')  5 1' 3' >5'",
    },
  ],
  ending: [
    {
      closedHat:  'xo xo .. ..',
      ride:       '.. .. x. o.',
      sideStick:  '.. .. x. ..',
      bassDrum:   'x. .. .. o.',
      chord:      'x- -- o- --',
      bass:       "1   -   -   -   5   -   5,  -",
      riff:       "3'  (1') 5  (3) 1'  (5) 3   (5)",
    },
    {
      crash:      'o. .. .. ..',
      triangle:   '.. x. .. ..',
      bassDrum:   'x. .. .. ..',
      chord:      'x- -- -- --',
      bass:       '1 - - -',
      riff:       "1 5 1' 3'  (1'') - - -  - - - -  - - - -",
    },
  ],
};
