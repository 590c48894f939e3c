import type { Action, TimedAction } from '../../board/performance.ts';
import { byTime } from '../../board/performance.ts';
import { T_STATES_PER_MS } from '../../chips/clock.ts';
import type { ScenarioLine } from './line.ts';

export const TAP_T_STATES = 20 * T_STATES_PER_MS;
const SETTLE_MS = 2;
/** Beside a tap, a switch stays open, or closed, for at least this long, so that the panel scan sees it. */
export const SETTLE_T_STATES = SETTLE_MS * T_STATES_PER_MS;

export type ScenarioAction = Action | { readonly kind: 'tap'; readonly control: string };

/** One thing that a line asks for. */
export interface ScenarioEvent {
  readonly t: number;
  readonly action: ScenarioAction;
  readonly line: ScenarioLine;
}

interface Press {
  readonly event: ScenarioEvent;
  /** Its time may still move. Undefined while the switch is held. */
  release?: { t: number };
}

/** Puts the events in the order of time, and turns each tap into a press and a release. */
export function toActions(events: readonly ScenarioEvent[]): TimedAction[] {
  const actions: TimedAction[] = [];
  const lastPresses = new Map<string, Press>();
  const addSwitch = (t: number, control: string, closed: boolean): TimedAction => {
    const action: TimedAction = { t, kind: 'switch', control, closed };
    actions.push(action);
    return action;
  };

  for (const event of events.toSorted(byTime)) {
    const { t, action } = event;
    if (action.kind !== 'tap' && action.kind !== 'switch') {
      actions.push({ t, ...action });
      continue;
    }
    const { control } = action;
    const last = lastPresses.get(control);
    if (action.kind === 'switch' && !action.closed) {
      const release = addSwitch(t, control, false);
      if (last) last.release ??= release;
      continue;
    }
    if (last && (isTap(last.event) || isTap(event))) keepApart(last, event, control);
    addSwitch(t, control, true);
    lastPresses.set(control, {
      event,
      release: isTap(event) ? addSwitch(t + TAP_T_STATES, control, false) : undefined,
    });
  }
  return actions.sort(byTime);
}

/** Ends a press early enough for the next to count as another. */
function keepApart(earlier: Press, later: ScenarioEvent, control: string): void {
  const { event, release } = earlier;
  if (release === undefined)
    later.line.refuse(`${control} is still held from line ${event.line.number}; release it first`);
  const latest = later.t - SETTLE_T_STATES;
  if (release.t <= latest) return;
  if (latest - event.t < SETTLE_T_STATES) {
    later.line.refuse(
      `${control} is pressed again too soon after line ${event.line.number}; leave at least ${2 * SETTLE_MS}ms between`,
    );
  }
  release.t = latest;
}

function isTap(event: ScenarioEvent): boolean {
  return event.action.kind === 'tap';
}
