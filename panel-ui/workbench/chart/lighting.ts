/** Which boxes and arrows of a figure to light. */
import {
  type Arrow,
  arrowId,
  arrowsOf,
  type Charts,
  type Figure,
  mainLoops,
  RETURN,
} from '../../../emulator/flowchart/chart.ts';
import type { ChartState } from '../../worker/inspectors/chart.ts';

export interface Lighting {
  /** The box that the firmware is in, or the call or interrupted box that waits for it. */
  readonly current?: string;
  readonly isWaiting?: boolean;
  /** The boxes and arrows that it has lately been through. */
  readonly boxes: ReadonlySet<string>;
  readonly arrows: ReadonlySet<string>;
}

export const UNLIT: Lighting = { boxes: new Set(), arrows: new Set() };

export function figureOf(figures: readonly Figure[], step: string | undefined): Figure | undefined {
  return figures.find(({ boxes }) => boxes.some((box) => box.step === step));
}

/** The figure to show for a machine that is stopped or slow. */
export function followedFigure(
  figures: readonly Figure[],
  charts: Charts,
  { step, waiting, isIdle }: ChartState,
  isRunning: boolean,
): Figure | undefined {
  // Turning to each subroutine for its idle questions would only flicker.
  const loops = isIdle && isRunning ? mainLoops(figures, charts) : [];
  return figureOf(figures, [...waiting, step].findLast((each) => figureOf(loops, each)) ?? step);
}

/** For a machine that is stopped or slow: the current box, and the way by which this visit to the figure came there. */
export function lightTrail({ boxes }: Figure, state: Pick<ChartState, 'step' | 'waiting' | 'recent'>): Lighting {
  const boxOf = new Map(boxes.map((box) => [box.step, box]));
  const current = [...state.waiting, state.step ?? ''].findLast((step) => boxOf.has(step));
  const passed = state.recent.filter((step) => boxOf.has(step));
  const trail = passed.slice(Math.max(0, passed.lastIndexOf(boxes[0].step)));
  const arrows = boxes.flatMap(arrowsOf).filter(({ from, to }) => {
    const index = trail.lastIndexOf(from);
    if (index < 0) return false;
    if (index < trail.length - 1) return to === trail[index + 1];
    if (from === current) return false;
    // It has left the figure from here: by a jump to the step that came next, or else by returning.
    const next = state.recent[state.recent.lastIndexOf(from) + 1];
    const jumps = boxes.flatMap(arrowsOf).some((arrow) => arrow.from === from && arrow.to === next);
    return to === (jumps ? next : RETURN);
  });
  return { current, isWaiting: current !== state.step, boxes: new Set(trail), arrows: new Set(arrows.map(arrowId)) };
}

/** In real time the boxes go by in their thousands, so whatever has run within this time is lit, steadily. */
const GLOW_MS = 700;
/** An arrow that was not taken for this long is news when it is. */
const NEWS_MS = 5000;

/** Notes when each arrow was last taken, from one look at the counts to the next. */
export class Activity {
  private counts: ChartState['counts'] | undefined;
  private readonly takenAt = new Map<string, number>();
  private readonly newsAt = new Map<string, number>();

  /** @param now In milliseconds. */
  look(counts: ChartState['counts'], now: number): void {
    const earlier = this.counts;
    this.counts = counts;
    for (const [arrow, count] of Object.entries(counts)) {
      if (earlier === undefined || !(count > earlier[arrow])) continue;
      if (now - (this.takenAt.get(arrow) ?? Number.NEGATIVE_INFINITY) > NEWS_MS) this.newsAt.set(arrow, now);
      this.takenAt.set(arrow, now);
    }
  }

  light({ boxes }: Figure, now: number): Lighting {
    const isGlowing = (id: string): boolean => now - (this.takenAt.get(id) ?? Number.NEGATIVE_INFINITY) < GLOW_MS;
    const arrows = boxes.flatMap(arrowsOf).filter((arrow) => isGlowing(arrowId(arrow)));
    return { boxes: new Set(arrows.map(({ from }) => from)), arrows: new Set(arrows.map(arrowId)) };
  }

  /** The figure in which most has happened, after `since`, that does not happen all the time. */
  newest(figures: readonly Figure[], since: number): Figure | undefined {
    const isNews = (arrow: Arrow): boolean => (this.newsAt.get(arrowId(arrow)) ?? since) > since;
    const scores = figures.map(({ boxes }) => boxes.flatMap(arrowsOf).filter(isNews).length);
    const best = Math.max(...scores);
    return best > 0 ? figures[scores.indexOf(best)] : undefined;
  }
}
