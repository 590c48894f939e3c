import type { Action, TimedAction } from '../../board/performance.ts';
import { byTime } from '../../board/performance.ts';
import { T_STATES_PER_MS } from '../../chips/clock.ts';
import type { ScenarioLine } from './line.ts';

export const TAP_T_STATES = 20 * T_STATES_PER_MS;
const SETTLE_MS = 2;
/** Beside a tap, a switch stays open, or closed, for at least this long, so that the panel scan sees it. */
export const SETTLE_T_STATES = SETTLE_MS * T_STATES_PER_MS;

export type Gesture = Action | { readonly kind: 'tap'; readonly control: string };

/** One thing that a line asks for. */
export interface Cue {
  readonly t: number;
  readonly gesture: Gesture;
  readonly line: ScenarioLine;
}

interface Press {
  readonly cue: Cue;
  /** Its time may still move. Undefined while the switch is held. */
  release?: { t: number };
}

/** Puts the cues in the order of time, and turns each tap into a press and a release. */
export function toActions(cues: readonly Cue[]): TimedAction[] {
  const actions: TimedAction[] = [];
  const lastPresses = new Map<string, Press>();
  const addSwitch = (t: number, control: string, closed: boolean): TimedAction => {
    const action: TimedAction = { t, kind: 'switch', control, closed };
    actions.push(action);
    return action;
  };

  for (const cue of cues.toSorted(byTime)) {
    const { t, gesture } = cue;
    if (gesture.kind !== 'tap' && gesture.kind !== 'switch') {
      actions.push({ t, ...gesture });
      continue;
    }
    const { control } = gesture;
    const last = lastPresses.get(control);
    if (gesture.kind === 'switch' && !gesture.closed) {
      const release = addSwitch(t, control, false);
      if (last) last.release ??= release;
      continue;
    }
    if (last && (isTap(last.cue) || isTap(cue))) keepApart(last, cue, control);
    addSwitch(t, control, true);
    lastPresses.set(control, { cue, release: isTap(cue) ? addSwitch(t + TAP_T_STATES, control, false) : undefined });
  }
  return actions.sort(byTime);
}

/** Ends a press early enough for the next to count as another. */
function keepApart(earlier: Press, later: Cue, control: string): void {
  const { cue, release } = earlier;
  if (release === undefined)
    later.line.refuse(`${control} is still held from line ${cue.line.number}; release it first`);
  const latest = later.t - SETTLE_T_STATES;
  if (release.t <= latest) return;
  if (latest - cue.t < SETTLE_T_STATES) {
    later.line.refuse(
      `${control} is pressed again too soon after line ${cue.line.number}; leave at least ${2 * SETTLE_MS}ms between`,
    );
  }
  release.t = latest;
}

function isTap(cue: Cue): boolean {
  return cue.gesture.kind === 'tap';
}
