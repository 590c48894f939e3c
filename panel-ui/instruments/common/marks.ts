/** The marks that live views are made of. */

import type { Ink, Rect, TextMark, ViewMark } from './live-view.ts';

export function text(
  words: string,
  box: Rect,
  size: number,
  ink: Ink | Ink['colour'],
  align?: TextMark['align'],
): TextMark {
  return { kind: 'text', text: words, box, size, align, ...(typeof ink === 'string' ? { colour: ink } : ink) };
}

export function centred(words: string, box: Rect, size: number, ink: Ink | Ink['colour']): TextMark {
  return text(words, box, size, ink, 'center');
}

export function filled(box: Rect, colour: Ink['colour'], opacity?: number): ViewMark {
  return { kind: 'box', box, colour, opacity };
}

/** A line from the top of an area to its bottom. */
export function upright(x: number, { y, height }: Rect, opacity: number): ViewMark {
  return { kind: 'line', points: [y, y + height].map((end) => [x, end]), colour: 'cream', opacity };
}

export function pathThrough(points: readonly (readonly number[])[]): string {
  return `M${points.map((point) => point.join(' ')).join('L')}`;
}
