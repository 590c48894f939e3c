import type { Rect } from '../instruments/common/live-view.ts';
import { centre } from '../instruments/common/parts.ts';
import { type Font, fade, LEGEND_FONT } from './theme.ts';

/** Node's `canvas` has no Path2D, and `shadowBlur` ignores the scale, so the drawing uses neither. */
export type Pen = CanvasRenderingContext2D;
type Paint = string | CanvasGradient;

export function shifted(box: Rect, down: number): Rect {
  return { ...box, y: box.y + down };
}

export function fillBox(pen: Pen, box: Rect, radius: number | number[], paint: Paint): void {
  pen.beginPath();
  pen.roundRect(box.x, box.y, box.width, box.height, radius);
  pen.fillStyle = paint;
  pen.fill();
}

export function strokeBox(pen: Pen, box: Rect, radius: number, paint: Paint, width: number): void {
  pen.beginPath();
  pen.roundRect(box.x, box.y, box.width, box.height, radius);
  pen.strokeStyle = paint;
  pen.lineWidth = width;
  pen.stroke();
}

export function fillCircle(pen: Pen, x: number, y: number, radius: number, paint: Paint): void {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.fillStyle = paint;
  pen.fill();
}

export function fillPolygon(pen: Pen, points: readonly (readonly number[])[], paint: Paint): void {
  pen.beginPath();
  for (const [x, y] of points) pen.lineTo(x, y);
  pen.closePath();
  pen.fillStyle = paint;
  pen.fill();
}

/** Evenly spaced colours from the top of a box to its bottom. */
export function downwards(pen: Pen, box: Rect, ...colours: string[]): CanvasGradient {
  const gradient = pen.createLinearGradient(0, box.y, 0, box.y + box.height);
  for (const [index, colour] of colours.entries()) gradient.addColorStop(index / (colours.length - 1), colour);
  return gradient;
}

/** A soft ellipse of light that fades out at the edges of its box. */
export function glow(pen: Pen, box: Rect, colour: string, opacity: number): void {
  pen.save();
  pen.translate(...centre(box));
  pen.scale(box.width / 2, box.height / 2);
  const gradient = pen.createRadialGradient(0, 0, 0, 0, 0, 1);
  gradient.addColorStop(0, fade(colour, opacity));
  gradient.addColorStop(0.5, fade(colour, opacity * 0.4));
  gradient.addColorStop(1, fade(colour, 0));
  fillCircle(pen, 0, 0, 1, gradient);
  pen.restore();
}

export interface Lettering {
  readonly size: number;
  readonly ink: Paint;
  readonly align?: 'left' | 'center' | 'right';
  readonly font?: Font;
  /** Longer text is set smaller. */
  readonly maxWidth?: number;
}

const CAPITAL_HEIGHT = 0.7;

/** The page's font has no arrows, so one that stands alone is drawn. Each has the way that it points. */
const ARROWS: Readonly<Record<string, number>> = { '←': -1, '→': 1 };

function drawArrow(pen: Pen, way: number, x: number, y: number, { size, ink, align = 'left' }: Lettering): number {
  const half = size * 0.4;
  const middle = x + { left: half, center: 0, right: -half }[align];
  const upperSide = [
    [1, 0],
    [0.1, 0.75],
    [0.1, 0.2],
    [-1, 0.2],
  ];
  const outline = [...upperSide, ...upperSide.map(([along, aside]) => [along, -aside]).toReversed()];
  fillPolygon(
    pen,
    outline.map(([along, aside]) => [middle + along * half * way, y + aside * half]),
    ink,
  );
  return 2 * half;
}

/** Prints a line whose capitals are centred on `y`, and returns its width. */
export function print(pen: Pen, text: string, x: number, y: number, lettering: Lettering): number {
  if (Object.hasOwn(ARROWS, text)) return drawArrow(pen, ARROWS[text], x, y, lettering);
  const { size, ink, align = 'left', font = LEGEND_FONT, maxWidth = Number.POSITIVE_INFINITY } = lettering;
  pen.font = font(size);
  const { width } = pen.measureText(text);
  if (width > maxWidth) pen.font = font(Number(((size * maxWidth) / width).toFixed(1)));
  pen.textAlign = align;
  pen.fillStyle = ink;
  pen.fillText(text, x, y + (size * CAPITAL_HEIGHT) / 2);
  return Math.min(width, maxWidth);
}

/** Prints a line half-way down a box, small enough to fit its width. */
export function printIn(pen: Pen, text: string, box: Rect, lettering: Lettering): number {
  const [middle, y] = centre(box);
  const x = { left: box.x, center: middle, right: box.x + box.width }[lettering.align ?? 'left'];
  return print(pen, text, x, y, { ...lettering, maxWidth: box.width });
}
