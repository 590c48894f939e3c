/**
 * Draws one figure as a self-contained SVG: the same text for the docs, the command and the live page.
 *
 *   g.box[data-step]      a box; give it the class `current`
 *   g.arrow[data-arrow]   an arrow, by its `arrowId`; give it the class `taken`, and write in its `text.count`
 *   [data-figure]         a call or a connector, with the figure at its other end
 */
import type { Figure } from '../chart.ts';
import { drawLines } from './draw-lines.ts';
import { drawShape } from './draw-shape.ts';
import { graphOf } from './graph.ts';
import { layOut } from './layout.ts';
import { legendOf } from './legend.ts';
import { element, escapeText } from './markup.ts';
import { CHART_CLASS, STYLE_SHEET } from './style.ts';

const MARGIN = 8;

/** @param figures All of the instrument's, in which jumps, calls and entries are looked up. */
export function drawFigure(figure: Figure, figures: readonly Figure[]): string {
  const plan = layOut(graphOf(figure, figures));
  const legend = legendOf(figure, plan.left, plan.height);
  const [x, y] = [plan.left - MARGIN, -MARGIN];
  const width = Math.max(plan.width, legend.width) + 2 * MARGIN;
  const height = plan.height + legend.height + 2 * MARGIN;
  const parts = [
    element('title', {}, escapeText(`Fig. ${figure.id}: ${figure.title}`)),
    element('style', {}, STYLE_SHEET),
    element('rect', { class: 'paper', x, y, width, height }),
    ...plan.shapes.map(drawShape),
    ...drawLines(plan.lines),
    ...legend.markup,
  ];
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    class: CHART_CLASS,
    viewBox: `${x} ${y} ${width} ${height}`,
    width,
    height,
  };
  return `${element('svg', root, `\n${parts.join('\n')}\n`)}\n`;
}
