import { LCD_COLUMNS, LCD_LINES } from '../../emulator/chips/lcd-controller.ts';
import type { Rect } from '../instruments/common/live-view.ts';
import type { LcdPart } from '../instruments/common/panel.ts';
import { inset } from '../instruments/common/parts.ts';
import { GLYPH_COLUMNS, GLYPH_ROWS, romGlyph } from './lcd-font.ts';
import type { LcdView } from './scene.ts';
import { downwards, fillBox, glow, type Pen, strokeBox } from './shapes.ts';
import { BLACK, fade } from './theme.ts';

const USER_GLYPHS = 8;
const FIRST_ROM_CODE = 0x10;
const FULL_ROW = (1 << GLYPH_COLUMNS) - 1;
/** There is one dot's room between characters, and between lines. */
const DOTS_ACROSS = LCD_COLUMNS * (GLYPH_COLUMNS + 1);
const DOTS_DOWN = LCD_LINES * (GLYPH_ROWS + 1) - 1;
/** How much of its pitch a dot fills. */
const DOT = 0.88;
const CRYSTAL = '#10240c';

/** The eight rows of a character's cell, with the leftmost dot in bit 4. */
export function cellRows({ codes, glyphs, cursor, isBlinkDark }: LcdView, cell: number): number[] {
  const code = codes[cell];
  const first = (code % USER_GLYPHS) * GLYPH_ROWS;
  const rows = code < FIRST_ROM_CODE ? glyphs.slice(first, first + GLYPH_ROWS) : romGlyph(code);
  const isCovered = (row: number): boolean =>
    cursor?.cell === cell && ((cursor.blinks && isBlinkDark) || (cursor.underline && row === GLYPH_ROWS - 1));
  return rows.map((dots, row) => (isCovered(row) ? FULL_ROW : dots & FULL_ROW));
}

export function backlightOf({ box }: LcdPart): Rect {
  return inset(box, -box.height / 5);
}

/** Adds the dots that are dark, or those that are clear, to a new path. */
function traceDots(pen: Pen, box: Rect, cells: readonly number[][], dark: boolean): void {
  const [across, down] = [box.width / DOTS_ACROSS, box.height / DOTS_DOWN];
  pen.beginPath();
  for (const [cell, rows] of cells.entries()) {
    const left = box.x + (cell % LCD_COLUMNS) * (GLYPH_COLUMNS + 1) * across;
    const top = box.y + Math.floor(cell / LCD_COLUMNS) * (GLYPH_ROWS + 1) * down;
    for (const [row, dots] of rows.entries()) {
      for (let column = 0; column < GLYPH_COLUMNS; column++) {
        if (Boolean((dots >> (GLYPH_COLUMNS - 1 - column)) & 1) !== dark) continue;
        pen.rect(left + column * across, top + row * down, across * DOT, down * DOT);
      }
    }
  }
}

export function drawLcd(pen: Pen, part: LcdPart, view: LcdView | undefined): void {
  const glass = backlightOf(part);
  fillBox(pen, glass, 3, downwards(pen, glass, '#86b52c', '#a3d03a', '#a6d33c', '#93c032'));
  glow(pen, glass, '#e2ff7a', 0.45);
  strokeBox(pen, inset(glass, 1), 2.5, downwards(pen, glass, fade(BLACK, 0.45), fade(BLACK, 0.12)), 2);
  if (view === undefined) return;
  const cells = view.codes.map((_, cell) => cellRows(view, cell));
  for (const dark of [false, true]) {
    traceDots(pen, part.box, cells, dark);
    pen.fillStyle = fade(CRYSTAL, dark ? 1 : 0.085);
    pen.fill();
  }
}
