import type { PathMark, Rect, ViewMark } from '../instruments/common/live-view.ts';
import { inset } from '../instruments/common/parts.ts';
import { fillBox, type Pen, printIn, strokeBox } from './shapes.ts';
import { BLACK, BRAND_FONT, fade, INK, LIGHTS, MATERIALS, mix, WHITE } from './theme.ts';

const CORNER = 2.5;
const LINE_WIDTH = 1.2;
/** An LED's red is too dark to read small letters by. */
const INKS = { ...LIGHTS, red: mix(LIGHTS.red, WHITE, 0.3), dark: INK.dark };

function drawPath(
  pen: Pen,
  { path, width, dash = [], at: [left, top, scale] = [0, 0, 1] }: PathMark,
  ink: string,
): void {
  pen.save();
  pen.translate(left, top);
  pen.scale(scale, scale);
  pen.beginPath();
  for (const [, command, numbers] of path.matchAll(/([MLCZ])([^MLCZ]*)/g)) {
    const [x, y, x2, y2, x3, y3] = numbers.trim().split(' ').map(Number);
    if (command === 'M') pen.moveTo(x, y);
    else if (command === 'L') pen.lineTo(x, y);
    else if (command === 'C') pen.bezierCurveTo(x, y, x2, y2, x3, y3);
    else pen.closePath();
  }
  if (width === undefined) {
    pen.fillStyle = ink;
    pen.fill('evenodd');
  } else {
    pen.lineWidth = width;
    pen.lineJoin = 'round';
    pen.strokeStyle = ink;
    pen.setLineDash([...dash]);
    pen.stroke();
  }
  pen.restore();
}

function drawMark(pen: Pen, mark: ViewMark): void {
  const { colour, opacity = 1, isOnPaper } = mark;
  const ink = fade(isOnPaper && colour !== 'dark' ? mix(MATERIALS[colour], BLACK, 0.22) : INKS[colour], opacity);
  switch (mark.kind) {
    case 'box':
      fillBox(pen, mark.box, CORNER, ink);
      break;
    case 'outline':
      strokeBox(pen, inset(mark.box, LINE_WIDTH / 2), CORNER, ink, LINE_WIDTH);
      break;
    case 'line':
      pen.beginPath();
      for (const [x, y] of mark.points) pen.lineTo(x, y);
      pen.lineJoin = 'round';
      pen.lineWidth = LINE_WIDTH;
      pen.strokeStyle = ink;
      pen.stroke();
      break;
    case 'path':
      drawPath(pen, mark, ink);
      break;
    case 'text':
      printIn(pen, mark.text, mark.box, {
        size: mark.size,
        align: mark.align,
        ink,
        font: mark.isItalic ? BRAND_FONT : undefined,
      });
      break;
  }
}

/** What an instrument's live view has asked for. */
export function drawMarks(pen: Pen, area: Rect, marks: readonly ViewMark[]): void {
  pen.save();
  pen.beginPath();
  pen.rect(area.x, area.y, area.width, area.height);
  pen.clip();
  for (const mark of marks) drawMark(pen, mark);
  pen.restore();
}
