import type { JSX } from 'preact';
import type { SlowMotion } from '../../worker/commands.ts';
import type { ViewProps } from '../context.ts';

/** The slider's stops, in boxes a second. Real time comes after them. */
const SPEEDS = [1, 2, 4, 10, 30, 100];

function describeSpeed(slow: SlowMotion | null): string {
  if (slow === null) return 'Real time';
  const { boxesPerSecond, figure } = slow;
  return `${boxesPerSecond} ${boxesPerSecond === 1 ? 'box' : 'boxes'} a second${figure ? ` in Fig. ${figure}` : ''}`;
}

export function SpeedControl({ workbench }: ViewProps): JSX.Element {
  const { slow, isInWalkthrough } = workbench.status;
  const choose = (stop: number): void => {
    const chosen = stop < SPEEDS.length ? { ...slow, boxesPerSecond: SPEEDS[stop] } : null;
    workbench.attempt({ type: 'set-speed', slow: chosen });
  };
  return (
    <label class="speed">
      <span class="dim">Speed</span>
      <input
        type="range"
        aria-label="Speed"
        aria-valuetext={describeSpeed(slow)}
        min={0}
        max={SPEEDS.length}
        value={slow ? SPEEDS.indexOf(slow.boxesPerSecond) : SPEEDS.length}
        onInput={({ currentTarget }): void => choose(currentTarget.valueAsNumber)}
      />
      <span data-slow={slow !== null || isInWalkthrough}>
        {isInWalkthrough ? 'The demonstration’s pace' : describeSpeed(slow)}
      </span>
    </label>
  );
}
