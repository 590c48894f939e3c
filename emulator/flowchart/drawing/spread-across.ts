/** Finds the x of each column and lane, packing them outwards from the spine, which is at 0. */

import { range } from '../../base/numbers.ts';
import type { Shape } from './graph.ts';
import { type LayoutGrid, SPINE } from './grid.ts';
import { BOTTOM_LABEL_REACH, SIDE_LABEL_ROOM } from './labels.ts';
import type { Outline } from './outlines.ts';
import { type ArrowRoute, DOWN, LEFT, RIGHT } from './routes.ts';

const LANE_PITCH = 12;
const BOX_CLEARANCE = 4;

export interface Across {
  readonly columnX: readonly number[];
  /** Where each route runs up or down. */
  readonly aisleX: ReadonlyMap<ArrowRoute, number>;
  readonly left: number;
  readonly right: number;
}

/** Arrows to one target share a lane, so lines that merge always lead to the same place. */
interface Lane {
  readonly routes: readonly ArrowRoute[];
  readonly levels: readonly number[];
}

/** Heights are counted in levels: each row, and each gap between rows, is one. */
function levelOf(row: number): number {
  return 2 * row + 1;
}

export function spreadAcross(
  routes: readonly ArrowRoute[],
  outlines: ReadonlyMap<Shape, Outline>,
  grid: LayoutGrid,
): Across {
  const columnX: number[] = [];
  const aisleX = new Map<ArrowRoute, number>();
  const labelled = new Map([LEFT, DOWN, RIGHT].map((heading) => [heading, new Set<Shape>()]));
  for (const { link, heading } of routes) if (link.arrow) labelled.get(heading)?.add(link.from);

  /** What a shape and its labels take up on one side of its column, at each level that they touch. */
  const reachOf = (shape: Shape, { width }: Outline, side: number): [level: number, reach: number][] => {
    const level = levelOf(grid.cellOf(shape).row);
    const leaves = (heading: number): boolean => labelled.get(heading)?.has(shape) === true;
    return [
      [level - 1, shape.box && side === LEFT ? width / 2 : 0],
      [level, width / 2 + (leaves(side) ? SIDE_LABEL_ROOM - LANE_PITCH : BOX_CLEARANCE)],
      [level + 1, leaves(DOWN) && side === RIGHT ? BOTTOM_LABEL_REACH : 0],
    ];
  };

  /** @returns How far from the spine the drawing ends on that side. */
  const pack = (side: typeof LEFT | typeof RIGHT, columns: readonly number[]): number => {
    const skyline = new Array<number>(levelOf(grid.rows)).fill(0);
    const beyond = (levels: readonly number[]): number => Math.max(0, ...levels.map((at) => skyline[at])) + LANE_PITCH;
    let lastLane = 0;
    for (const column of columns) {
      const members = [...outlines].filter(([shape]) => grid.cellOf(shape).column === column);
      const drops = lanesIn(column, routes, grid);
      const needs = members
        .flatMap(([shape, size]) => reachOf(shape, size, -side))
        .map(([level, reach]) => beyond([level]) + reach);
      const x =
        column === SPINE ? 0 : Math.max(lastLane + LANE_PITCH, ...needs, beyond(drops.flatMap(({ levels }) => levels)));
      columnX[column] = x;
      lastLane = x;
      const occupy = (lane: Lane, at: number): void => {
        for (const route of lane.routes) aisleX.set(route, side * at);
        for (const level of lane.levels) skyline[level] = Math.max(skyline[level], at);
        lastLane = Math.max(lastLane, at);
      };
      for (const [level, reach] of members.flatMap(([shape, size]) => reachOf(shape, size, side))) {
        skyline[level] = Math.max(skyline[level], x + reach);
      }
      for (const lane of drops) occupy(lane, x);
      for (const lane of lanesIn(column + side / 2, routes, grid)) {
        occupy(lane, Math.max(x + LANE_PITCH, beyond(lane.levels)));
      }
    }
    return Math.max(...skyline);
  };

  return { left: -pack(LEFT, [SPINE]), right: pack(RIGHT, range(SPINE, grid.columns)), columnX, aisleX };
}

/** In order from the spine. A short lane lies nearest the column that feeds it, so that loops nest. */
function lanesIn(aisle: number, routes: readonly ArrowRoute[], grid: LayoutGrid): Lane[] {
  const here = routes.filter((route) => route.aisle === aisle);
  const lanes = [...new Set(here.map(({ link }) => link.to))].map((target): Lane => {
    const merging = here.filter(({ link }) => link.to === target);
    const starts = merging.map(({ link, heading }) => levelOf(grid.cellOf(link.from).row) + (heading === DOWN ? 1 : 0));
    const ends = [...starts, levelOf(grid.cellOf(target).row) - 1];
    return { routes: merging, levels: range(Math.min(...ends), Math.max(...ends) + 1) };
  });
  const rank = ({ routes: merging, levels }: Lane): number => {
    const isFedFromOutside = aisle > SPINE && merging.every(({ link }) => grid.cellOf(link.from).column > aisle);
    return isFedFromOutside ? 2 * levelOf(grid.rows) - levels.length : levels.length;
  };
  return lanes.sort((a, b) => rank(a) - rank(b));
}
