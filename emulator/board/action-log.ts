import type { TimedAction } from './performance.ts';
import { byTime } from './performance.ts';

/** Every action of a run, done and still to do, in the order of doing. An action keeps its index for good once done. */
export class ActionLog {
  /** While this is false, actions are forgotten once they are done. */
  keepsPast = false;
  private actions: TimedAction[] = [];
  private forgotten = 0;

  at(index: number): TimedAction | undefined {
    return this.actions[index - this.forgotten];
  }

  from(index: number): TimedAction[] {
    return this.actions.slice(index - this.forgotten);
  }

  /** Puts these in the place of everything from `index` on. */
  replaceFrom(index: number, actions: readonly TimedAction[]): void {
    if (!this.keepsPast) this.forgetBefore(index);
    this.actions.length = index - this.forgotten;
    for (const action of actions.toSorted(byTime)) this.actions.push(action);
  }

  forgetBefore(index: number): void {
    this.actions.splice(0, index - this.forgotten);
    this.forgotten = index;
  }
}
