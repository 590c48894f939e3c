import { READY_TIME, T_STATES_PER_MS } from '../../emulator/chips/clock.ts';
import { controlOf, type Gesture, isPress } from './protocol.ts';

/** Several scans of the panel. */
export const SHORTEST_PRESS = 5 * T_STATES_PER_MS;

/**
 * The machine runs in bursts, so a press and its release can arrive at the same emulated moment. This gives each
 * gesture a time at which the firmware is sure to see it, and keeps their order.
 */
export class GestureSpacer {
  private latest = READY_TIME;
  private lastPress = 0;
  private readonly settledAt = new Map<string, number>();

  /** @param takesTurns Whether a press must also wait for the one before, as it must while time stands still. */
  timeFor(gesture: Gesture, now: number, takesTurns = false): number {
    const control = controlOf(gesture);
    this.latest = Math.max(now, this.latest, this.settledAt.get(control) ?? 0);
    if (isPress(gesture)) {
      if (takesTurns) this.latest = Math.max(this.latest, this.lastPress + SHORTEST_PRESS);
      this.lastPress = this.latest;
    }
    // Only the last position of a knob matters.
    if (gesture.kind !== 'knob') this.settledAt.set(control, this.latest + SHORTEST_PRESS);
    return this.latest;
  }
}
