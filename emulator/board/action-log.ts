import { NEVER } from '../chips/clock.ts';
import { byTime, type TimedAction } from './performance.ts';

/** Every action of a run, done and still to do, in the order of doing. An action keeps its index for good once done. */
export class ActionLog {
  /** While this is false, actions are forgotten once they are done. */
  keepsPast = false;
  private actions: TimedAction[] = [];
  private forgotten = 0;

  at(index: number): TimedAction | undefined {
    return this.actions[index - this.forgotten];
  }

  /** @param until Leaves out those that are due later. */
  from(index: number, until = NEVER): TimedAction[] {
    return this.actions.slice(index - this.forgotten, this.firstAfter(index, until));
  }

  /** Merges these into what is still to do. Only their own stretch is sorted, since a long file may be waiting. */
  insert(index: number, actions: readonly TimedAction[]): void {
    if (actions.length === 0) return;
    if (!this.keepsPast) this.forgetBefore(index);
    const added = actions.toSorted(byTime);
    const [start, end] = [added[0], added[added.length - 1]].map(({ t }) => this.firstAfter(index, t));
    const merged = this.actions.slice(start, end).concat(added).sort(byTime);
    if (start === this.actions.length) for (const action of merged) this.actions.push(action);
    else this.actions = this.actions.slice(0, start).concat(merged, this.actions.slice(end));
  }

  /** Drops, of what is still to do, the actions that fail a test. */
  keep(index: number, isKept: (action: TimedAction) => boolean): void {
    this.actions = this.actions.filter((action, at) => at < index - this.forgotten || isKept(action));
  }

  forgetBefore(index: number): void {
    this.actions.splice(0, index - this.forgotten);
    this.forgotten = index;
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
