import type { JSX } from 'preact';
import type { Goal } from '../../../emulator/debug/goals.ts';
import type { ViewProps, WorkbenchContext } from '../context.ts';

const GOALS: Readonly<Record<Goal['to'], string>> = {
  next: 'the next instruction of this routine',
  finish: 'the end of this routine',
  box: 'the next box',
  address: 'the chosen instruction',
  interrupt: 'the next interrupt',
  'key-on': 'the next key-on',
};

/** What the machine is doing, or why it has stopped. */
function describe({ status, symbols }: WorkbenchContext): string {
  const { isRunning, stop, pc, slow, waitingPresses, t, present } = status;
  const presses = waitingPresses === 1 ? 'A press is' : `${waitingPresses} presses are`;
  if (isRunning) {
    if (status.goal) return `Running to ${GOALS[status.goal]}. The panel can be played meanwhile.`;
    if (waitingPresses > 0) return `${presses} waiting for the firmware, which takes each in turn.`;
    if (t < present) return 'Replaying the past. Any input discards the later history.';
    if (status.isInWalkthrough)
      return 'The demonstration slows down at the important boxes. You can pause it and step.';
    if (slow === null) return 'Running.';
    if (status.isRealTime && slow.figure) return `Real time, until the firmware has work in Fig. ${slow.figure}.`;
    return 'Slow motion. Play the panel: time skips to each press, and sounds play at their own speed.';
  }
  if (waitingPresses > 0) return `${presses} held until the firmware scans the panel. Step or run.`;
  return stop?.message || `Stopped at ${symbols.describe(pc)}.`;
}

export function StatusLine({ workbench, message }: ViewProps & { readonly message: string }): JSX.Element {
  const { search, isRunning, stop, waitingPresses } = workbench.status;
  if (search !== null) {
    return (
      <p class="status-line">
        Searching the history… <progress value={search} aria-label="History searched" />
        <button type="button" onClick={(): void => workbench.attempt({ type: 'pause' })}>
          Cancel
        </button>
      </p>
    );
  }
  const text = waitingPresses > 0 ? `${message} ${describe(workbench)}` : message || describe(workbench);
  const isNews = message !== '' || (!isRunning && Boolean(stop?.message));
  return (
    <p class="status-line" role="status" data-news={isNews} title={text}>
      <span>{text}</span>
    </p>
  );
}
