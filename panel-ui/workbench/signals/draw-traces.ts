/** Draws the analyser's screen: the ruler, the rows and the cursor. */
import { detailAt } from '../../../emulator/debug/signals/zoom.ts';
import type { AnalyserPicture } from '../../worker/inspectors/signals.ts';
import { drawRow } from './draw-row.ts';
import { ticks } from './durations.ts';
import type { Row } from './rows.ts';
import type { Surface } from './use-canvas.ts';

/** As `--ruler` in the stylesheet. */
export const RULER_HEIGHT = 22;
const TICK_SPACING = 64;
const TALLEST_TRACE = 34;
/** Room for a bus's digits. */
const LOWEST_TRACE = 12;
const MARGIN = 5;

export interface Screen {
  readonly rows: readonly Row[];
  readonly picture: AnalyserPicture;
  readonly left: number;
  readonly width: number;
  /** The T-state under the pointer. */
  readonly pointedAt: number | null;
}

type XOf = (t: number) => number;

export function drawTraces(surface: Surface, screen: Screen): void {
  const { rows, picture, left, width, pointedAt } = screen;
  const { context } = surface;
  const xOf: XOf = (t) => ((t - left) / width) * surface.width;
  const rowHeight = (surface.height - RULER_HEIGHT) / rows.length;
  const margin = Math.max(2, Math.min(MARGIN, (rowHeight - LOWEST_TRACE) / 2), (rowHeight - TALLEST_TRACE) / 2);

  context.fillStyle = surface.style('pane');
  const future = Math.max(0, xOf(picture.t + 1));
  context.fillRect(future, RULER_HEIGHT, surface.width - future, surface.height);
  drawRuler(surface, screen, xOf);
  if (pointedAt !== null) drawCursor(surface, xOf, pointedAt, 'dim');
  drawCursor(surface, xOf, picture.t, 'changed');

  for (const [index, row] of rows.entries()) {
    const top = Math.round(RULER_HEIGHT + index * rowHeight + margin) + 0.5;
    const bottom = top + Math.round(rowHeight - 2 * margin);
    const changes = picture.capture[row.key];
    if (changes !== undefined) drawRow(surface, row, changes, { top, bottom, from: picture.from, to: picture.to, xOf });
  }
}

function drawRuler({ context, style, ...size }: Surface, { picture, left, width }: Screen, xOf: XOf): void {
  const line = (t: number, top: number, bottom: number): void =>
    context.fillRect(Math.floor(xOf(t)), top, 1, bottom - top);
  // Close up, the lines that help are those between machine cycles.
  const cycles = detailAt(width) === 'bus' ? picture.capture.CYCLE?.times : undefined;
  context.fillStyle = style('rule');
  context.fillRect(0, RULER_HEIGHT - 1, size.width, 1);
  if (width <= size.width / 4) for (const t of cycles ?? []) line(t, RULER_HEIGHT, size.height);

  context.font = `11px ${style('text')}`;
  context.textAlign = 'center';
  const most = size.width / TICK_SPACING;
  const isFar = Math.abs(left - picture.t) > 100 * width;
  for (const { offset, label } of ticks(left - picture.t, left + width - picture.t, isFar ? most / 2 : most)) {
    const t = picture.t + offset;
    context.fillStyle = style('rule');
    line(t, RULER_HEIGHT - 5, cycles ? RULER_HEIGHT : size.height);
    const half = context.measureText(label).width / 2;
    context.fillStyle = style(offset === 0 ? 'changed' : 'dim');
    if (xOf(t) > half && xOf(t) < size.width - half) context.fillText(label, xOf(t), 10);
  }
}

/** A cursor covers its whole T-state. */
function drawCursor({ context, style, height }: Surface, xOf: XOf, t: number, colour: string): void {
  const x = Math.floor(xOf(t));
  context.fillStyle = style(colour);
  context.fillRect(x, RULER_HEIGHT - 5, 1, height);
  context.globalAlpha = 0.16;
  context.fillRect(x, RULER_HEIGHT, Math.floor(xOf(t + 1)) - x, height);
  context.globalAlpha = 1;
}
