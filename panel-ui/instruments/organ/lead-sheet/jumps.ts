/** The dotted arrows of Fig. 9. Each runs under the staves, and up or down a margin from one system to another. */
import type { Ink, Rect, ViewMark } from '../../common/live-view.ts';
import { line } from './notation.ts';

/** A place on the bottom line of a stave. */
export interface Anchor {
  readonly x: number;
  readonly y: number;
}

export interface JumpArrow {
  readonly from: Anchor;
  readonly to: Anchor;
  readonly ink: Ink;
  /** It will be taken when the sounding chord ends, and is drawn bolder. */
  readonly isNext: boolean;
}

export const JUMP_WIDTH = 1.7;
export const JUMP_DASH = [2.5, 2];
const FIRST_LANE = 8;
const LANE = 3.6;
const LANES = 4;
const HEAD = 'M0 0L3 6L-3 6Z';

/** Keeps lines that run the same way apart. Past `LANES`, they have to share. */
class Lanes {
  private readonly taken: { road: string; lane: number; low: number; high: number }[] = [];

  take(road: string, from: number, to: number): number {
    const [low, high] = [Math.min(from, to), Math.max(from, to)];
    const near = this.taken.filter((other) => other.road === road && other.low <= high && low <= other.high);
    let lane = 0;
    while (near.some((other) => other.lane === lane)) lane++;
    this.taken.push({ road, lane, low, high });
    return (lane % LANES) * LANE;
  }
}

/** @param staves The area that the staves fill, with a margin on each side. An anchor may be above or below it. */
export function drawArrows(arrows: readonly JumpArrow[], staves: Rect): ViewMark[] {
  const lanes = new Lanes();
  const reach = ({ from, to }: JumpArrow): number => Math.abs(from.x - to.x) + Math.abs(from.y - to.y) * staves.width;
  const clamp = (y: number): number => Math.min(Math.max(y, staves.y), staves.y + staves.height);
  const isSeen = ({ y }: Anchor): boolean => clamp(y) === y;
  const under = ({ x, y }: Anchor, other: number): number => y + FIRST_LANE + lanes.take(`${y}`, x, other);

  // The shortest first, so that an inner repeat's arrow lies inside the outer one's.
  return arrows
    .filter(({ from, to }) => clamp(from.y) !== clamp(to.y) || isSeen(from))
    .toSorted((a, b) => reach(a) - reach(b))
    .flatMap(({ from, to, ink, isNext }) => {
      const head: ViewMark[] = isSeen(to)
        ? [{ kind: 'path', path: HEAD, at: [to.x, to.y + 1, isNext ? 1.5 : 1], ...ink }]
        : [];
      let corners: number[][];
      if (from.y === to.y) {
        const y = under(from, to.x);
        corners = [
          [from.x, from.y + 1],
          [from.x, y],
          [to.x, y],
          [to.x, to.y + 5],
        ];
      } else {
        const isLeft = from.x + to.x < 2 * staves.x + staves.width;
        const out = 5 + lanes.take(isLeft ? 'left' : 'right', from.y, to.y);
        const x = isLeft ? staves.x - out : staves.x + staves.width + out;
        const toMargin = (anchor: Anchor): number[][] => {
          if (!isSeen(anchor)) return [[x, clamp(anchor.y)]];
          const y = under(anchor, x);
          return [
            [anchor.x, anchor.y + 2],
            [anchor.x, y],
            [x, y],
          ];
        };
        corners = [...toMargin(from), ...toMargin(to).toReversed()];
      }
      return [{ ...line(corners, isNext ? 3 : JUMP_WIDTH, ink), dash: isNext ? [5, 2] : JUMP_DASH }, ...head];
    });
}
