import type { STYLE_NAMES } from '../../firmware/sequencer/wiring.ts';
import type { Style } from './style.ts';
import { POP } from './styles/pop.ts';

export const STYLES: Readonly<Record<(typeof STYLE_NAMES)[number], Style>> = {
  pop: POP,
  rock: { ...POP, title: 'Rock' },
  blues: { ...POP, title: 'Blues' },
  swing: { ...POP, title: 'Swing' },
  ballad: { ...POP, title: 'Ballad' },
  disco: { ...POP, title: 'Disco' },
  bossa: { ...POP, title: 'Bossa nova' },
  reggae: { ...POP, title: 'Reggae' },
  country: { ...POP, title: 'Country' },
  'cha-cha': { ...POP, title: 'Cha-cha' },
};
