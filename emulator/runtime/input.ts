/**
 * Where a live press is timed. A press and its release can reach the machine at the same emulated moment, since it runs
 * in bursts or stands at a breakpoint. Each is therefore given a time at which the firmware's panel scan is sure to see it.
 */
import type { Machine } from '../board/machine.ts';
import { type Action, contactName, type TimedAction } from '../board/performance.ts';
import { READY_TIME, T_STATES_PER_MS } from '../chips/clock.ts';
import { SETTLE_T_STATES, TAP_T_STATES } from '../formats/scenario/taps.ts';
import type { KnobPositions } from './battery.ts';
import { memoryReader } from './data-file.ts';

/** What a player can do at the panel. */
export type Input = Extract<Action, { kind: 'switch' | 'key' | 'knob' }>;

/** Several scans of the panel. */
export const SHORTEST_PRESS = 5 * T_STATES_PER_MS;

export interface InputTiming {
  /** The least time for which a contact stays closed, and open. */
  readonly hold: number;
  readonly gap: number;
  /** Whether an input also waits for earlier ones on other contacts. */
  readonly keepsOrder: boolean;
}

/** A player's own timing is kept as nearly as it can be. */
export const PANEL_TIMING: InputTiming = { hold: SHORTEST_PRESS, gap: SHORTEST_PRESS, keepsOrder: true };

/** Typed commands have no timing of their own, so they get that of a scenario's taps. */
export const COMMAND_TIMING: InputTiming = { hold: TAP_T_STATES, gap: SETTLE_T_STATES, keepsOrder: false };

export function isPress(action: Action): boolean {
  return action.kind === 'key' ? action.down : action.kind === 'switch' && action.closed;
}

/** Tells one switch, key or knob from every other. */
export function controlOf(input: Input): string {
  return input.kind === 'key' ? contactName(input) : input.control;
}

/** A press at `t`, its release, and the time by which the firmware has acted on both. */
export function tapAt(t: number, control: string): { actions: TimedAction[]; end: number } {
  const actions = [true, false].map(
    (closed) => ({ t: closed ? t : t + TAP_T_STATES, kind: 'switch', control, closed }) as const,
  );
  return { actions, end: t + TAP_T_STATES + SHORTEST_PRESS };
}

/** One scan cannot tell the order of two changes, and a switch may mean nothing before the last is up or a knob has turned. */
function mustFollow(last: Action | undefined, next: Action): boolean {
  return next.kind === 'switch' && next.closed && (last?.kind === 'knob' || (last?.kind === 'switch' && !last.closed));
}

export class InputTimer {
  /** The time that the last input was given. */
  private latest = 0;
  private lastPress = 0;
  private last: Action | undefined;
  private readonly settledAt = new Map<string, number>();

  constructor(
    private readonly machine: Machine,
    private readonly timing: InputTiming,
  ) {}

  /** The knob converter owns the knobs' positions. To those this adds the turns that still wait for their time. */
  get knobs(): KnobPositions {
    const { log, actionsDone, now } = this.machine;
    const turns = log.from(actionsDone, Math.max(now, this.latest)).filter((action) => action.kind === 'knob');
    const turned = Object.fromEntries(turns.map(({ control, value }) => [control, value]));
    return { ...memoryReader(this.machine).knobs, ...turned };
  }

  /**
   * Gives a group of actions, whose times count from its own start, the first start at which it will be seen.
   * @param takesTurns Whether a press must also wait for the one before, as it must while time stands still.
   */
  time<Timed extends TimedAction>(actions: readonly Timed[], now: number, takesTurns = false): Timed[] {
    const { hold, gap, keepsOrder } = this.timing;
    const contacts = actions.filter((action): action is Timed & Input => ['switch', 'key'].includes(action.kind));
    const start = Math.max(
      now,
      actions[0].kind === 'knob' ? 0 : READY_TIME,
      keepsOrder ? this.latest + (mustFollow(this.last, actions[0]) ? gap : 0) : 0,
      takesTurns && isPress(actions[0]) ? this.lastPress + hold : 0,
      ...contacts.map((contact) => this.settledAt.get(controlOf(contact)) ?? 0),
    );
    for (const contact of contacts) {
      this.settledAt.set(controlOf(contact), start + contact.t + (isPress(contact) ? hold : gap));
      if (isPress(contact)) this.lastPress = start;
    }
    [this.latest, this.last] = [start, actions[0]];
    return actions.map((action) => ({ ...action, t: start + action.t }));
  }

  /** After a move through the history, the times given so far no longer apply. */
  reset(): void {
    this.latest = 0;
    this.lastPress = 0;
    this.last = undefined;
    this.settledAt.clear();
  }
}
