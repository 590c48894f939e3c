import { BRAND_FONT, LEGEND_FONT } from '../draw/theme.ts';

/** A canvas does not redraw its text when a font arrives. If one never does, the fallback serves. */
export function loadFonts(): Promise<unknown> {
  return Promise.allSettled([LEGEND_FONT, BRAND_FONT].map((font) => document.fonts.load(font(12))));
}
