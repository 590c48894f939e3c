import { GestureSpacer, SHORTEST_PRESS } from '../../panel-ui/worker/gesture-spacer.ts';
import { type Gesture, isPress } from '../../panel-ui/worker/protocol.ts';
import type { Debugger } from '../debug/debugger.ts';
import { isAtWork } from '../debug/idling.ts';

export type TimedGesture = Gesture & { readonly t: number };

/** Nothing comes of a switch's release that is worth waiting for, but a key's ends its note. */
export function surelySeenAt(gesture: TimedGesture): number {
  return gesture.t + (isPress(gesture) || gesture.kind === 'key' ? SHORTEST_PRESS : 0);
}

/** Carries the player's gestures to one machine, and keeps the panel's controls true when its time goes back. */
export class PlayerInputs {
  /** Where the page shows the knobs. */
  readonly knobs: Record<string, number>;
  /** Made while the machine was stopped or slow, and not yet shown being taken up; the earliest first. */
  awaited: TimedGesture[] = [];
  private spacer = new GestureSpacer();
  /** Until this time, the machine has not caught up with the player's knobs. */
  private lastTurn = 0;

  constructor(private readonly debug: Debugger) {
    const { wiring, board } = debug.machine;
    this.knobs = Object.fromEntries(
      wiring.knobs.map(({ name }, index) => [name, board.chips.knobs.state.positions[index]]),
    );
  }

  /** The presses that the firmware has yet to find. */
  get waiting(): TimedGesture[] {
    return this.awaited.filter(isPress);
  }

  get held(): Gesture[] {
    return [...this.debug.machine.closedContacts(), ...this.waiting];
  }

  /** Returns whether it has started a new future. */
  perform(gesture: Gesture, isLive: boolean): boolean {
    const timed = { ...gesture, t: this.spacer.timeFor(gesture, this.debug.t, !isLive) };
    if (gesture.kind === 'knob') {
      this.knobs[gesture.control] = gesture.value;
      this.lastTurn = timed.t;
    } else if (!isLive) this.awaited.push(timed);
    return this.debug.input([timed]);
  }

  /** Stops awaiting what the firmware has begun to deal with, or has had time to. */
  settle(): void {
    if (this.awaited.length === 0) return;
    const { now } = this.debug.machine;
    const isTakenUp = isAtWork(this.debug);
    this.awaited = this.awaited.filter((gesture) => now < (isTakenUp ? gesture.t : surelySeenAt(gesture)));
  }

  /** After a move through the history: the times given so far belong to another moment. */
  startAfresh(): void {
    this.spacer = new GestureSpacer();
    this.lastTurn = 0;
    this.awaited = [];
  }

  /** Returns whether a file or a move through the history has turned a knob. */
  followKnobs(): boolean {
    const { wiring, board, now } = this.debug.machine;
    if (now < this.lastTurn) return false;
    const { positions } = board.chips.knobs.state;
    const hasTurned = wiring.knobs.some(({ name }, index) => this.knobs[name] !== positions[index]);
    for (const [index, { name }] of wiring.knobs.entries()) this.knobs[name] = positions[index];
    return hasTurned;
  }
}
