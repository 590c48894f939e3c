/** The factory patterns. Position n of the PATTERN selector is `PATTERN_NAMES[n - 1]`. */
export const PATTERN_NAMES = [
  'Fig. 3',
  'Fig. 4',
  'Up',
  'Down',
  'Up and down',
  'Alberti',
  'Prelude',
  'Fingerpicking',
  'Triplets',
  'Swing',
  'Stabs',
  'Octave bass',
  'Harp',
  'Bells',
  'Bossa nova',
  'Pedal point',
] as const;

export type PatternName = (typeof PATTERN_NAMES)[number];
