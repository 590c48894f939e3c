/** Draws the oscilloscope's screen: the mix, and below it the channels of one tone generator, on one time axis. */
import type { MinMax } from '../../../emulator/debug/signals/oscilloscope.ts';
import { RULER_HEIGHT } from './draw-traces.ts';
import { ticks } from './durations.ts';
import type { Surface } from './use-canvas.ts';

export interface ScopeLane {
  readonly outline: MinMax;
  /** The sample that reaches the lane's edge. */
  readonly range: number;
  /** Its part of the screen's height. */
  readonly share: number;
  readonly colour: string;
}

const TICK_SPACING = 70;

export function drawScope(surface: Surface, lanes: readonly ScopeLane[], tStates: number): void {
  const { context, width, height, style } = surface;
  context.font = `11px ${style('text')}`;
  for (const { offset, label } of ticks(-tStates, 0, width / TICK_SPACING)) {
    const x = Math.floor((1 + offset / tStates) * (width - 1));
    context.fillStyle = style('rule');
    context.fillRect(x, RULER_HEIGHT - 5, 1, height);
    context.fillStyle = style(offset === 0 ? 'changed' : 'dim');
    context.textAlign = offset === 0 ? 'right' : x < TICK_SPACING / 2 ? 'left' : 'center';
    context.fillText(label, x, 10);
  }
  let top = RULER_HEIGHT;
  for (const lane of lanes) {
    const laneHeight = lane.share * (height - RULER_HEIGHT);
    context.fillStyle = style('rule');
    context.fillRect(0, Math.round(top) - 1, width, 1);
    drawOutline(surface, lane, Math.round(top + laneHeight / 2) - 0.5, laneHeight / 2 - 2);
    top += laneHeight;
  }
}

function drawOutline({ context, width, style }: Surface, lane: ScopeLane, middle: number, reach: number): void {
  const { low, high, peak } = lane.outline;
  const x = (column: number): number => (column / Math.max(1, low.length - 1)) * width;
  const y = (sample: number): number => middle - (sample / lane.range) * reach;
  context.beginPath();
  for (let column = 0; column < high.length; column++) context.lineTo(x(column), y(high[column]));
  for (let column = low.length - 1; column >= 0; column--) context.lineTo(x(column), y(low[column]));
  context.fillStyle = context.strokeStyle = style(peak === 0 ? 'line' : lane.colour);
  context.lineJoin = 'bevel';
  context.fill();
  context.stroke();
}
