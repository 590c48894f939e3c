import type { Machine } from '../../board/machine.ts';
import { contactName, type TimedAction } from '../../board/performance.ts';

/** Tells the user's inputs from the machine's script. Discarding the later history drops only the user's. */
export class LiveInputs {
  private readonly live = new WeakSet<TimedAction>();

  constructor(private readonly machine: Machine) {}

  add(actions: readonly TimedAction[]): void {
    for (const action of actions) this.live.add(action);
    this.machine.schedule(actions);
  }

  /** Drops the user's pending inputs, except the releases of what is held now, which would otherwise stick. */
  discardFuture(): void {
    const { log, actionsDone } = this.machine;
    const seen = new Set<string>();
    const isKept = (action: TimedAction): boolean => {
      if (!this.live.has(action)) return true;
      if (action.kind !== 'switch' && action.kind !== 'key') return false;
      const [control, isPress] =
        action.kind === 'key' ? [contactName(action), action.down] : [action.control, action.closed];
      const isFirst = !seen.has(control);
      seen.add(control);
      return isFirst && !isPress;
    };
    log.keep(actionsDone, isKept);
  }
}
