import type { Machine } from '../emulator/board/machine.ts';
import { T_STATES_PER_MS } from '../emulator/chips/clock.ts';
import type { EventType, TraceEvent } from '../emulator/chips/trace.ts';
import { traceProbe } from '../emulator/runtime/recorders/trace.ts';
import type { Call } from './call.ts';

/** 10 µs, which is longer than any instruction. A saved state is taken to be from a run that ended on a multiple. */
const ROUND_TIME = T_STATES_PER_MS / 100;

interface Subscription {
  readonly listener: (event: TraceEvent) => void;
  isActive: boolean;
}

/** Runs a machine, and calls listeners between its instructions, where they may look at it, act on it or throw. */
export class RunLoop {
  /** A run ends with a whole instruction. The next run is shorter by this much, so that short runs do not drift. */
  private overshoot: number;
  private isRunning = false;
  private readonly undelivered: { event: TraceEvent; subscription: Subscription }[] = [];

  constructor(private readonly machine: Machine) {
    this.overshoot = machine.now % ROUND_TIME;
  }

  get now(): number {
    return this.machine.now - this.overshoot;
  }

  on(type: EventType, listener: Subscription['listener']): () => void {
    const { board } = this.machine;
    const subscription = { listener, isActive: true };
    const detach = board.probes.attach(
      traceProbe(this.machine, [type], (event) => {
        this.undelivered.push({ event, subscription });
        board.stop();
      }),
    );
    return (): void => {
      subscription.isActive = false;
      detach();
    };
  }

  checkIdle(call: Call): void {
    if (this.isRunning) call.refuse('time cannot pass inside a listener; use press, release or play there');
  }

  runUntil(end: number): void {
    this.isRunning = true;
    this.overshoot = 0;
    try {
      do {
        this.machine.runUntil(end);
        this.deliver();
      } while (this.machine.now < end);
      this.overshoot = this.machine.now - end;
    } finally {
      this.isRunning = false;
    }
  }

  private deliver(): void {
    // A chip that was due in the middle of an instruction reports after that instruction's bus cycles.
    this.undelivered.sort((a, b) => a.event.t - b.event.t);
    for (let next = this.undelivered.shift(); next !== undefined; next = this.undelivered.shift()) {
      const { listener, isActive } = next.subscription;
      if (isActive) listener(next.event);
    }
  }
}
