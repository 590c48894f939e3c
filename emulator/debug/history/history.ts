/**
 * The recent past of a machine. Snapshots and the log of actions give back any moment exactly, since the machine is
 * deterministic.
 */

import { Machine } from '../../board/machine.ts';
import { captureState, type MachineState, restoreState } from '../../board/machine-state.ts';
import { fromSeconds } from '../../chips/clock.ts';

/** Going back replays at most this much. */
export const SNAPSHOT_INTERVAL = fromSeconds(0.25);
export const HISTORY_SECONDS = 15 * 60;

/** An observer whose state is saved with each snapshot, and restored when the machine goes back. */
export interface Rewindable<State = unknown> {
  save(): State;
  restore(state: State): void;
}

interface Snapshot {
  readonly machine: MachineState;
  readonly observers: readonly unknown[];
}

export class History {
  /** The furthest that the machine has run. */
  present: number;
  /** How many times the later history has been discarded. */
  forks = 0;
  private readonly snapshots: Snapshot[] = [];
  private checkpoint: Snapshot | undefined;
  private readonly copy: Machine;

  /** @param seconds How far back it reaches. */
  constructor(
    private readonly machine: Machine,
    private readonly observers: readonly Rewindable[],
    private readonly seconds = HISTORY_SECONDS,
  ) {
    machine.log.keepsPast = true;
    this.copy = this.newCopy();
    this.present = machine.now;
    this.takeSnapshot();
    // This changes nothing. But V8 compiles a field that was never set again as a constant, and would have to compile
    // the whole comparer afresh during the first step back.
    this.restore(this.snapshots[0]);
  }

  get start(): number {
    return this.snapshots[0].machine.t;
  }

  /** Runs the machine, and takes snapshots once it is past the last one. Returns false if a probe stopped it. */
  runUntil(t: number): boolean {
    const { machine } = this;
    let isRunning: boolean;
    do {
      const due = this.snapshots[this.snapshots.length - 1].machine.t + SNAPSHOT_INTERVAL;
      isRunning = machine.runUntil(Math.min(t, due));
      if (machine.now >= due) this.takeSnapshot();
    } while (isRunning && machine.now < t);
    this.present = Math.max(this.present, machine.now);
    return isRunning;
  }

  /** Puts the machine at the last snapshot at or before `t`, unless it stands between that and `t` already. */
  approach(t: number): void {
    const snapshot = this.snapshotAt(t);
    if (this.machine.now < snapshot.machine.t || this.machine.now > t) this.restore(snapshot);
  }

  /**
   * Takes an extra snapshot here, which replaces the previous checkpoint. Going back to just after it is then quick.
   */
  addCheckpoint(): void {
    this.checkpoint = this.capture(this.snapshotAt(this.machine.now));
  }

  /** The time of the last snapshot at or before `t`, or of the first. */
  snapshotTimeAt(t: number): number {
    return this.snapshotAt(t).machine.t;
  }

  /** An observer's saved state at `snapshotTimeAt(t)`. */
  savedAt<State>(t: number, observer: Rewindable<State>): State {
    return this.snapshotAt(t).observers[this.observers.indexOf(observer)] as State;
  }

  /** The latest time at or before `t` that is known, with no replay, to lie between two instructions. */
  knownBoundaryBefore(t: number): number {
    return Math.max(this.snapshotTimeAt(t), this.machine.now <= t ? this.machine.now : 0);
  }

  /**
   * A second machine, at the first instruction boundary at or after `t`, with the same inputs to come. Looking back
   * or ahead with it disturbs nothing. It is the caller's to keep, and to attach probes to.
   */
  copyAt(t: number): Machine {
    return this.bringTo(this.newCopy(), t);
  }

  /** As `copyAt` but cheaper, since it is always the same machine: take your probes off it before you yield. */
  replayMachineAt(t: number): Machine {
    return this.bringTo(this.copy, t);
  }

  /** Makes the machine's time the present. */
  discardFuture(): void {
    this.forks++;
    this.present = this.machine.now;
    this.snapshots.length = this.snapshots.indexOf(this.regularSnapshotAt(this.present)) + 1;
    if (this.checkpoint !== undefined && this.checkpoint.machine.t > this.present) this.checkpoint = undefined;
  }

  private restore({ machine, observers }: Snapshot): void {
    restoreState(this.machine, machine);
    for (const [index, companion] of this.observers.entries()) companion.restore(observers[index]);
  }

  private newCopy(): Machine {
    const { wiring, roms, settings, log } = this.machine;
    return new Machine(wiring, roms, settings, log);
  }

  private bringTo(copy: Machine, t: number): Machine {
    const { machine: earlier } = this.snapshotAt(t);
    const isMachineNearer = this.machine.now > earlier.t && this.machine.now <= t;
    restoreState(copy, isMachineNearer ? captureState(this.machine, earlier) : earlier);
    copy.runUntil(t);
    return copy;
  }

  private snapshotAt(t: number): Snapshot {
    const { checkpoint } = this;
    const regular = this.regularSnapshotAt(t);
    const isCheckpointNearer =
      checkpoint !== undefined && checkpoint.machine.t <= t && checkpoint.machine.t > regular.machine.t;
    return isCheckpointNearer ? checkpoint : regular;
  }

  private regularSnapshotAt(t: number): Snapshot {
    return this.snapshots.findLast(({ machine }) => machine.t <= t) ?? this.snapshots[0];
  }

  private capture(earlier: Snapshot | undefined): Snapshot {
    const machine = captureState(this.machine, earlier?.machine);
    return { machine, observers: this.observers.map((observer) => observer.save()) };
  }

  private takeSnapshot(): void {
    const { snapshots } = this;
    snapshots.push(this.capture(snapshots.at(-1)));
    if (this.machine.now - this.start < fromSeconds(this.seconds) + 2 * SNAPSHOT_INTERVAL) return;
    snapshots.shift();
    this.machine.log.forgetBefore(snapshots[0].machine.actionsDone);
  }
}
