/** The marks that the sequencer's views have in common. */
import type { Mark, TextMark } from '../common/live-view.ts';
import type { Box } from '../common/panel-layout.ts';

type Point = readonly [x: number, y: number];

export const TITLE_HEIGHT = 16;
const BARB = 4;

export function text(words: string, box: Box, size: number, colour: Mark['colour'], align?: TextMark['align']): Mark {
  return { kind: 'text', text: words, box, size, colour, align };
}

/** Its last stretch must be level or upright. */
export function arrow(points: readonly Point[], colour: Mark['colour'], opacity = 1): Mark[] {
  const [[fromX, fromY], [x, y]] = points.slice(-2);
  const [across, down] = [Math.sign(x - fromX) * BARB, Math.sign(y - fromY) * BARB];
  const barb = (side: number): Point => [x - 1.5 * across + side * down, y - 1.5 * down + side * across];
  return [
    { kind: 'line', points, colour, opacity },
    { kind: 'line', points: [barb(-0.8), [x, y], barb(0.8)], colour, opacity },
  ];
}
