/** The patterns that are wired into the card's pulse generator (45). The patent names the first five, and gives none. */
import type { Knob } from '../../emulator/board/wiring.ts';
import { type CardRhythm, type CardTrack, CLOCKS_PER_BEAT } from '../../emulator/chips/organ-card/rhythm-generator.ts';
import { type DrumName, instrumentCode } from '../drums/names.ts';

/** The volume of an accent, which balances the kit against the keyboards. */
const ACCENTS = {
  bassDrum: 255,
  snare: 190,
  sideStick: 180,
  closedHat: 110,
  openHat: 80,
  ride: 115,
  claves: 140,
  maracas: 95,
  highBongo: 140,
  lowConga: 140,
  conga: 145,
} as const satisfies Partial<Record<DrumName, number>>;

type CardSound = keyof typeof ACCENTS;

const STROKES: Readonly<Record<string, number>> = { X: 1, x: 0.6, '.': 0 };

/** A grid has a word for each beat, which its letters divide evenly: `X` is an accent, `x` a light stroke. */
function track(sound: CardSound, grid: string): CardTrack {
  const volumes = grid.split(' ').flatMap((beat) =>
    [...beat].flatMap((stroke) => {
      const rest = new Array<number>(CLOCKS_PER_BEAT / beat.length - 1).fill(0);
      return [Math.round(ACCENTS[sound] * STROKES[stroke]), ...rest];
    }),
  );
  return { instrument: instrumentCode(sound), volumes };
}

function rhythm(name: string, grids: Partial<Record<CardSound, string>>): CardRhythm {
  const tracks = Object.entries(grids).map(([sound, grid]) => track(sound as CardSound, grid));
  return { name, metre: tracks[0].volumes.length / CLOCKS_PER_BEAT, tracks };
}

export const CARD_RHYTHMS: readonly CardRhythm[] = [
  rhythm('rock', {
    bassDrum: 'X. .x X. ..',
    snare: '.. X. .. X.',
    closedHat: 'Xx Xx Xx Xx',
  }),
  rhythm('waltz', {
    bassDrum: 'X . .',
    snare: '. x x',
    ride: 'X x x',
  }),
  rhythm('march', {
    bassDrum: 'X... x...',
    snare: '..X. ..Xx',
    openHat: 'X... ....',
  }),
  rhythm('rumba', {
    bassDrum: 'X. .. x. x.',
    claves: 'X. .X .. X.',
    maracas: 'X.xx X.x. X.x. X.x.',
    conga: '.. x. .. XX',
    highBongo: '.x .. .x ..',
  }),
  rhythm('beguine', {
    bassDrum: 'X. .. x. x.',
    sideStick: '.X .x .x .x',
    maracas: 'xX xx xx xx',
    lowConga: '.. .. .. X.',
  }),
  rhythm('swing', {
    bassDrum: 'X.. ... x.. ...',
    ride: 'x.. X.x x.. X.x',
    closedHat: '... X.. ... X..',
  }),
  rhythm('tango', {
    bassDrum: 'X. x. x. x.',
    snare: 'x. x. x. xX',
    openHat: '.. .. .. .X',
  }),
  rhythm('bossa', {
    bassDrum: 'X..x x..x X..x x..x',
    sideStick: 'X..X ..X. ..X. .X..',
    closedHat: 'Xxxx Xxxx Xxxx Xxxx',
  }),
];

export const TEMPO: Knob = { name: 'TMN', min: 30, max: 300, initial: 120, unit: 'beats a minute' };
