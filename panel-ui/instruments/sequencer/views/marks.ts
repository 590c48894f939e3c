/** The marks that the sequencer's views have in common. */

import type { ViewMark } from '../../common/live-view.ts';
import { pathThrough } from '../../common/marks.ts';

type Point = readonly [x: number, y: number];

export const TITLE_HEIGHT = 16;
const BARB = 3.5;

/** Its last stretch must be level or upright. */
export function arrow(points: readonly Point[], colour: ViewMark['colour'], width: number): ViewMark[] {
  const [[fromX, fromY], [x, y]] = points.slice(-2);
  const [across, down] = [Math.sign(x - fromX) * BARB, Math.sign(y - fromY) * BARB];
  const base = (side: number): Point => [x - 2 * across + side * down, y - 2 * down + side * across];
  return [
    { kind: 'path', path: pathThrough([...points.slice(0, -1), base(0)]), colour, width },
    { kind: 'path', path: `${pathThrough([base(-1), [x, y], base(1)])}Z`, colour },
  ];
}
