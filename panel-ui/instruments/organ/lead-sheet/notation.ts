/** The signs of music as shapes, since no font that the page can count on has them. */

import type { Sign } from '../../../../roms/organ/score/bytes.ts';
import type { Ink, PathMark, Rect, ViewMark } from '../../common/live-view.ts';
import { pathThrough, text } from '../../common/marks.ts';
import { box, centre, centredBox } from '../../common/parts.ts';

type Glyph = readonly Pick<PathMark, 'path' | 'width'>[];

/** Four curves with handles of this length make a circle. */
const HANDLE = 0.5523;

function oval(x: number, y: number, across: number, down = across): string {
  const [h, v] = [across * HANDLE, down * HANDLE];
  const [left, right, top, bottom] = [x - across, x + across, y - down, y + down];
  const curves = [
    [right, y + v, x + h, bottom, x, bottom],
    [x - h, bottom, left, y + v, left, y],
    [left, y - v, x - h, top, x, top],
    [x + h, top, right, y - v, right, y],
  ];
  return `M${right} ${y}${curves.map((curve) => `C${curve.map((value) => value.toFixed(2)).join(' ')}`).join('')}Z`;
}

function upright(left: number, width: number): string {
  return `M${left} -10L${left + width} -10L${left + width} 10L${left} 10Z`;
}

const REPEAT = (way: number): string =>
  upright(-1.4 * way, 2.8 * way) + upright(3.2 * way, 0.9 * way) + oval(7 * way, -2.5, 1.4) + oval(7 * way, 2.5, 1.4);

/** Each is drawn about its own middle, for a stave 20 units high. */
const GLYPHS = {
  clef: [
    {
      path: 'M0.6 7.6C-2.4 6.4 -2.2 1.4 1.6 1.2C6 1 7 8.4 1.6 9.8C-4.4 11 -8 5 -4.6 0C-2 -4 3.4 -7 3.4 -12.4C3.4 -14.4 3 -15.8 2.2 -16.4C0 -15 -1 -11.4 -0.5 -7.6L2.6 13.6C3 17.6 -1.8 18.2 -2.8 15.4',
      width: 0.95,
    },
    { path: 'M-4.4 7.6C-7.4 3.6 -5 -1 -1.6 -4C1 -6.2 3.2 -8.6 3.6 -12C4 -8 2 -5.4 -0.6 -3C-4 0 -6 3.4 -4.4 7.6Z' },
    { path: 'M-1.4 3.6C-0.6 -0.2 5.4 -0.2 5.8 5C4.8 1.6 0.4 1.4 -1.4 3.6Z' },
    { path: oval(-1.5, 14.6, 1.8) },
  ],
  segno: [
    {
      path: 'M0.6 -5.6C3.6 -6.6 2.6 -10 -0.8 -10C-5.4 -10 -6.4 -4.6 -2 -1.5L2 1.5C6.4 4.6 5.4 10 0.8 10C-2.6 10 -3.6 6.6 -0.6 5.6',
      width: 1.2,
    },
    {
      path: 'M-4.4 -7.4C-3.8 -4.6 -1 -3.2 1.2 -1.6C4 0.4 6.2 3.6 4.4 7.4C3.8 4.6 1 3.2 -1.2 1.6C-4 -0.4 -6.2 -3.6 -4.4 -7.4Z',
    },
    { path: 'M-7.5 9L7.5 -9', width: 1.3 },
    { path: oval(0.6, -6.8, 1.6) + oval(-0.6, 6.8, 1.6) + oval(-6.6, 1.6, 1.4) + oval(6.6, -1.6, 1.4) },
  ],
  coda: [{ path: oval(0, 0, 6, 7.2) + oval(0, 0, 3.5, 6.1) }, { path: 'M0 -10.5L0 10.5M-9.5 0L9.5 0', width: 1.2 }],
  repeatStart: [{ path: REPEAT(1) }],
  repeatEnd: [{ path: REPEAT(-1) }],
  finalBar: [{ path: upright(-1.4, 2.8) + upright(-4.1, 0.9) }],
  slash: [{ path: 'M-4.6 5L2 -5L4.6 -5L-2 5Z' }],
  beatRest: [
    {
      path: 'M-1.4 -7.6L2.6 -2.8C0 -0.8 0.2 1.2 2.8 4.2C-0.4 3 -1.4 4.8 0.2 7.8C-3.8 5 -3.2 1.4 0.6 2.4L-2.8 -1.6C0 -3.6 0 -5.2 -1.4 -7.6Z',
    },
  ],
  barRest: [{ path: 'M-3.6 -5L3.6 -5L3.6 -2.2L-3.6 -2.2Z' }],
  flat: [
    { path: 'M-3 -11L-3 8.6', width: 1.7 },
    { path: 'M-3 0.4C0.6 -3.6 7.6 -0.6 -3 9L-3 7.4C3.4 1.4 0.6 -1 -3 2.2Z' },
  ],
  sharp: [
    { path: 'M-2 -9L-2 10M2 -10L2 9', width: 1.4 },
    { path: 'M-4.8 -2L4.8 -4.8M-4.8 4.8L4.8 2', width: 2.3 },
  ],
} as const satisfies Record<string, Glyph>;

