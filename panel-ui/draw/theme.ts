import type { Colour } from '../instruments/common/live-view.ts';

/** Gives the CSS `font` for a size in pixels. */
export type Font = (size: number) => string;

// A family each, because Skia outside a browser takes the wrong face from a condensed family that has both.
export const BRAND_FONT: Font = (size) => `italic 700 ${size}px "Barlow Brand", sans-serif`;
export const LEGEND_FONT: Font = (size) => `600 ${size}px "Barlow Semi Condensed", sans-serif`;

/** Plastic and rubber. */
export const MATERIALS: Readonly<Record<Colour, string>> = {
  red: '#c8362c',
  orange: '#dd7a3c',
  yellow: '#dcb548',
  green: '#55a88b',
  blue: '#6297c4',
  violet: '#7461b4',
  cream: '#d9d3c1',
  grey: '#4b4e56',
};

/** Materials that are printed in light ink. */
export const DARK_MATERIALS: readonly Colour[] = ['red', 'violet', 'grey'];

/** The same colours as light. */
export const LIGHTS: Readonly<Record<Colour, string>> = {
  red: '#ff3320',
  orange: '#ff9248',
  yellow: '#ffd650',
  green: '#4dee9a',
  blue: '#70bcff',
  violet: '#b9a4ff',
  cream: '#fff8e2',
  grey: '#9aa0ac',
};

export const INK = {
  light: '#ece8dc',
  dim: '#a2a39f',
  dark: '#17130f',
  accent: '#7fd0bd',
  onMetal: '#1b2230',
} as const;
export const BLACK = '#000000';
export const WHITE = '#ffffff';

function components(colour: string): number[] {
  return [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
}

/** A colour `share` of the way from one `#rrggbb` to another. */
export function mix(from: string, to: string, share: number): string {
  const target = components(to);
  const mixed = components(from).map((value, index) => Math.round(value + (target[index] - value) * share));
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

export function fade(colour: string, opacity: number): string {
  return `rgba(${components(colour).join(',')},${opacity.toFixed(3)})`;
}
