import { NEVER } from '../chips/clock.ts';
import { ActionQueue } from './action-queue.ts';
import { byTime, type TimedAction } from './performance.ts';

/** Every action of a run, done and still to do, in the order of doing. An action keeps its index for good once done. */
export class ActionLog {
  /** While this is false, actions are forgotten once they are done. */
  keepsPast = false;
  /** As far as the log has been read. The rest waits in the queue, where inserting moves nothing. */
  private actions: TimedAction[] = [];
  private readonly queue = new ActionQueue();
  private forgotten = 0;

  at(index: number): TimedAction | undefined {
    const place = index - this.forgotten;
    while (this.actions.length <= place && this.queue.first) this.actions.push(this.queue.shift());
    return this.actions[place];
  }

  /** @param until Leaves out those that are due later. */
  from(index: number, until = NEVER): TimedAction[] {
    this.readUntil(until);
    return this.actions.slice(index - this.forgotten, this.firstAfter(index, until));
  }

  /** Merges these into what is still to do, after any that are due at the same time. */
  insert(index: number, actions: readonly TimedAction[]): void {
    if (actions.length === 0) return;
    if (!this.keepsPast) this.forgetBefore(index);
    const added = actions.toSorted(byTime);
    this.queue.putBack(this.actions.splice(this.firstAfter(index, added[0].t)));
    this.queue.add(added);
  }

  /** Drops, of what is still to do, the actions that fail a test. */
  keep(index: number, isKept: (action: TimedAction) => boolean): void {
    this.readUntil(NEVER);
    this.actions = this.actions.filter((action, at) => at < index - this.forgotten || isKept(action));
  }

  forgetBefore(index: number): void {
    this.actions.splice(0, index - this.forgotten);
    this.forgotten = index;
  }

  private readUntil(t: number): void {
    while (this.queue.first && this.queue.first.t <= t) this.actions.push(this.queue.shift());
  }

  /** The place in `actions` of the first one from `index` on that is due after `t`. */
  private firstAfter(index: number, t: number): number {
    let [low, high] = [index - this.forgotten, this.actions.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.actions[middle].t > t) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
