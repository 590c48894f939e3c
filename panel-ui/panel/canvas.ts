/** What the playable panel and the front page's pictures both need of the browser. */
import { Painter } from '../draw/painter.ts';
import type { Faceplate } from '../draw/scene.ts';
import type { Pen } from '../draw/shapes.ts';
import { BRAND_FONT, LEGEND_FONT } from '../draw/theme.ts';

export const REDUCED_MOTION = matchMedia('(prefers-reduced-motion: reduce)');

/** A canvas does not redraw its text when a font arrives. If one never does, the fallback serves. */
export function loadFonts(): Promise<unknown> {
  return Promise.allSettled([LEGEND_FONT, BRAND_FONT].map((font) => document.fonts.load(font(12))));
}

export function createPainter(canvas: HTMLCanvasElement, width: number, height: number, faceplate: Faceplate): Painter {
  const penOf = (target: HTMLCanvasElement): Pen => {
    const pen = Object.assign(target, { width, height }).getContext('2d');
    if (pen === null) throw new Error('This browser cannot draw on a canvas');
    // Hinting would join the dot of a small i to its stem.
    pen.textRendering = 'geometricPrecision';
    return pen;
  };
  return new Painter(penOf(canvas), penOf(document.createElement('canvas')), faceplate);
}
