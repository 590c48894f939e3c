import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { grouped } from '../../../emulator/base/wording.ts';
import { toSeconds } from '../../../emulator/chips/clock.ts';
import type { ViewProps } from '../context.ts';
import { useInspection } from '../use-inspection.ts';

const MARKS = 500;

/** The history, from its start to the present, with a mark for each input. */
export function Timeline({ workbench }: ViewProps): JSX.Element {
  const { t, historyStart, present } = workbench.status;
  const inputs = useInspection(workbench, 'inputTimes', { most: MARKS }, { everyMs: 500 }) ?? [];
  // A drag gives times faster than they can be reached, so only the latest is kept.
  const [wanted, setWanted] = useState<number>();
  const drag = useRef({ latest: 0, isSeeking: false }).current;
  const scrub = async (to: number): Promise<void> => {
    drag.latest = to;
    setWanted(to);
    if (drag.isSeeking) return;
    drag.isSeeking = true;
    for (let reached: number | undefined; reached !== drag.latest; ) {
      reached = drag.latest;
      await workbench.command({ type: 'seek', t: reached });
    }
    drag.isSeeking = false;
    setWanted(undefined);
  };

  const length = Math.max(1, present - historyStart);
  const shareOf = (time: number): number => (time - historyStart) / length;
  const seconds = `${toSeconds(t).toFixed(3)} s`;
  return (
    <div class="timeline">
      <span class="clock mono" title="T-states since power-on, and the same in seconds">
        t = <span data-t={t}>{grouped(t)}</span> <span class="dim">{seconds}</span>
      </span>
      <div class="track">
        <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
          <path d={inputs.map((time) => `M${shareOf(time).toFixed(4)} 0v1`).join('')} />
        </svg>
        <input
          type="range"
          aria-label="Timeline"
          aria-valuetext={seconds}
          title="Drag to go back in time. Each mark is an input."
          min={0}
          max={1}
          step="any"
          value={shareOf(wanted ?? t)}
          onInput={({ currentTarget }): Promise<void> => scrub(historyStart + currentTarget.valueAsNumber * length)}
        />
      </div>
      <button
        type="button"
        disabled={t >= present}
        onClick={(): void => workbench.attempt({ type: 'seek', t: present })}
      >
        Present
      </button>
    </div>
  );
}
