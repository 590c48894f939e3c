/** Draws a region of memory as a grid of bytes, with addresses on the left and names on the right. */

import { hex } from '../../../emulator/base/hex.ts';
import { HEAT_ACCESSES, type HeatRegion } from '../../../emulator/debug/profile/heat.ts';
import type { Surface } from './use-canvas.ts';

export interface Grid {
  readonly columns: number;
  readonly cellWidth: number;
  readonly cellHeight: number;
  readonly width: number;
  readonly height: number;
}

export interface Name {
  readonly address: number;
  readonly name: string;
}

const ADDRESS_WIDTH = 32;
const LINE_HEIGHT = 11;
const SMALL_REGION = 1024;
/** A byte that was touched once must still stand out from one that was not. */
const FAINTEST = 0.3;

export function gridOf({ size }: HeatRegion): Grid {
  const [columns, cellWidth, cellHeight, namesWidth] = size <= SMALL_REGION ? [16, 10, 11, 92] : [64, 5, 7, 116];
  const height = Math.ceil(size / columns) * cellHeight + LINE_HEIGHT - cellHeight;
  return { columns, cellWidth, cellHeight, height, width: ADDRESS_WIDTH + columns * cellWidth + namesWidth };
}

/** The offset in the region of the byte at a point, if there is one. */
export function offsetAt(region: HeatRegion, x: number, y: number): number | null {
  const { columns, cellWidth, cellHeight } = gridOf(region);
  const column = Math.floor((x - ADDRESS_WIDTH) / cellWidth);
  const offset = Math.floor(y / cellHeight) * columns + column;
  return column >= 0 && column < columns && offset >= 0 && offset < region.size ? offset : null;
}

/** Counts span many powers of ten, so brightness follows their logarithm. */
function brightness(count: number, hottest: number): number {
  return FAINTEST + ((1 - FAINTEST) * Math.log(count)) / Math.log(Math.max(2, hottest));
}

export function drawHeat(
  surface: Surface,
  region: HeatRegion,
  names: readonly Name[],
  hottest: number,
  chosen: number | null,
): void {
  const { context, style } = surface;
  const grid = gridOf(region);
  const { columns, cellWidth, cellHeight } = grid;
  const corner = (offset: number): [number, number] => [
    ADDRESS_WIDTH + (offset % columns) * cellWidth,
    Math.floor(offset / columns) * cellHeight,
  ];
  const untouched = style('raised');
  const colours = Object.fromEntries(HEAT_ACCESSES.map((access) => [access, style(`heat-${access}`)]));

  for (let offset = 0; offset < region.size; offset++) {
    const [x, y] = corner(offset);
    context.globalAlpha = 1;
    context.fillStyle = untouched;
    context.fillRect(x, y, cellWidth - 1, cellHeight - 1);
    const kinds = HEAT_ACCESSES.filter((access) => region.counts[access][offset] > 0);
    for (const [index, access] of kinds.entries()) {
      const part = (cellHeight - 1) / kinds.length;
      context.globalAlpha = brightness(region.counts[access][offset], hottest);
      context.fillStyle = colours[access];
      context.fillRect(x, y + index * part, cellWidth - 1, part);
    }
  }
  context.globalAlpha = 1;
  drawLabels(surface, region, grid, names);
  if (chosen === null) return;
  const [x, y] = corner(chosen);
  context.strokeStyle = style('ink');
  context.lineWidth = 2;
  context.strokeRect(x - 1, y - 1, cellWidth + 1, cellHeight + 1);
}

function drawLabels({ context, style }: Surface, region: HeatRegion, grid: Grid, names: readonly Name[]): void {
  const { columns, cellWidth, cellHeight } = grid;
  context.font = `10px ${style('mono')}`;
  context.fillStyle = style('dim');
  const rowsToALine = Math.ceil(LINE_HEIGHT / cellHeight);
  const x = ADDRESS_WIDTH + columns * cellWidth + 4;
  const room = Math.floor((grid.width - x) / context.measureText('0').width);
  for (let row = 0; row * columns < region.size; row += rowsToALine) {
    const start = region.start + row * columns;
    const y = row * cellHeight + LINE_HEIGHT / 2;
    context.fillText(hex(start, 4), 2, y);
    const here = names.filter(({ address }) => address >= start && address < start + rowsToALine * columns);
    const text = here.map(({ name }) => name).join(' ');
    context.fillText(text.length > room ? `${text.slice(0, room - 1)}…` : text, x, y);
  }
}
