/** Explains the marks that occur in a figure, one to a line, under the drawing. */
import type { BoxOrigin, Figure } from '../chart.ts';
import type { Size } from './geometry.ts';
import { element, text } from './markup.ts';
import { textWidth } from './text.ts';

const MEANINGS: Readonly<Record<BoxOrigin, string>> = {
  unnumbered: 'in the patent, with no number',
  added: 'added: not in the patent',
  mended: 'mends the printed chart',
  variant: 'a variant that the patent describes',
};

const SWATCH: Size = { width: 28, height: 13 };
const WORDS_AT = SWATCH.width + 8;
const PITCH = 19;
const SPACE_ABOVE = 14;

export interface Legend extends Size {
  readonly markup: string[];
}

/** @param top Where the drawing ends. */
export function legendOf({ boxes }: Figure, left: number, top: number): Legend {
  const keys = Object.entries(MEANINGS).filter(([mark]) => boxes.some((box) => box.mark === mark));
  const markup = keys.map(([mark, meaning], index) => {
    const y = top + SPACE_ABOVE + (index + 0.5) * PITCH;
    const sample =
      mark === 'unnumbered'
        ? text('step', '(…)', { x: left + SWATCH.width / 2, y, anchor: 'middle' })
        : element('rect', { class: 'swatch', x: left, y: y - SWATCH.height / 2, ...SWATCH });
    const words = text('meaning', meaning, { x: left + WORDS_AT, y, anchor: 'start' });
    return element('g', { class: 'legend', 'data-mark': mark }, sample, words);
  });
  return {
    markup,
    width: Math.max(0, ...keys.map(([, meaning]) => WORDS_AT + textWidth(meaning))),
    height: keys.length > 0 ? SPACE_ABOVE + keys.length * PITCH : 0,
  };
}
