/** The factory rhythms, by rhythm code from 1. */
export const RHYTHM_NAMES = [
  'Carnival',
  'Rock',
  'Disco',
  'Funk',
  'Ballad',
  'Reggae',
  'Swing',
  'March',
  'Waltz',
  'Tango',
  'Cha-cha',
  'Rumba',
  'Beguine',
  'Bossa nova',
  'Samba',
  'Fig. 4',
] as const;

export type RhythmName = (typeof RHYTHM_NAMES)[number];
