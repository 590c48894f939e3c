/** Draws one row of the analyser. */
import type { Changes, SignalValue } from '../../../emulator/debug/signals/track.ts';
import { isActive, type Row } from './rows.ts';
import type { Surface } from './use-canvas.ts';

export interface Lane {
  readonly top: number;
  readonly bottom: number;
  /** The stretch that is known. */
  readonly from: number;
  readonly to: number;
  xOf(t: number): number;
}

interface Stretch {
  readonly left: number;
  right: number;
  readonly value: SignalValue;
  /** It stands for several changes, too close to be told apart. */
  isDense: boolean;
}

const FILL_OPACITY = 0.16;
const CAPTION_OPACITY = 0.26;
const DENSE_OPACITY = 0.45;
const SLANT = 2;
const NARROWEST_PIXELS = 2;
const FONT_SIZES = [11, 9];
/** Of a monospaced letter, for its size. */
const LETTER_WIDTH = 0.6;
/** A counter's value needs this many pixels. */
const COUNTER_WIDTH = 14;
const LANDMARK_SPACING = 48;

export function drawRow(surface: Surface, row: Row, changes: Changes, lane: Lane): void {
  const { context } = surface;
  context.fillStyle = context.strokeStyle = surface.style(row.colour);
  context.textAlign = 'center';
  const stretches = stretchesOf(changes, lane, surface.width);
  if (row.shape === 'bus' || row.shape === 'caption') drawValues(surface, row, merged(stretches), lane);
  else if (row.shape === 'pulse') drawPulses(surface, row, stretches, lane);
  else drawLevels(surface, row, stretches, lane);
  if (row.isCounter) writeRoundValues(surface, stretches, lane);
}

function stretchesOf({ times, values }: Changes, { from, to, xOf }: Lane, width: number): Stretch[] {
  // Lines lie on the middles of pixels, and end a little way off the canvas.
  const x = (t: number): number =>
    Math.min(width + 8, Math.max(-8, Math.floor(xOf(Math.min(to, Math.max(from, t)))))) + 0.5;
  return times.map((t, index) => ({
    left: x(t),
    right: x(times[index + 1] ?? to),
    value: values[index],
    isDense: false,
  }));
}

function merged(stretches: readonly Stretch[]): Stretch[] {
  const isNarrow = ({ left, right, isDense }: Stretch): boolean => isDense || right - left <= NARROWEST_PIXELS;
  const kept: Stretch[] = [];
  for (const stretch of stretches) {
    const last = kept.at(-1);
    if (last !== undefined && isNarrow(last) && isNarrow(stretch))
      Object.assign(last, { right: stretch.right, isDense: true });
    else kept.push(stretch);
  }
  return kept;
}

function shade(context: CanvasRenderingContext2D, opacity: number, fill: () => void): void {
  context.globalAlpha = opacity;
  fill();
  context.globalAlpha = 1;
}

function drawLevels({ context }: Surface, row: Row, stretches: readonly Stretch[], { top, bottom }: Lane): void {
  const shaded = new Path2D();
  context.beginPath();
  for (const { left, right, value } of stretches) {
    if (value === null) continue;
    context.lineTo(left, value === 0 ? bottom : top);
    context.lineTo(right, value === 0 ? bottom : top);
    const isShaded = row.shape === 'level' ? row.needs === 'signals' && value !== 0 : isActive(row, value);
    if (isShaded) shaded.rect(left, top, right - left, bottom - top);
  }
  context.stroke();
  shade(context, FILL_OPACITY, () => context.fill(shaded));
}

function drawPulses(surface: Surface, row: Row, stretches: readonly Stretch[], lane: Lane): void {
  const { context } = surface;
  drawLevels(surface, row, stretches, lane);
  for (const stretch of stretches) {
    const { left, right, value } = stretch;
    if (!isActive(row, value)) continue;
    // A pulse must show however far out the view is.
    if (right - left < NARROWEST_PIXELS)
      context.fillRect(left - 0.5, lane.top, NARROWEST_PIXELS, lane.bottom - lane.top);
    else write(surface, row, stretch, lane);
  }
}

function drawValues(surface: Surface, row: Row, stretches: readonly Stretch[], lane: Lane): void {
  const { context } = surface;
  const { top, bottom } = lane;
  const middle = Math.floor((top + bottom) / 2) + 0.5;
  for (const stretch of stretches) {
    const { left, right, value } = stretch;
    if (stretch.isDense) {
      shade(context, DENSE_OPACITY, () => context.fillRect(left, top, right - left, bottom - top));
    } else if (value === null) {
      if (row.shape === 'bus')
        shade(context, DENSE_OPACITY, () => context.fillRect(left, middle - 0.5, right - left, 1));
    } else if (row.shape === 'caption') {
      shade(context, CAPTION_OPACITY, () =>
        context.fillRect(left + 0.5, top - 2.5, right - left - 1, bottom - top + 5),
      );
    } else {
      const slant = Math.min(SLANT, (right - left) / 2);
      const corners = [
        [left, middle],
        [left + slant, top],
        [right - slant, top],
        [right, middle],
        [right - slant, bottom],
        [left + slant, bottom],
      ];
      context.beginPath();
      for (const [x, y] of corners) context.lineTo(x, y);
      context.closePath();
      context.stroke();
    }
    if (!stretch.isDense && !(row.isCounter && right - left < COUNTER_WIDTH)) write(surface, row, stretch, lane);
  }
}

/** Writes a value in its stretch, smaller or shorter if need be. What does not fit even so is left out. */
function write({ context, width, style }: Surface, row: Row, { left, right, value }: Stretch, lane: Lane): void {
  if (value === null || row.text === undefined) return;
  const [start, end] = [Math.max(0, left), Math.min(width, right)];
  const whole = row.text(value);
  const words = whole.split(' ');
  const texts = [whole, words[row.shape === 'pulse' ? words.length - 1 : 0]];
  const forms = texts.flatMap((text) => FONT_SIZES.map((size) => ({ text, size })));
  const form = forms.find(({ text, size }) => text.length * size * LETTER_WIDTH < end - start - 1);
  if (form === undefined) return;
  context.save();
  context.font = `${form.size}px ${style('mono')}`;
  context.fillStyle = style('ink');
  context.fillText(form.text, (start + end) / 2, (lane.top + lane.bottom) / 2 + 1);
  context.restore();
}

/** Where a counter changes too often for its values to fit, writes every 8th, 16th… above it. */
function writeRoundValues({ context, style }: Surface, stretches: readonly Stretch[], lane: Lane): void {
  const widths = stretches.map(({ left, right }) => right - left).sort((a, b) => a - b);
  const usual = widths[widths.length >> 1];
  if (!(usual < COUNTER_WIDTH)) return;
  const every = 2 ** Math.ceil(Math.log2(LANDMARK_SPACING / Math.max(1, usual)));
  context.font = `${FONT_SIZES[0]}px ${style('mono')}`;
  context.fillStyle = style('ink');
  for (const { left, right, value } of stretches) {
    if (typeof value !== 'number' || value % every !== 0 || right - left >= COUNTER_WIDTH) continue;
    context.fillText(String(value), (left + right) / 2, lane.top - 8);
    context.fillRect((left + right) / 2 - 0.5, lane.top - 2, 1, 6);
  }
}
