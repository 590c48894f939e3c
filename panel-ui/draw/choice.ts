import type { ChoicePart } from '../instruments/common/panel.ts';
import { box, centre, choiceCells, inset } from '../instruments/common/parts.ts';
import { drawHollow } from './housing.ts';
import { downwards, fillBox, glow, type Pen, print, printIn, strokeBox } from './shapes.ts';
import { BLACK, fade, INK, LIGHTS, mix, WHITE } from './theme.ts';

const UNLIT = '#33363d';

/** A row of translucent buttons, with a lamp behind the one at `chosen`. */
export function drawChoice(pen: Pen, part: ChoicePart, chosen: number): void {
  drawHollow(pen, { ...part.box, height: part.box.height - 1 }, 7, '#0b0c0e');
  for (const [index, cell] of choiceCells(part).entries()) {
    const { caption, note } = part.buttons[index];
    const isLit = index === chosen;
    const cap = inset(cell, 1.25);
    const tint = isLit ? LIGHTS[part.colour] : UNLIT;
    fillBox(pen, cap, 5, downwards(pen, cap, mix(tint, WHITE, 0.16), tint, mix(tint, BLACK, 0.2)));
    if (isLit) glow(pen, cap, WHITE, 0.5);
    strokeBox(pen, inset(cap, 0.5), 5, downwards(pen, cap, fade(WHITE, 0.35), fade(WHITE, 0.03)), 1);

    const ink = isLit ? INK.dark : INK.light;
    const [x, y] = centre(cap);
    const size = note ? 18 : 14;
    print(pen, caption, x, note ? y - 7 : y, { size, ink, align: 'center', maxWidth: cap.width - 10 });
    const line = box(cap.x + 4, y + 4, cap.width - 8, 14);
    if (note) printIn(pen, note, line, { size: 12.5, ink: fade(ink, 0.8), align: 'center' });
  }
}
