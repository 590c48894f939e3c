import { arrowId } from '../chart.ts';
import { isJunction, type Point, segmentsOf, withoutOverlaps } from './geometry.ts';
import { labelsAt } from './labels.ts';
import { element, pathThrough, text } from './markup.ts';
import type { Line } from './plan.ts';

const HEAD_LENGTH = 7;
const HEAD_HALF_WIDTH = 3;

/**
 * All the lines are drawn once in ink, and each arrow again on top, unseen until it is taken. Arrows share their
 * lines where they merge, and so the ink of one never hides the colour of another.
 */
export function drawLines(lines: readonly Line[]): string[] {
  const drawn = lines.map((line) => ({ line, heads: headsOf(line, lines) }));
  const strokes = (path: string, heads: string): string =>
    element('path', { class: 'line', d: path }) + element('path', { class: 'head', d: heads });
  const inked = withoutOverlaps(lines.flatMap(({ points }) => segmentsOf(points))).map(({ left, top, right, bottom }) =>
    pathThrough([
      { x: left, y: top },
      { x: right, y: bottom },
    ]),
  );
  const ink = strokes(inked.join(''), [...new Set(drawn.flatMap(({ heads }) => heads))].join(''));
  const arrows = drawn.flatMap(({ line: { link, heading, points }, heads }) => {
    if (link.arrow === undefined) return [];
    const hasAnswer = link.arrow.label !== 'next';
    const { answer, count } = labelsAt(points[0], heading, hasAnswer);
    return element(
      'g',
      { class: 'arrow', 'data-arrow': arrowId(link.arrow) },
      strokes(pathThrough(points), heads.join('')),
      hasAnswer ? text('answer', link.arrow.label, answer) : '',
      text('count', '', count),
    );
  });
  return [element('g', { class: 'ink' }, ink), ...arrows];
}

/** A head at the end, and one wherever the line turns into another: that tells a merge from a crossing. */
function headsOf({ points, link }: Line, lines: readonly Line[]): string[] {
  const merging = lines.filter((other) => other.link.to === link.to).flatMap((other) => segmentsOf(other.points));
  return points.flatMap((point, index) =>
    index === points.length - 1 || (index > 0 && isJunction(point, merging)) ? head(points[index - 1], point) : [],
  );
}

function head(from: Point, tip: Point): string {
  const [across, down] = [Math.sign(tip.x - from.x), Math.sign(tip.y - from.y)];
  const barb = (side: number): Point => ({
    x: tip.x - across * HEAD_LENGTH + side * down * HEAD_HALF_WIDTH,
    y: tip.y - down * HEAD_LENGTH + side * across * HEAD_HALF_WIDTH,
  });
  return `${pathThrough([barb(-1), tip, barb(1)])}Z`;
}