export type GlyphName = keyof typeof GLYPHS;

/** @param height Of the stave that it would suit. */
export function glyph(name: GlyphName, x: number, y: number, height: number, ink: Ink): ViewMark[] {
  return GLYPHS[name].map((stroke) => ({ kind: 'path', ...stroke, ...ink, at: [x, y, height / 20] }));
}

export function line(points: readonly (readonly number[])[], width: number, ink: Ink): PathMark {
  return { kind: 'path', path: pathThrough(points), width, ...ink };
}

export function rule(x: number, y: number, toX: number, toY: number, width: number, ink: Ink): PathMark {
  return { kind: 'path', path: `M${x} ${y}L${toX} ${toY}`, width, ...ink };
}

/** The bracket over an ending. A first ending's is closed, since the music turns back there. */
export function ending(
  sign: '[1' | '[2',
  { x, y, width, height }: Rect,
  ink: Ink,
  isClosed = sign === '[1',
): ViewMark[] {
  const corners = [
    [x, y + height],
    [x, y],
    [x + width, y],
    [x + width, y + height],
  ];
  const number = box(x + 3, y + 1, width - 3, height);
  return [line(isClosed ? corners : corners.slice(0, 3), 1.1, ink), text(`${sign[1]}.`, number, height, ink)];
}

/** A sign by itself, as large as fits: on its switch, or in its byte. */
export function emblem(sign: Sign, area: Rect, ink: Ink): ViewMark[] {
  const [x, y] = centre(area);
  const size = Math.min(area.height * 0.86, area.width * 0.5);
  const words = (name: string, within: Rect = area): ViewMark => ({
    ...text(name, within, size * 0.8, ink, 'center'),
    isItalic: true,
  });
  switch (sign) {
    case '|:':
      return glyph('repeatStart', x - size / 6, y, size, ink);
    case ':|':
      return glyph('repeatEnd', x + size / 6, y, size, ink);
    case '|]':
      return glyph('finalBar', x + size / 14, y, size, ink);
    case 'Segno':
      return glyph('segno', x, y, size, ink);
    case 'Coda':
      return glyph('coda', x, y, size, ink);
    case '[1':
    case '[2':
      return ending(sign, centredBox(x, y, size * 1.5, size * 0.7), ink);
    case 'To Coda':
      return [
        words('To', box(x - size, area.y, size, area.height)),
        ...glyph('coda', x + size / 2, y, size * 0.8, ink),
      ];
    case 'Repeat and fade':
      return [
        ...glyph('repeatEnd', x - size * 0.4, y, size, ink),
        line(
          [
            [x - size * 0.1, y - size / 4],
            [x + size * 0.9, y],
            [x - size * 0.1, y + size / 4],
          ],
          1.1,
          ink,
        ),
      ];
    default:
      return [words(sign)];
  }
}
