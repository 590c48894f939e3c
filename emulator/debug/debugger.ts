/**
 * The one debugger, behind both the workbench and the terminal.
 *
 * Its time `t` may be any T-state. The machine itself stands at the start of the instruction that `t` belongs to, so
 * registers and memory show the state before that instruction, and only the pins show how far it has come.
 */
import { MEMORY_MAP } from '../board/address-map.ts';
import type { Machine } from '../board/machine.ts';
import { captureState } from '../board/machine-state.ts';
import type { Action, TimedAction } from '../board/performance.ts';
import type { Probe } from '../board/probes.ts';
import { T_STATES_PER_MS } from '../chips/clock.ts';
import type { Charts } from '../flowchart/chart.ts';
import { Lockstep } from '../flowchart/lockstep/lockstep.ts';
import { Breakpoints } from './breakpoints.ts';
import { type Goal, goalProbe } from './goals.ts';
import { CallStack } from './history/call-stack.ts';
import { History, type Rewindable, SNAPSHOT_INTERVAL } from './history/history.ts';
import { LiveInputs } from './history/live-inputs.ts';
import {
  boundaryAt,
  instructionBefore,
  type StopProbeFactory,
  searchBack,
  shortOf,
  writesTo,
} from './history/searches.ts';
import { stateHash } from './history/state-hash.ts';
import { STEPPED, type Stop, type Task } from './stop.ts';
import { Places } from './symbols/places.ts';
import { type FirmwareSources, SourceMap } from './symbols/source-map.ts';
import { Symbols } from './symbols/symbols.ts';

const INSTRUCTIONS_BETWEEN_YIELDS = 10_000;
/** One step back is mostly followed by more, so a long replay takes a checkpoint this far before its end. */
const CHECKPOINT_LEAD = 10 * T_STATES_PER_MS;

export class Debugger {
  readonly sourceMap: SourceMap;
  readonly symbols: Symbols;
  readonly places: Places;
  readonly breakpoints: Breakpoints;
  readonly lockstep: Lockstep;
  readonly callStack: CallStack;
  readonly history: History;
  /** True while the machine runs only to seek to another time. Listeners should ignore its sound and events. */
  isSeeking = false;

  private readonly inputs: LiveInputs;
  private tStatesIn = 0;
  private isArmed = false;
  private stop: Stop | null = null;
  private detachBreakpoints: (() => void) | undefined;
  private detachGoal: (() => void) | undefined;

  /**
   * @param machine New, or just resumed. Actions already scheduled on it are its script, and are never discarded.
   * @param observers Their state is rewound with the machine's.
   */
  constructor(
    readonly machine: Machine,
    readonly charts: Charts,
    sources: FirmwareSources,
    observers: readonly Rewindable[] = [],
  ) {
    this.sourceMap = new SourceMap(sources);
    this.symbols = new Symbols(machine.roms, sources, charts.registers);
    this.places = new Places(machine, this.symbols, this.sourceMap);
    this.breakpoints = new Breakpoints(this.symbols, this.places, () => {
      this.detachBreakpoints?.();
      this.detachBreakpoints = this.attach((on, hit) => this.breakpoints.probe(on, hit));
    });
    this.lockstep = new Lockstep(machine, charts, ({ figure, step, message }) => {
      if (!this.breakpoints.guards.includes('mismatch')) return;
      this.hit({ reason: 'mismatch', message: `Mismatch in Fig. ${figure}, step ${step}: ${message}` });
    });
    this.callStack = new CallStack(machine);
    this.inputs = new LiveInputs(machine);
    machine.runUntil(machine.now);
    this.history = new History(machine, [this.lockstep, this.callStack, ...observers]);
  }

  get t(): number {
    return this.machine.now + this.tStatesIn;
  }

  get hash(): string {
    return stateHash(captureState(this.machine), this.t);
  }

  // Forward

  /** Sets a temporary goal for `runUntil`, in addition to the breakpoints. The next stop clears it, as does `null`. */
  setGoal(goal: Goal | null): void {
    this.detachGoal?.();
    this.detachGoal = goal ? this.attach((on, hit) => goalProbe(goal, on, this.callStack, hit)) : undefined;
  }

  /** Runs to the first instruction boundary at or after `t`, or to a stop before that. */
  runUntil(t: number): Stop | null {
    if (t <= this.t) return null;
    this.isArmed = true;
    this.advance(t);
    this.lockstep.checkProgress();
    this.isArmed = false;
    const { stop } = this;
    this.stop = null;
    if (stop !== null) this.setGoal(null);
    return stop;
  }

  /** `setGoal` and `runUntil` as a task, which gives `null` if `limit` comes first. */
  *run(goal: Goal | null, limit: number): Task<Stop | null> {
    this.setGoal(goal);
    try {
      for (; this.t < limit; yield) {
        const stop = this.runUntil(Math.min(limit, this.t + SNAPSHOT_INTERVAL / 10));
        if (stop !== null) return stop;
      }
      return null;
    } finally {
      this.setGoal(null);
    }
  }

