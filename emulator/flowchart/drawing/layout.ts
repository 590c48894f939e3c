/**
 * Lays a figure out as a patent's draughtsman would: `grid.ts` places the boxes, `routes.ts` lists the ways that each
 * arrow could take, and this file tries them until no change makes the picture tidier.
 *
 * A general graph library does not give this. Dagre has no right angles and no arrows from corners, and it
 * lets the spine of JPH0646355B2's Fig. 13 wander over 600 pixels. ELK has both, but is 1.6 MB.
 */
import { crosses, lengthOf, segmentsOf, touches } from './geometry.ts';
import type { Graph, Shape, ShapeLink } from './graph.ts';
import { type LayoutGrid, placeOnGrid, SPINE } from './grid.ts';
import { type Outline, outlineOf } from './outlines.ts';
import { type Plan, planOf } from './plan.ts';
import { type ArrowRoute, DOWN, routesFor } from './routes.ts';

/** With its margins, a drawing this wide keeps its text at 12 pixels in a column of 450. */
const WANTED_WIDTH = 470;
/** Tried in turn until the drawing fits. */
const BOX_WIDTHS = [220, 200, 184, 172, 160, 152, 142, 136];

/** What each blemish is worth, in pixels of the drawing's width or height. */
const COST = { clash: 1e6, crossing: 400, loopOnTheRight: 70, skipOnTheLeft: 35, lane: 20, corner: 15, line: 0.05 };

/** The routes of all the arrows that leave one shape. */
type Departures = readonly ArrowRoute[];

export function layOut(graph: Graph): Plan {
  const grid = placeOnGrid(graph);
  const outlinesAt = (width: number): Map<Shape, Outline> =>
    new Map(graph.shapes.map((shape) => [shape, outlineOf(shape, width)]));
  const choices = graph.shapes.map((shape) =>
    departureChoices(
      graph.links.filter(({ from }) => from === shape),
      grid,
    ),
  );
  // Which lines meet does not depend on the sizes of the boxes, so one search serves every width.
  const outlines = outlinesAt(BOX_WIDTHS[0]);
  const routes = tidiest(choices, (tried) => untidiness(planOf(tried, outlines, grid)));
  const fits = (width: number): boolean => planOf(routes, outlinesAt(width), grid).width <= WANTED_WIDTH;
  return planOf(routes, outlinesAt(BOX_WIDTHS.find(fits) ?? Math.min(...BOX_WIDTHS)), grid);
}

/** No two arrows leave by the same corner, and one that can go straight down does. */
function departureChoices(links: readonly ShapeLink[], grid: LayoutGrid): Departures[] {
  let choices: Departures[] = [[]];
  for (const link of links) {
    const routes = routesFor(link, grid);
    choices = choices.flatMap((departures) =>
      routes
        .filter((route) => departures.every(({ heading }) => heading !== route.heading))
        .map((route) => [...departures, route]),
    );
  }
  const isStraight = ({ link, heading, aisle }: ArrowRoute): boolean =>
    heading === DOWN && aisle === grid.cellOf(link.from).column && aisle === grid.cellOf(link.to).column;
  const straight = choices.filter((departures) => departures.some(isStraight));
  return straight.length > 0 ? straight : choices;
}

/** Changes the departures of one shape, or moves all the arrows of one target to one aisle, for as long as that helps. */
function tidiest(choices: readonly Departures[][], costOf: (routes: ArrowRoute[]) => number): ArrowRoute[] {
  const singly = choices.flatMap((all, shape) => all.map((departures) => new Map([[shape, departures]])));
  const byLane = new Map<Shape, Map<number, Map<number, Departures>>>();
  for (const [shape, all] of choices.entries()) {
    for (const departures of all.toReversed()) {
      for (const { link, aisle } of departures) {
        const aisles = byLane.get(link.to) ?? new Map<number, Map<number, Departures>>();
        byLane.set(link.to, aisles.set(aisle, (aisles.get(aisle) ?? new Map()).set(shape, departures)));
      }
    }
  }
  const together = [...byLane.values()].flatMap((aisles) => [...aisles.values()]).filter(({ size }) => size > 1);

  let best = choices.map(([first]) => first);
  let lowest = costOf(best.flat());
  for (let before = Number.POSITIVE_INFINITY; lowest < before; ) {
    before = lowest;
    for (const move of [...singly, ...together]) {
      const tried = best.map((departures, shape) => move.get(shape) ?? departures);
      if (tried.every((departures, shape) => departures === best[shape])) continue;
      const cost = costOf(tried.flat());
      if (cost < lowest) [best, lowest] = [tried, cost];
    }
  }
  return best.flat();
}

function untidiness({ lines, width, height }: Plan): number {
  const segments = lines.flatMap(({ points, link }) => segmentsOf(points).map((span) => ({ span, target: link.to })));
  const crossings = new Set<string>();
  let cost = width + height;
  for (const [index, { span, target }] of segments.entries()) {
    cost += COST.corner + COST.line * lengthOf(span);
    for (let earlier = 0; earlier < index; earlier++) {
      const other = segments[earlier];
      if (!touches(span, other.span)) continue;
      if (crosses(span, other.span)) {
        crossings.add(`${Math.max(span.left, other.span.left)} ${Math.max(span.top, other.span.top)}`);
      } else if (target !== other.target) cost += COST.clash;
    }
  }
  const laneOf = ({ link, aisle }: ArrowRoute): string =>
    `${aisle} ${lines.findIndex((line) => line.link.to === link.to)}`;
  const lanes = new Set(lines.filter(({ aisle }) => !Number.isInteger(aisle)).map(laneOf));
  for (const { aisle, points } of lines) {
    const isLoop = points[points.length - 1].y < points[0].y;
    if (isLoop && aisle > SPINE) cost += COST.loopOnTheRight;
    if (!isLoop && aisle < SPINE) cost += COST.skipOnTheLeft;
  }
  return cost + COST.crossing * crossings.size + COST.lane * lanes.size;
}
