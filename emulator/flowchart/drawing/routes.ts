/**
 * The ways that an arrow may take across the grid. It leaves its shape at the bottom or a side, runs up or down one
 * aisle, and turns in above its target, which it enters at the top.
 */
import { range } from '../../base/numbers.ts';
import type { ShapeLink } from './graph.ts';
import { type LayoutGrid, SPINE } from './grid.ts';

export const LEFT = -1;
export const DOWN = 0;
export const RIGHT = 1;
export type Direction = typeof LEFT | typeof DOWN | typeof RIGHT;

export interface ArrowRoute {
  readonly link: ShapeLink;
  /** Which way it leaves its shape. */
  readonly heading: Direction;
  /** A whole number is the empty cells of that column; a half is the channel between two columns. */
  readonly aisle: number;
}

/**
 * Every route that passes through no shape. The first for each heading keeps to a channel of its own side, where a
 * lane can always be found for it.
 */
export function routesFor(link: ShapeLink, grid: LayoutGrid): ArrowRoute[] {
  const from = grid.cellOf(link.from);
  const to = grid.cellOf(link.to);
  if (from.row === to.row && from.column < to.column) return [{ link, heading: RIGHT, aisle: to.column }];

  const canDrop = (column: number, firstRow: number): boolean =>
    from.row < to.row && range(firstRow, to.row).every((row) => grid.isFree({ row, column }));
  const canReach = (aisle: number): boolean =>
    range(SPINE, grid.columns).every(
      (column) => (column - from.column) * (aisle - column) <= 0 || grid.isFree({ row: from.row, column }),
    );
  const channels = range(SPINE, grid.columns + 1).map((column) => column - 0.5);
  const outwardFirst = from.column === SPINE ? channels : channels.toReversed();
  const downward = canDrop(from.column, from.row + 1) ? [...outwardFirst, from.column] : outwardFirst;
  const sideways = to.column !== from.column && canDrop(to.column, from.row) ? [to.column] : [];
  const leavesSideways = link.from.kind === 'decision' || link.from.kind === 'entry';
  return [
    ...downward.map((aisle): ArrowRoute => ({ link, heading: DOWN, aisle })),
    ...(leavesSideways ? [...outwardFirst, ...sideways] : [])
      .filter(canReach)
      .map((aisle): ArrowRoute => ({ link, heading: aisle < from.column ? LEFT : RIGHT, aisle })),
  ];
}