  /** Breakpoints do not stop this, nor `step` and `seek`. */
  *tick(count = 1): Task {
    const target = this.t + count;
    for (; target - this.t > SNAPSHOT_INTERVAL; yield) this.advance(this.t + SNAPSHOT_INTERVAL / 2);
    this.moveTo(target);
    return STEPPED;
  }

  /** Taking an interrupt counts as an instruction, and so does each fetch of a halted CPU. */
  *step(count = 1): Task {
    for (let done = 1; done <= count; done++) {
      this.advance(this.machine.now + 1);
      if (done % INSTRUCTIONS_BETWEEN_YIELDS === 0) yield;
    }
    return STEPPED;
  }

  // Back

  /** Goes to any T-state of the history, or at most `reach` T-states past its present. */
  seek(t: number, reach = 0): void {
    const { start, present } = this.history;
    this.isSeeking = true;
    this.moveTo(Math.max(start, Math.min(Math.round(t), Math.max(present + reach, this.t))));
    this.isSeeking = false;
  }

  /** From inside an instruction, its own start is the first step back. */
  *back(count = 1): Task {
    const from = this.t;
    if (count > 0) this.seek(yield* instructionBefore(this.history, from, count));
    return this.t === this.history.start && count > 0 ? this.atHistoryStart('') : STEPPED;
  }

  *backBox(count = 1): Task {
    const makeProbe: StopProbeFactory = (copy, hit) => goalProbe({ to: 'box' }, copy, this.callStack, hit);
    const found = yield* searchBack(this.history, this.t, makeProbe, count);
    this.seek(found?.t ?? 0);
    return found?.stop ?? this.atHistoryStart('');
  }

  /** Goes to the last place where a breakpoint, watchpoint or guard would have stopped a run. */
  *reverseContinue(): Task {
    const found = yield* searchBack(this.history, this.t, (copy, hit) => this.breakpoints.probe(copy, hit));
    this.seek(found?.t ?? 0);
    return found?.stop ?? this.atHistoryStart('No earlier breakpoint. ');
  }

  /** Goes to the instruction that last wrote a byte, before it runs. If there is none, stays. */
  *lastWrite(address: number): Task {
    const name = this.symbols.describe(address);
    const found = yield* searchBack(this.history, this.machine.now + 1, writesTo(address, name));
    if (found === null) return { reason: 'history-start', message: `Nothing in the history wrote ${name}` };
    this.seek(found.stop.reason === 'last-write' ? boundaryAt(this.history, found.t - 1) : found.t);
    return found.stop;
  }

  // Changes

  /**
   * Gives the machine inputs, at their times or now. A press while it is stopped waits for the firmware to find it.
   * @returns Whether this was in the past, so that the later history has been discarded.
   */
  input(actions: readonly (Action | TimedAction)[]): boolean {
    const { machine, history } = this;
    const isPast = machine.now < history.present;
    if (isPast) {
      history.discardFuture();
      this.inputs.discardFuture();
    }
    // Inside an instruction, nothing can change until it is over.
    const timed = actions.map((action) => ({ ...action, t: Math.max('t' in action ? action.t : 0, this.t) }));
    this.inputs.add(timed);
    machine.runUntil(machine.now);
    return isPast;
  }

  /** As `input`, for changes to registers and memory, which must show at once: it first ends a begun instruction. */
  edit(actions: readonly Action[]): boolean {
    if (this.tStatesIn > 0) this.advance(this.machine.now + 1);
    const isPast = this.input(actions);
    const patchesRom = actions.some((action) => action.kind === 'poke' && action.address < MEMORY_MAP.ROM.size);
    if (patchesRom) this.callStack.watchCalls();
    return isPast;
  }

  private advance(t: number): void {
    this.tStatesIn = 0;
    this.history.runUntil(t);
  }

  private moveTo(t: number): void {
    // The machine goes nearly all the way first, so that the copy need not replay the same stretch.
    const near = shortOf(this.history, t);
    this.history.approach(near);
    if (near - this.machine.now > 2 * CHECKPOINT_LEAD) {
      this.advance(near - CHECKPOINT_LEAD);
      this.history.addCheckpoint();
    }
    this.advance(near);
    const start = boundaryAt(this.history, t);
    this.advance(start);
    this.tStatesIn = t - start;
  }

  private atHistoryStart(preface: string): Stop {
    return { reason: 'history-start', message: `${preface}This is the start of the history` };
  }

  private attach(makeProbe: StopProbeFactory): () => void {
    const probe: Probe = makeProbe(this.machine, (stop) => this.hit(stop));
    return this.machine.board.probes.attach(probe);
  }

  private hit(stop: Stop): void {
    if (!this.isArmed) return;
    // A breakpoint says more than the plain step that ends at the same place.
    if (this.stop === null || this.stop.reason === 'step') this.stop = stop;
    this.machine.board.stop();
  }
}
