import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { ViewProps } from '../context.ts';
import { useInspection } from '../use-inspection.ts';
import { BoxDetails } from './box-details.tsx';
import { DemonstrationBanner, DemonstrationMenu, ReadingSwitch, useDemonstration } from './demonstrations.tsx';
import { Drawing } from './drawing.tsx';
import { Activity, lightTrail, UNLIT } from './lighting.ts';
import { PatentRegisters } from './patent-registers.tsx';
import { type ShownFigure, useShownFigure } from './use-shown-figure.ts';
import { MismatchBanner, Verdict } from './verdict.tsx';
import './chart.css';

export function FlowchartView({ workbench }: ViewProps): JSX.Element {
  const { figures, status, steps } = workbench;
  const { mismatch, isRealTime } = status;
  const state = useInspection(workbench, 'chartState', undefined, { everyMs: isRealTime ? 100 : 0 });
  const activity = useMemo(() => new Activity(), []);
  useMemo(() => state && activity.look(state.counts, performance.now()), [state]);

  const demonstrator = useDemonstration(workbench);
  const { showing } = demonstrator;
  // A walkthrough stops just after its last box, and that may be in another figure.
  const isWalkthroughOver =
    showing !== undefined &&
    'walkthrough' in showing &&
    !status.isRunning &&
    state?.recent.at(-2) === showing.walkthrough.boxes.at(-1)?.step;
  const page = useShownFigure(workbench, state, activity, isWalkthroughOver);
  const { figure, chosen, running } = page;
  useEffect(() => {
    if (showing === undefined) return undefined;
    page.choose('fault' in showing ? showing.fault.step : undefined);
    page.setFollows('walkthrough' in showing);
    return (): void => page.setFollows(true);
  }, [showing]);

  const lit = state && (isRealTime ? activity.light(figure, performance.now()) : lightTrail(figure, state));
  const lighting = lit ?? UNLIT;
  const [described] = [chosen?.step, lighting.current].flatMap((step) =>
    figure.boxes.filter((box) => box.step === step),
  );
  const breakpointSteps = steps
    .filter(({ address }) => status.breakpoints.some((each) => each.isEnabled && each.address === address))
    .map(({ step }) => step);

  const aside = useRef<HTMLElement>(null);
  const choose = (step: string): void => {
    page.choose(step === chosen?.step ? undefined : step);
    // In a narrow window the explanation is under the drawing, and may be out of sight.
    requestAnimationFrame(() => aside.current?.querySelector('.about')?.scrollIntoView({ block: 'nearest' }));
  };

  return (
    <div class="flowchart column">
      <div class="toolbar">
        <FigureControls workbench={workbench} page={page} />
        <ReadingSwitch workbench={workbench} demonstrator={demonstrator} />
        <DemonstrationMenu workbench={workbench} demonstrator={demonstrator} />
      </div>
      <div class="spread">
        <div class="column">
          <DemonstrationBanner workbench={workbench} demonstrator={demonstrator} recent={state?.recent ?? []} />
          {mismatch && <MismatchBanner workbench={workbench} mismatch={mismatch} />}
          <Drawing
            figure={figure}
            figures={figures}
            lighting={lighting}
            counts={state?.counts ?? {}}
            chosen={chosen}
            followsCurrent={page.follows || !status.isRunning}
            breakpointSteps={breakpointSteps}
            mismatchStep={workbench.mismatch?.step}
            onChoose={choose}
            onTurn={page.turnTo}
          />
          {!isRealTime && !showing && running && running !== figure && (
            <button
              type="button"
              class="elsewhere"
              onClick={(): void => {
                page.turnTo(running.id);
                page.setFollows(true);
              }}
            >
              The firmware is in Fig. {running.id}
            </button>
          )}
        </div>
        <aside ref={aside}>
          <Verdict workbench={workbench} boxesRun={state?.boxesRun ?? 0} />
          {state && <PatentRegisters workbench={workbench} state={state} />}
          {described ? (
            <BoxDetails workbench={workbench} box={described} />
          ) : (
            <p class="advice dim">
              Choose a box for its explanation and its assembly. To watch one box at a time, turn the speed down and
              play the panel.
            </p>
          )}
        </aside>
      </div>
    </div>
  );
}

function FigureControls({ workbench, page }: ViewProps & { readonly page: ShownFigure }): JSX.Element {
  const { slow } = workbench.status;
  const { id: figure } = page.figure;
  const slowHere = (isOn: boolean): void =>
    workbench.attempt({ type: 'set-speed', slow: isOn ? { boxesPerSecond: slow?.boxesPerSecond ?? 1, figure } : null });
  return (
    <>
      <select
        aria-label="Figure"
        value={figure}
        onChange={({ currentTarget }): void => page.turnTo(currentTarget.value)}
      >
        {workbench.figures.map(({ id, title }) => (
          <option key={id} value={id}>
            Fig. {id}: {title}
          </option>
        ))}
      </select>
      <label title="Show the figure that is running">
        <input
          type="checkbox"
          checked={page.follows}
          onChange={({ currentTarget }): void => page.setFollows(currentTarget.checked)}
        />
        Follow
      </label>
      <label title="Run in real time, and slow down whenever the firmware has work in this figure">
        <input
          type="checkbox"
          checked={slow?.figure === figure}
          onChange={({ currentTarget }): void => slowHere(currentTarget.checked)}
        />
        Slow only in this figure
      </label>
    </>
  );
}
