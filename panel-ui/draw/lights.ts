import type { Rect } from '../instruments/common/live-view.ts';
import type { DigitsPart, LedPart } from '../instruments/common/panel.ts';
import { grid, inset } from '../instruments/common/parts.ts';
import { drawHollow } from './housing.ts';
import { downwards, fillBox, fillPolygon, glow, type Pen } from './shapes.ts';
import { BLACK, fade, LIGHTS, mix, WHITE } from './theme.ts';

/** How far light spills past the box of an LED or a display. */
export const HALO = 10;

export function drawLed(pen: Pen, { box, colour }: LedPart, on: boolean): void {
  const light = LIGHTS[colour];
  drawHollow(pen, inset(box, -1.2), 2, '#060606');
  if (!on) {
    fillBox(pen, box, 1.2, downwards(pen, box, mix(light, BLACK, 0.72), mix(light, BLACK, 0.85)));
    return;
  }
  glow(pen, inset(box, -HALO), light, 0.9);
  fillBox(pen, box, 1.2, light);
  glow(pen, box, mix(light, WHITE, 0.85), 1);
}

/** The ends of segments a to g, in a digit one wide and two high. */
const SEGMENTS = [
  [0, 0, 1, 0],
  [1, 0, 1, 1],
  [1, 1, 1, 2],
  [0, 2, 1, 2],
  [0, 1, 0, 2],
  [0, 0, 0, 1],
  [0, 1, 1, 1],
];
const SLANT = 0.1;

/** A bar with pointed ends. */
function outlineOf(cell: Rect, [fromX, fromY, toX, toY]: number[]): number[][] {
  const half = cell.height / 16;
  const { x, y, width, height } = inset(cell, half);
  const isUpright = fromX === toX;
  const length = isUpright ? height / 2 : width;
  const [start, end] = [half / 4, length - half / 4];
  const bar = [
    [start, 0],
    [start + half, -half],
    [end - half, -half],
    [end, 0],
    [end - half, half],
    [start + half, half],
  ];
  return bar.map(([along, aside]) => {
    const down = (Math.min(fromY, toY) * height) / 2 + (isUpright ? along : aside);
    return [x + fromX * width + (isUpright ? aside : along) + (height / 2 - down) * SLANT, y + down];
  });
}

export function drawDigits(pen: Pen, { box }: DigitsPart, latches: readonly number[]): void {
  for (const [digit, cell] of grid(box, latches.length, 1, box.height / 5).entries()) {
    for (const [bit, segment] of SEGMENTS.entries()) {
      const outline = outlineOf(cell, segment);
      const on = (latches[digit] >> bit) & 1;
      fillPolygon(pen, outline, on ? mix(LIGHTS.red, WHITE, 0.14) : fade(LIGHTS.red, 0.07));
      if (!on) continue;
      pen.lineJoin = 'round';
      pen.strokeStyle = fade(LIGHTS.red, 0.08);
      for (const width of [2, 5, 9]) {
        pen.lineWidth = width;
        pen.stroke();
      }
    }
  }
}
