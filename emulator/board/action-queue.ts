import type { TimedAction } from './performance.ts';

interface Batch {
  readonly actions: readonly TimedAction[];
  /** Of two actions at one time, that of the lower rank comes first. */
  readonly rank: number;
  next: number;
}

/** Merges batches of actions, each in the order of time. It is a binary heap, keyed on each batch's next action. */
export class ActionQueue {
  private readonly heap: Batch[] = [];
  private batchesGiven = 0;

  get first(): TimedAction | undefined {
    const batch = this.heap.at(0);
    return batch?.actions[batch.next];
  }

  /** These come after any others of the same time. */
  add(actions: readonly TimedAction[]): void {
    this.push({ actions, rank: ++this.batchesGiven, next: 0 });
  }

  /** These were taken out last, so they come before any others of the same time. */
  putBack(actions: readonly TimedAction[]): void {
    this.push({ actions, rank: -++this.batchesGiven, next: 0 });
  }

  /** Takes out `first`, which must exist. */
  shift(): TimedAction {
    const { heap } = this;
    const batch = heap[0];
    const action = batch.actions[batch.next++];
    if (batch.next === batch.actions.length) {
      this.swap(0, heap.length - 1);
      heap.pop();
    }
    for (let parent = 0, child = 1; child < heap.length; parent = child, child = 2 * child + 1) {
      if (child + 1 < heap.length && this.precedes(child + 1, child)) child++;
      if (!this.precedes(child, parent)) break;
      this.swap(child, parent);
    }
    return action;
  }

  private push(batch: Batch): void {
    if (batch.actions.length === 0) return;
    for (let child = this.heap.push(batch) - 1; child > 0; ) {
      const parent = (child - 1) >> 1;
      if (!this.precedes(child, parent)) break;
      this.swap(child, parent);
      child = parent;
    }
  }

  private precedes(one: number, other: number): boolean {
    const [a, b] = [this.heap[one], this.heap[other]];
    return (a.actions[a.next].t - b.actions[b.next].t || a.rank - b.rank) < 0;
  }

  private swap(one: number, other: number): void {
    [this.heap[one], this.heap[other]] = [this.heap[other], this.heap[one]];
  }
}
