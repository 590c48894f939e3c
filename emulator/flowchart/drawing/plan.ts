/** Turns a choice of routes into outlines and lines with coordinates. */
import { cornersOf, type Point } from './geometry.ts';
import type { Shape } from './graph.ts';
import type { LayoutGrid } from './grid.ts';
import type { Outline } from './outlines.ts';
import { type ArrowRoute, DOWN } from './routes.ts';
import { spreadAcross } from './spread-across.ts';
import { spreadDown } from './spread-down.ts';

/** The point is its centre. */
export interface PlacedShape extends Shape, Outline, Point {}

export interface Line extends ArrowRoute {
  readonly points: readonly Point[];
}

/** The spine is at x = 0, and the top at y = 0. */
export interface Plan {
  readonly shapes: readonly PlacedShape[];
  readonly lines: readonly Line[];
  readonly left: number;
  readonly width: number;
  readonly height: number;
}

export function planOf(routes: readonly ArrowRoute[], outlines: ReadonlyMap<Shape, Outline>, grid: LayoutGrid): Plan {
  const { columnX, aisleX, left, right } = spreadAcross(routes, outlines, grid);
  const { rowY, departureY, arrivalY, height } = spreadDown(routes, outlines, grid);
  const centreOf = (shape: Shape): Point => ({
    x: columnX[grid.cellOf(shape).column],
    y: rowY[grid.cellOf(shape).row],
  });
  const edgeOf = (shape: Shape, across: number, down: number): Point => {
    const { x, y } = centreOf(shape);
    const size = outlines.get(shape) ?? { width: 0, height: 0 };
    return { x: x + (across * size.width) / 2, y: y + (down * size.height) / 2 };
  };

  const pointsOf = (route: ArrowRoute): Point[] => {
    const { from, to } = route.link;
    const start = edgeOf(from, route.heading, route.heading === DOWN ? 1 : 0);
    if (to.box === undefined && grid.cellOf(from).row === grid.cellOf(to).row) return [start, edgeOf(to, -1, 0)];
    const end = edgeOf(to, 0, -1);
    const x = aisleX.get(route) ?? end.x;
    const out = x !== start.x && route.heading === DOWN ? (departureY.get(from) ?? start.y) : start.y;
    const back = x !== end.x ? (arrivalY.get(to) ?? end.y) : end.y;
    return cornersOf([start, { x: start.x, y: out }, { x, y: out }, { x, y: back }, { x: end.x, y: back }, end]);
  };

  return {
    shapes: [...outlines].map(([shape, size]) => ({ ...shape, ...size, ...centreOf(shape) })),
    lines: routes.map((route) => ({ ...route, points: pointsOf(route) })),
    left,
    width: right - left,
    height,
  };
}
