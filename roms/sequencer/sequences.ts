import type { ChordChart } from './chord-chart.ts';

/** What SEQ1 to SEQ3 hold at first. Each one's last chord leads into its own first bar and into the next sequence. */
export const FACTORY_SEQUENCES: readonly ChordChart[] = [
  {
    style: 'pop',
    bars: `| Gsus4+fill1 G |
           | C | Em7 | Fmaj7 | Gsus4 G |
           | Am | F | Dm7 | Gsus4 G7+fill2 |
           | stop |`,
  },
  {
    style: 'disco',
    bars: `| Am7 | Dm7 | G7 | Cmaj7 . stop . E7+fill3 . . . |
           | Am7 | Fmaj7 | Dm7 | Esus4 E7+fill1 |
           | stop |`,
  },
  {
    style: 'bossa',
    bars: `| Fmaj7 | Em7 A7 | Dm7 | G7 fill1 |
           | C+ending |`,
  },
];
