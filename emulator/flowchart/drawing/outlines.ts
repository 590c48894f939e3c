/** Gives each shape an outline that holds its caption, and a place for its step number. */
import type { Box } from '../chart.ts';
import type { Point, Size } from './geometry.ts';
import type { Shape } from './graph.ts';
import { BOLD_STRETCH, LINE_HEIGHT, textWidth, widest, wrap } from './text.ts';

type OutlineForm = 'rectangle' | 'subroutine' | 'diamond' | 'hexagon' | 'terminal' | 'connector';

export interface Outline extends Size {
  readonly outline: OutlineForm;
  readonly lines: readonly string[];
  /** The bottom right corner of the step number, from the size's centre. */
  readonly numberAt?: Point;
}

/** From a subroutine's outer side to its inner one. */
export const SIDE_BAR = 7;
export const HEXAGON_POINT = 13;
/** A connector is the usual off-page symbol, a box with a point at the bottom. */
export const CONNECTOR_POINT = 8;
const PADDING = 7;
const CONNECTOR_TEXT_WIDTH = 100;
const MIN_DIAMOND_HEIGHT = 44;
const MAX_DIAMOND_HEIGHT = 88;
/** Between the step number and the arrow that enters the box. */
const NUMBER_CLEARANCE = 9;

/** @param width That of every plain box, and the most that any caption may have. */
export function outlineOf({ kind, caption, box, figure }: Shape, width: number): Outline {
  if (kind === 'title') return terminal(wrap(caption, width / BOLD_STRETCH), BOLD_STRETCH);
  if (kind === 'return') return terminal([caption], 1);
  if (box === undefined) return connector(wrap(caption, CONNECTOR_TEXT_WIDTH));
  const numberWidth = textWidth(numberOf(box));
  const boxWidth = Math.max(width, 2 * (numberWidth + NUMBER_CLEARANCE));
  const boxed = (outline: OutlineForm, inset: number, footnote: readonly string[] = []): Outline => {
    const lines = [...wrap(caption, boxWidth - 2 * inset), ...footnote];
    const height = heightOf(lines);
    return { outline, lines, width: boxWidth, height, numberAt: { x: numberWidth - boxWidth / 2, y: -height / 2 - 2 } };
  };
  if (kind === 'decision') return diamond(caption, boxWidth, numberWidth) ?? boxed('hexagon', HEXAGON_POINT + 1);
  if (kind === 'action') return boxed('rectangle', PADDING);
  return boxed('subroutine', SIDE_BAR + PADDING, /\bFig\./.test(caption) ? [] : [`Fig. ${figure}`]);
}

/** The name of a box that the patent leaves unnumbered is ours, so it stands in brackets. */
export function numberOf({ step, mark }: Box): string {
  return mark === 'unnumbered' ? `(${step})` : step;
}

function heightOf(lines: readonly string[]): number {
  return even(lines.length * LINE_HEIGHT + 2 * PADDING);
}

/** Keeps edges on whole pixels either side of the centre. */
function even(length: number): number {
  return 2 * Math.ceil(length / 2);
}

function terminal(lines: readonly string[], stretch: number): Outline {
  return { outline: 'terminal', lines, width: even(widest(lines) * stretch + 4 * PADDING), height: heightOf(lines) };
}

function connector(lines: readonly string[]): Outline {
  const height = heightOf(lines) + CONNECTOR_POINT / 2;
  return { outline: 'connector', lines, width: even(widest(lines) + 2 * PADDING), height };
}

/** The flattest diamond of this width that holds the caption, unless even that would tower over the other boxes. */
function diamond(caption: string, width: number, numberWidth: number): Outline | undefined {
  const longestWord = widest(caption.split(/\s/));
  const [best] = [0.8, 0.7, 0.6, 0.5]
    .filter((share) => share * width >= longestWord)
    .map((share) => wrap(caption, share * width))
    .map((lines) => ({ lines, height: diamondHeight(lines, width) }))
    .sort((a, b) => a.height - b.height);
  if (best === undefined || best.height > MAX_DIAMOND_HEIGHT) return undefined;
  // The number lies along the upper left edge.
  const fromCentre = Math.min(width / 4, width / 2 - numberWidth);
  const edge = (best.height / 2) * (1 - fromCentre / (width / 2));
  return { outline: 'diamond', ...best, width, numberAt: { x: -Math.round(fromCentre), y: -Math.ceil(edge) - 2 } };
}

/** A point is inside a diamond while x / halfWidth + y / halfHeight < 1; each line's outer corner must be. */
function diamondHeight(lines: readonly string[], width: number): number {
  const heights = lines.map((line, index) => {
    const linesFromCentre = Math.abs(index - (lines.length - 1) / 2) + 0.5;
    return (2 * linesFromCentre * LINE_HEIGHT) / (1 - (textWidth(line) + PADDING) / width);
  });
  return even(Math.max(MIN_DIAMOND_HEIGHT, ...heights));
}
