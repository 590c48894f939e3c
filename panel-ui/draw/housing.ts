import type { Rect } from '../instruments/common/live-view.ts';
import type { HousingPart, LegendPart, StripesPart } from '../instruments/common/panel.ts';
import { centre, centredBox, grid, inset } from '../instruments/common/parts.ts';
import { downwards, fillBox, fillCircle, fillPolygon, type Pen, printIn, shifted, strokeBox } from './shapes.ts';
import { BLACK, BRAND_FONT, fade, INK, MATERIALS, WHITE } from './theme.ts';

/** Each speck is drawn by itself, and a finer grain would hold up the first picture. */
const UNITS_PER_GRAIN = 100;

/** A rack unit at least this wide has ears to be screwed in by. */
const FULL_RACK = 1000;
const EAR_WIDTH = 30;

/**
 * The specks of moulded plastic, or with a length the streaks of brushed metal. The seed is fixed, so that every
 * picture is the same.
 */
function drawGrain(pen: Pen, box: Rect, length = 1): void {
  let seed = 1987;
  const random = (): number => {
    seed = (seed * 48271) % 0x7fffffff;
    return seed / 0x7fffffff;
  };
  for (const paint of [fade(WHITE, 0.035), fade(BLACK, 0.14)]) {
    pen.fillStyle = paint;
    for (let count = (box.width * box.height) / UNITS_PER_GRAIN / Math.sqrt(length); count > 0; count--) {
      const across = Math.floor(random() * (box.width + length - 1)) - length + 1;
      const [left, right] = [Math.max(0, across), Math.min(box.width, across + length)];
      pen.fillRect(box.x + left, box.y + Math.floor(random() * box.height), right - left, 1);
    }
  }
}

export function drawCase(pen: Pen, { box }: HousingPart): void {
  fillBox(pen, box, 12, downwards(pen, box, '#4a4c52', '#1d1e21', '#0c0c0e'));
  const top = inset(box, 4);
  fillBox(pen, top, 9, downwards(pen, top, '#303237', '#27282c', '#212226'));
  drawGrain(pen, inset(top, 3));
  strokeBox(pen, top, 9, downwards(pen, top, fade(WHITE, 0.22), fade(WHITE, 0.05), fade(WHITE, 0.03)), 1);
}

function drawScrew(pen: Pen, x: number, y: number): void {
  drawHollow(pen, centredBox(x, y, 22, 11), 5.5, '#050506');
  fillCircle(pen, x, y, 7, downwards(pen, centredBox(x, y, 14, 14), '#d5d8dd', '#7d818a', '#3a3c42'));
  for (const slot of [centredBox(x, y, 8, 1.8), centredBox(x, y, 1.8, 8)]) fillBox(pen, slot, 0.5, '#17181b');
}

export function drawRack(pen: Pen, { box }: HousingPart): void {
  fillBox(pen, box, 4, downwards(pen, box, '#2c3547', '#222a39', '#1a202c'));
  pen.globalAlpha = 0.35;
  drawGrain(pen, inset(box, 2), 90);
  pen.globalAlpha = 1;
  strokeBox(
    pen,
    inset(box, 0.75),
    4,
    downwards(pen, box, fade(WHITE, 0.34), fade(WHITE, 0.08), fade(WHITE, 0.06)),
    1.5,
  );
  if (box.width < FULL_RACK) return;
  for (const [left, seam] of [
    [box.x, EAR_WIDTH],
    [box.x + box.width - EAR_WIDTH, 0],
  ]) {
    fillBox(pen, { ...box, x: left + seam - 1, width: 1 }, 0, fade(BLACK, 0.7));
    fillBox(pen, { ...box, x: left + seam, width: 1 }, 0, fade(WHITE, 0.1));
    for (const down of [28, box.height - 28]) drawScrew(pen, left + EAR_WIDTH / 2, box.y + down);
  }
}

export function drawShell(pen: Pen, { box }: HousingPart): void {
  fillBox(pen, box, 18, downwards(pen, box, '#f4f5f7', '#8d9199', '#55585f'));
  const top = inset(box, 3);
  fillBox(pen, top, 15, downwards(pen, top, '#d9dce1', '#b9bdc5', '#c8cbd1', '#adb1b9'));
  pen.globalAlpha = 0.22;
  drawGrain(pen, inset(top, 5), 120);
  pen.globalAlpha = 1;
  strokeBox(pen, top, 15, downwards(pen, top, fade(WHITE, 0.8), fade(WHITE, 0.25)), 1);
}

/** Light falls from above, so a hollow has a bright lower lip. */
export function drawHollow(pen: Pen, box: Rect, radius: number, floor: string): void {
  fillBox(pen, shifted(box, 1), radius, fade(WHITE, 0.13));
  fillBox(pen, box, radius, floor);
}

export function drawTray(pen: Pen, { box }: HousingPart): void {
  drawHollow(pen, box, 6, '#101113');
}

export function drawWindow(pen: Pen, { box }: HousingPart): void {
  drawHollow(pen, box, 6, '#040404');
  const glass = inset(box, 3);
  fillBox(pen, glass, 4, downwards(pen, glass, '#150e0e', '#0c0909'));
  const { x, y, width } = glass;
  const reach = Math.min(width * 0.6, glass.height);
  const sheen = downwards(pen, { ...glass, height: reach }, fade(WHITE, 0.06), fade(WHITE, 0));
  fillPolygon(
    pen,
    [
      [x + 1, y + 1],
      [x + reach * 1.3, y + 1],
      [x + reach * 0.7, y + reach],
      [x + 1, y + reach],
    ],
    sheen,
  );
}

export function drawStripes(pen: Pen, { box, colours }: StripesPart): void {
  // They lean as the italic of the brand does.
  const lean = (y: number): number => (box.y + box.height - y) * 0.2;
  for (const [index, { x, y, width, height }] of grid(box, 1, colours.length, 3).entries()) {
    const bottom = y + height;
    const corners = [
      [x + lean(y), y],
      [x + width + lean(y), y],
      [x + width + lean(bottom), bottom],
      [x + lean(bottom), bottom],
    ];
    fillPolygon(pen, corners, MATERIALS[colours[index]]);
  }
}

export function drawLegend(pen: Pen, { box, text, style, align = 'left', isDark }: LegendPart): void {
  const lettering = {
    brand: { size: box.height * 1.12, ink: downwards(pen, box, WHITE, INK.light, '#a9a69d'), font: BRAND_FONT },
    heading: { size: 12, ink: INK.accent },
    label: { size: box.height * 0.98, ink: INK.light },
    note: { size: 11.5, ink: INK.dim },
  }[style];
  const width = printIn(pen, text, box, { ...lettering, align, ...(isDark && { ink: INK.onMetal }) });
  if (style !== 'heading') return;
  pen.fillStyle = fade(isDark ? INK.onMetal : INK.accent, 0.45);
  pen.fillRect(box.x + width + 6, centre(box)[1], Math.max(0, box.width - width - 6), 1);
}
