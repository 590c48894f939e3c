/** Finds the y of each row, and of the level tracks in the gaps between rows. */

import { range } from '../../base/numbers.ts';
import type { Shape } from './graph.ts';
import type { LayoutGrid } from './grid.ts';
import { LABEL_BAND } from './labels.ts';
import type { Outline } from './outlines.ts';
import { type ArrowRoute, DOWN } from './routes.ts';

const PLAIN_GAP = 24;
const TRACK_PITCH = 12;

export interface Down {
  readonly rowY: readonly number[];
  /** The track on which an arrow from the bottom of a shape turns aside. */
  readonly departureY: ReadonlyMap<Shape, number>;
  /** The track on which all arrows to a shape turn in. */
  readonly arrivalY: ReadonlyMap<Shape, number>;
  readonly height: number;
}

export function spreadDown(
  routes: readonly ArrowRoute[],
  outlines: ReadonlyMap<Shape, Outline>,
  grid: LayoutGrid,
): Down {
  const rows = range(0, grid.rows).map((): Shape[] => []);
  for (const shape of outlines.keys()) rows[grid.cellOf(shape).row].push(shape);
  for (const row of rows) row.sort((a, b) => grid.cellOf(a).column - grid.cellOf(b).column);
  const turning = (end: 'from' | 'to', among: readonly ArrowRoute[]): Set<Shape> =>
    new Set(among.filter(({ link, aisle }) => aisle !== grid.cellOf(link[end]).column).map(({ link }) => link[end]));
  const downward = routes.filter(({ heading }) => heading === DOWN);
  const departing = turning('from', downward);
  const arriving = turning('to', routes);

  const rowY: number[] = [];
  const departureY = new Map<Shape, number>();
  const arrivalY = new Map<Shape, number>();
  let y = 0;
  for (const row of range(0, grid.rows + 1)) {
    // Departures lie above arrivals, or the line out of one box could run into the line that enters the next.
    const tracks = [
      ...(rows[row - 1] ?? []).filter((shape) => departing.has(shape)).map((shape) => ({ shape, ys: departureY })),
      ...(rows[row] ?? []).filter((shape) => arriving.has(shape)).map((shape) => ({ shape, ys: arrivalY })),
    ];
    for (const [index, { shape, ys }] of tracks.entries()) ys.set(shape, y + LABEL_BAND + index * TRACK_PITCH);
    // Over the top row, only a step number needs room.
    const needsGap = row < grid.rows && (row > 0 || rows[row].some(({ box }) => box));
    if (tracks.length > 0) y += (tracks.length - 1) * TRACK_PITCH + (row === grid.rows ? 1 : 2) * LABEL_BAND;
    else if (needsGap) y += PLAIN_GAP;
    const height = Math.max(0, ...(rows[row] ?? []).map((shape) => outlines.get(shape)?.height ?? 0));
    rowY.push(y + height / 2);
    y += height;
  }
  return { rowY, departureY, arrivalY, height: y };
}
