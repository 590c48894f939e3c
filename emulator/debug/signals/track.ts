/** `null` is a bus that nothing drives, or a value that is not yet known. */
export type SignalValue = number | string | null;

/** A signal through time: it takes `values[n]` at `times[n]`, in T-states, which may end in a half. */
export interface Changes {
  readonly times: number[];
  readonly values: SignalValue[];
}

/** The index of the last change at or before `t`, or −1. */
export function changeAt({ times }: Changes, t: number): number {
  let low = 0;
  for (let high = times.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (times[middle] <= t) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export function valueAt(changes: Changes, t: number): SignalValue {
  return changes.values[changeAt(changes, t)] ?? null;
}

export class SignalTrack implements Changes {
  readonly times: number[] = [];
  readonly values: SignalValue[] = [];

  /** Notes a change, if it is one. A change that is not after the last takes the last one's place. */
  set(t: number, value: SignalValue): void {
    const last = this.times.at(-1);
    if (last !== undefined && t <= last) {
      this.times.pop();
      this.values.pop();
    }
    if (this.values.at(-1) !== value) this.begin(Math.max(t, last ?? t), value);
  }

  /** Starts a new stretch, even if it has the value of the one before. */
  begin(t: number, value: SignalValue): void {
    this.times.push(t);
    this.values.push(value);
  }

  /** Pulses may come in any order, and one may start where another ends. */
  pulse(t: number, length: number, value: number): void {
    const before = changeAt(this, t);
    const start = this.times[before] === t ? before : before + 1;
    this.times.splice(start, Number(start === before), t);
    this.values.splice(start, Number(start === before), value);
    if (this.times[start + 1] === t + length) return;
    this.times.splice(start + 1, 0, t + length);
    this.values.splice(start + 1, 0, 0);
  }

  /** A copy, from the change in force at `from` to the last at or before `to`. */
  between(from: number, to: number): Changes {
    const [first, end] = [Math.max(0, changeAt(this, from)), changeAt(this, to) + 1];
    return { times: this.times.slice(first, end), values: this.values.slice(first, end) };
  }

  forgetBefore(t: number): void {
    const count = Math.max(0, changeAt(this, t));
    this.times.splice(0, count);
    this.values.splice(0, count);
  }
}
