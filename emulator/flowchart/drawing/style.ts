/** The look of a drawing. A page that inlines one restyles it by setting `--chart-paper`, `--chart-ink` and the rest. */
import { FONT_FAMILY, FONT_SIZE } from './text.ts';

export const CHART_CLASS = 'tokkyo-chart';

const LIGHT_THEME = {
  paper: '#ffffff',
  ink: '#1f2630',
  faint: '#566070',
  box: '#ffffff',
  terminal: '#e9edf2',
  added: '#17693a',
  'added-fill': '#eef8f0',
  mended: '#a3480a',
  'mended-fill': '#fff4e8',
  variant: '#6a3ab2',
  'variant-fill': '#f5f0fd',
  taken: '#0b62d6',
  'current-fill': '#ffe066',
};

function colour(name: keyof typeof LIGHT_THEME): string {
  return `var(--chart-${name}, ${LIGHT_THEME[name]})`;
}

/** Each mark has a line of its own as well as a colour, so that it survives a photocopier. */
function marked(mark: 'added' | 'mended' | 'variant', line: string): [string, string] {
  return [
    `[data-mark="${mark}"] .shape, [data-mark="${mark}"] .swatch`,
    `fill: ${colour(`${mark}-fill`)}; stroke: ${colour(mark)}; ${line}`,
  ];
}

const RULES: readonly (readonly [selectors: string, declarations: string])[] = [
  ['.paper', `fill: ${colour('paper')}`],
  ['text', `font: ${FONT_SIZE}px ${FONT_FAMILY}; letter-spacing: 0; fill: ${colour('ink')}`],
  ['.title text', 'font-weight: bold'],
  ['.step, .meaning', `fill: ${colour('faint')}`],
  ['.answer', 'font-style: italic'],
  ['.count', `fill: ${colour('taken')}`],
  ['.shape, .bars', `fill: ${colour('box')}; stroke: ${colour('ink')}; stroke-width: 1.2`],
  ['.terminal .shape, .connector .shape', `fill: ${colour('terminal')}`],
  marked('added', 'stroke-width: 1.5; stroke-dasharray: 6 3'),
  marked('mended', 'stroke-width: 2.6'),
  marked('variant', 'stroke-width: 2.2; stroke-dasharray: 0 4; stroke-linecap: round'),
  ['.line, .arrow .head', 'fill: none'],
  ['.ink .line', `stroke: ${colour('ink')}; stroke-width: 1.2`],
  ['.ink .head', `fill: ${colour('ink')}`],
  ['.arrow.taken path', `stroke: ${colour('taken')}; stroke-width: 2.4; stroke-linejoin: round`],
  ['.arrow.taken .head', `fill: ${colour('taken')}; stroke-width: 1.5`],
  ['.box.current .shape', `fill: ${colour('current-fill')}; filter: drop-shadow(0 0 4px ${colour('taken')})`],
];

/** An inlined SVG's styles apply to the whole page, so every selector is tied to the drawing's class. */
export const STYLE_SHEET = RULES.map(([selectors, declarations]) => {
  const scoped = selectors.split(', ').map((selector) => `.${CHART_CLASS} ${selector}`);
  return `\n${scoped.join(', ')} { ${declarations} }`;
}).join('');
