import type { Point } from './geometry.ts';
import { element, escapeText, pathThrough, text } from './markup.ts';
import { CONNECTOR_POINT, HEXAGON_POINT, numberOf, SIDE_BAR } from './outlines.ts';
import type { PlacedShape } from './plan.ts';
import { LINE_HEIGHT } from './text.ts';

export function drawShape(shape: PlacedShape): string {
  const { box, x, y, lines, numberAt } = shape;
  const middle = shape.outline === 'connector' ? y - CONNECTOR_POINT / 2 : y;
  const captions = lines.map((line, index) =>
    text('caption', line, { x, y: middle + (index - (lines.length - 1) / 2) * LINE_HEIGHT, anchor: 'middle' }),
  );
  if (box === undefined || numberAt === undefined) {
    return element(
      'g',
      { class: `${shape.outline} ${shape.kind}`, 'data-figure': shape.figure },
      drawOutline(shape),
      ...captions,
    );
  }
  return element(
    'g',
    { class: 'box', 'data-step': box.step, 'data-mark': box.mark, 'data-figure': shape.figure },
    element('title', {}, escapeText(box.about)),
    drawOutline(shape),
    ...captions,
    text('step', numberOf(box), { x: x + numberAt.x, y: y + numberAt.y - LINE_HEIGHT / 2, anchor: 'end' }),
  );
}

function drawOutline({ outline, x, y, width, height }: PlacedShape): string {
  const [left, right, top, bottom] = [x - width / 2, x + width / 2, y - height / 2, y + height / 2];
  const rectangle = (rx?: number): string => element('rect', { class: 'shape', x: left, y: top, width, height, rx });
  const polygon = (...corners: [x: number, y: number][]): string =>
    element('polygon', { class: 'shape', points: corners.join(' ') });
  const upright = (at: number): Point[] => [
    { x: at, y: top },
    { x: at, y: bottom },
  ];
  const [innerLeft, innerRight] = [left + HEXAGON_POINT, right - HEXAGON_POINT];
  const shoulder = bottom - CONNECTOR_POINT;
  switch (outline) {
    case 'rectangle':
      return rectangle();
    case 'terminal':
      return rectangle(Math.min(height / 2, 1.5 * LINE_HEIGHT));
    case 'subroutine': {
      const bars = [left + SIDE_BAR, right - SIDE_BAR].map((at) => pathThrough(upright(at)));
      return rectangle() + element('path', { class: 'bars', d: bars.join('') });
    }
    case 'diamond':
      return polygon([x, top], [right, y], [x, bottom], [left, y]);
    case 'hexagon':
      return polygon(
        [innerLeft, top],
        [innerRight, top],
        [right, y],
        [innerRight, bottom],
        [innerLeft, bottom],
        [left, y],
      );
    case 'connector':
      return polygon([left, top], [right, top], [right, shoulder], [x, bottom], [left, shoulder]);
  }
}
