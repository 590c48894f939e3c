/** The stretch of time that the analyser shows, in T-states. */
import { NARROWEST, WIDEST } from '../../../emulator/debug/signals/zoom.ts';

export interface Viewport {
  readonly width: number;
  /** Where the left edge has been put, or `null` while the window follows the debugger. */
  readonly left: number | null;
  /** While it follows, how far across the debugger's time stands, from 0 to 1. */
  readonly anchor: number;
}

const CENTRE = 0.5;

export function following(width: number, anchor = CENTRE): Viewport {
  return { width, anchor, left: null };
}

export function leftEdge({ width, left, anchor }: Viewport, t: number): number {
  return left ?? t + 0.5 - anchor * width;
}

/** Widens the window by `factor`. The moment at `pivot`, from 0 to 1 across it, stays; with none, the window's own. */
export function zoomed(viewport: Viewport, t: number, factor: number, pivot?: number): Viewport {
  const width = Math.min(WIDEST, Math.max(NARROWEST, viewport.width * factor));
  if (pivot === undefined && viewport.left === null) return { ...viewport, width };
  const cursor = (t + 0.5 - leftEdge(viewport, t)) / viewport.width;
  const fixed = pivot ?? (cursor >= 0 && cursor <= 1 ? cursor : CENTRE);
  return { ...viewport, width, left: leftEdge(viewport, t) + fixed * (viewport.width - width) };
}

/** Moves the window on by a part of its width, but never wholly off the time from `first` to `last`. */
export function panned(
  viewport: Viewport,
  t: number,
  part: number,
  [first, last]: readonly [number, number],
): Viewport {
  const { width } = viewport;
  const left = leftEdge(viewport, t) + part * width;
  return { ...viewport, left: Math.max(first - width / 2, Math.min(last - width / 2, left)) };
}

export function shows(viewport: Viewport, t: number): boolean {
  const left = leftEdge(viewport, t);
  return t >= left && t < left + viewport.width;
}
