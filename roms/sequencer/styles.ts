import type { STYLE_NAMES, Style } from './style.ts';
import { BALLAD } from './styles/ballad.ts';
import { BLUES } from './styles/blues.ts';
import { BOSSA } from './styles/bossa.ts';
import { CHA_CHA } from './styles/cha-cha.ts';
import { COUNTRY } from './styles/country.ts';
import { DISCO } from './styles/disco.ts';
import { POP } from './styles/pop.ts';
import { REGGAE } from './styles/reggae.ts';
import { ROCK } from './styles/rock.ts';
import { SWING } from './styles/swing.ts';

export const STYLES: Readonly<Record<(typeof STYLE_NAMES)[number], Style>> = {
  pop: POP,
  rock: ROCK,
  blues: BLUES,
  swing: SWING,
  ballad: BALLAD,
  disco: DISCO,
  bossa: BOSSA,
  reggae: REGGAE,
  country: COUNTRY,
  'cha-cha': CHA_CHA,
};
