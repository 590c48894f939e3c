import type { ChordChart } from './chord-chart.ts';

/** What SEQ1 to SEQ3 hold at first. The first two close on a dominant, which leads back or on to the next. */
export const FACTORY_SEQUENCES: readonly ChordChart[] = [
  {
    style: 'pop',
    bars: `| Gsus4+fill1 G |
           | C     | Em7   | Fmaj7 | Gsus4 G        |
           | Am    | F     | Dm7   | Gsus4 G7+fill2 |
           | stop  |`,
  },
  {
    // The stop in bar 4 is a break, because a fill follows it. A break forgets the chord.
    style: 'disco',
    bars: `| Am7   | Dm7   | G7    | Cmaj7 stop . . E7+fill3 . . . |
           | Am7   | Fmaj7 | Dm7   | Esus4 E7+fill1                |
           | stop  |`,
  },
  {
    style: 'bossa',
    bars: `| Fmaj7 | Fm7 Bb7 | Em7 | A7 | Dm7 | G7 fill1 |
           | Cmaj7+ending |`,
  },
];
