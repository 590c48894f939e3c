/** Which figure lies open, and which box is chosen: by the user's hand, or by following the firmware. */
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { type Figure, mainLoops } from '../../../emulator/flowchart/chart.ts';
import type { ChartState } from '../../worker/inspectors/chart.ts';
import type { WorkbenchContext } from '../context.ts';
import { type Activity, figureOf, followedFigure } from './lighting.ts';

/** In real time, a figure is shown for at least this long before the view turns to another. */
const LEAST_STAY_MS = 2500;

export interface ShownFigure {
  readonly figure: Figure;
  /** A new object for each choice. */
  readonly chosen: { readonly step: string } | undefined;
  /** The figure that following would turn to; in real time, mostly none. */
  readonly running: Figure | undefined;
  readonly follows: boolean;
  readonly setFollows: (follows: boolean) => void;
  readonly turnTo: (figure: string) => void;
  /** Also turns to its figure. */
  readonly choose: (step: string | undefined) => void;
}

function useRunningFigure(
  { figures, charts, status }: WorkbenchContext,
  state: ChartState | undefined,
  activity: Activity,
): Figure | undefined {
  const turnedAt = useRef(Number.NEGATIVE_INFINITY);
  return useMemo(() => {
    if (state === undefined) return undefined;
    if (status.stop?.reason === 'mismatch') return figureOf(figures, status.mismatch?.step);
    if (!status.isRealTime) return followedFigure(figures, charts, state, status.isRunning);
    const now = performance.now();
    if (status.slow?.figure !== undefined || now - turnedAt.current < LEAST_STAY_MS) return undefined;
    const newest = activity.newest(figures, Math.max(turnedAt.current, now - LEAST_STAY_MS));
    if (newest) turnedAt.current = now;
    return newest;
  }, [state]);
}

/** @param holdsStill Keeps the figure for now, though the firmware has left it. */
export function useShownFigure(
  workbench: WorkbenchContext,
  state: ChartState | undefined,
  activity: Activity,
  holdsStill: boolean,
): ShownFigure {
  const { figures, charts, status, focus } = workbench;
  const running = useRunningFigure(workbench, state, activity);
  // Following would at once take away what a user turns to, so it rests until the machine stops or changes speed.
  const [following, setFollowing] = useState<'on' | 'resting' | 'off'>('on');
  const [figureId, setFigureId] = useState(() => mainLoops(figures, charts).at(0)?.id);
  const [chosen, setChosen] = useState<ShownFigure['chosen']>();
  const follows = following === 'on';
  /** A figure that the user has chosen stays until the machine moves on. */
  const turnedAt = useRef(-1);

  const turnTo = (id: string): void => {
    setFigureId(id);
    turnedAt.current = status.t;
    if (status.isRunning && follows) setFollowing('resting');
  };
  const choose = (step: string | undefined): void => {
    const figure = figureOf(figures, step);
    if (figure) turnTo(figure.id);
    setChosen(step === undefined ? undefined : { step });
  };

  useEffect(() => setFollowing((was) => (was === 'resting' ? 'on' : was)), [status.isRunning, status.slow === null]);
  useEffect(() => {
    if (!follows || running === undefined || holdsStill || turnedAt.current === status.t) return;
    setFigureId(running.id);
    const step = status.stop?.reason === 'mismatch' ? status.mismatch?.step : undefined;
    setChosen(step === undefined ? undefined : { step });
  }, [follows, running, state?.step]);
  useEffect(() => focus.box && choose(focus.box.step), [focus.box]);

  const setFollows = (isOn: boolean): void => {
    turnedAt.current = -1;
    setFollowing(isOn ? 'on' : 'off');
  };

  const figure = figures.find(({ id }) => id === figureId) ?? figures[0];
  return {
    figure,
    chosen,
    running,
    follows,
    setFollows,
    turnTo,
    choose,
  };
}
