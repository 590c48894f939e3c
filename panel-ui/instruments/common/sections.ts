/** Groups of parts that several panels have. */

import type { Colour, LiveView, Rect } from './live-view.ts';
import type { ButtonPart, LegendPart, PanelPart } from './panel.ts';
import { box, centre, centredBox, grid, HOME_ROW_KEYS, inset, keyParts } from './parts.ts';

export function legend(style: LegendPart['style'], text: string, area: Rect, align?: LegendPart['align']): LegendPart {
  return { kind: 'legend', style, text, box: area, align };
}

/** The brand, and to the right of it the instrument's title over a note. */
export function nameplate(area: Rect, brandWidth: number, title: string, note: string): LegendPart[] {
  const [upper, lower] = grid(box(area.x + brandWidth, area.y, area.width - brandWidth, area.height), 1, 2, 0);
  return [
    legend('brand', 'TOKKYO', area),
    legend('label', title, upper, 'right'),
    legend('note', note, lower, 'right'),
  ];
}

/** A heading across the top of an area, and what `fill` puts in the room from `drop` below its top. */
export function headed(area: Rect, text: string, fill: (rest: Rect) => PanelPart[], drop = 20): PanelPart[] {
  const rest = box(area.x, area.y + drop, area.width, area.height - drop);
  return [legend('heading', text, { ...area, height: 14 }), ...fill(rest)];
}

/** @param code Of its computer key. */
export function button(
  name: string,
  label: string,
  colour: Colour,
  code: string,
  area: Rect,
  caption = name,
): ButtonPart {
  return { kind: 'button', name, label, caption, colour, shortcut: { code }, box: area };
}

/** A button with its LED let into the left of its cap. */
export function litButton(part: ButtonPart, led = part.name, label = `${part.label} light`): PanelPart[] {
  return [part, { kind: 'led', name: led, label, colour: 'red', box: box(part.box.x + 8, part.box.y + 8, 14, 5) }];
}

export function release(area: Rect): PanelPart {
  return { kind: 'release', label: 'Lift the clicked keys', caption: 'LIFT KEYS', colour: 'grey', box: area };
}

export function keyboard(area: Rect, lowest: number, highest: number, shortcuts = HOME_ROW_KEYS): PanelPart[] {
  return [{ kind: 'tray', box: inset(area, -4) }, ...keyParts(area, lowest, highest, shortcuts)];
}

export function screen(area: Rect, view: LiveView, margin = 9): PanelPart[] {
  return [
    { kind: 'tray', box: area },
    { kind: 'view', view, box: inset(area, margin) },
  ];
}

/** @param margin From the edge of the window to the first dot. */
export function lcd(area: Rect, margin: number): PanelPart[] {
  return [
    { kind: 'window', box: area },
    { kind: 'lcd', label: 'Display', box: inset(area, margin) },
  ];
}

/** The width of the three digits, for their height. */
export const DIGITS_ASPECT = 2.1;

/** In the middle of an area. */
export function digits(label: string, area: Rect, height: number): PanelPart {
  return { kind: 'digits', label, box: centredBox(...centre(area), height * DIGITS_ASPECT, height) };
}

export function tempoKnob(area: Rect): PanelPart {
  return { kind: 'knob', name: 'TMN', label: 'Tempo', colour: 'cream', marks: [30, 120, 210, 300], box: area };
}

export function beatLights(area: Rect, height: number): PanelPart[] {
  return grid(area, 4, 1, 0).map((cell, index) => ({
    kind: 'led',
    name: `TLD${index + 1}`,
    label: `Beat ${index + 1} light`,
    colour: index === 0 ? 'red' : 'green',
    box: centredBox(...centre(cell), cell.width * 0.62, height),
  }));
}
