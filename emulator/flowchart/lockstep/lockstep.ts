/**
 * Follows the real CPU through the flowcharts.
 *
 * When the firmware reaches a label, it has finished the box before. The chart then runs that box itself, and the two
 * must agree on the next step, the registers, the LEDs and the tone-generator writes. An interrupt starts a thread of
 * its own, and the box that it interrupted stays open until RETI.
 */

import { hex } from '../../base/hex.ts';
import type { Machine } from '../../board/machine.ts';
import type { Action } from '../../board/performance.ts';
import type { StepLabel } from '../../board/wiring.ts';
import { T_STATES_PER_MS } from '../../chips/clock.ts';
import { withDefaults } from '../../chips/option-switches.ts';
import type { TraceEvent } from '../../chips/trace.ts';
import { type Charts, type Figure, mainLoops, RETURN, type Target } from '../chart.ts';
import type { Samples } from './inputs.ts';
import { ChartInterpreter, type WaitingCalls } from './interpreter.ts';
import { type Difference, describeDifferences, type Mismatch } from './mismatch.ts';
import { ChartModel, type ChartModelState } from './model.ts';
import { describeMidiOut, describeTone } from './outputs.ts';

/** A main routine that takes longer to reach its next box has hung, as has an interrupt that waits longer. */
const HANG_TIMEOUT_MS = 100;
export const HANG_TIMEOUT = HANG_TIMEOUT_MS * T_STATES_PER_MS;
const HISTORY_LENGTH = 8;

/** The main routine, or one interrupt. */
interface Thread {
  /** The box that the firmware is in; or, until `hasBegun`, the one at which it must arrive. */
  step: string;
  hasBegun: boolean;
  reachedAt: number;
  readonly calls: WaitingCalls;
  samples: Samples;
  sent: string[];
  /** An interrupted decision may have looked before the interrupt or after it, so both answers stand. */
  earlierAnswers: boolean[];
  /** What the box beneath had half written when this interrupt came. It is checked when that box ends. */
  readonly unsettled: ReadonlySet<string>;
}

interface Progress {
  threads: Thread[];
  /** A ring, with `boxesRun` counting its turns. */
  history: string[];
  boxesRun: number;
  mismatch: Mismatch | null;
}

/**
 * `structuredClone` would give the copies other hidden classes than the literals have. V8 would then throw the compiled
 * comparer away at the first step back, which would take several times as long.
 */
function copyProgress({ threads, history, boxesRun, mismatch }: Progress): Progress {
  return { threads: Array.from(threads, copyThread), history: history.slice(), boxesRun, mismatch };
}

function copyThread({ step, hasBegun, reachedAt, calls, samples, sent, earlierAnswers, unsettled }: Thread): Thread {
  return {
    step,
    hasBegun,
    reachedAt,
    calls: calls.slice(),
    samples: samples.slice(),
    sent: sent.slice(),
    earlierAnswers: earlierAnswers.slice(),
    unsettled,
  };
}

export interface LockstepState {
  readonly progress: Progress;
  readonly model: ChartModelState;
  readonly counts: Float64Array;
}

export class Lockstep {
  readonly figures: readonly Figure[];
  readonly mainLoops: readonly Figure[];
  readonly interpreter: ChartInterpreter;
  /**
   * False without charts, and for a machine that comes from a save state: the charts remember things that only
   * following it from power-on could tell them. Nothing is then compared, and only the labels that it passes are noted.
   */
  private readonly canCompare: boolean;
  private readonly model: ChartModel;
  private readonly steps: ReadonlyMap<number, StepLabel>;
  private progress: Progress;
  /** Since when each interrupt source has been seen to wait. That depends on when it was looked at, so it is not saved. */
  private waitingSince: Record<string, number> = {};

  constructor(
    private readonly machine: Machine,
    private readonly charts: Charts,
    private readonly onMismatch?: (mismatch: Mismatch) => void,
  ) {
    this.figures = charts.figures(withDefaults(machine.wiring.options, machine.settings));
    this.canCompare = machine.now === 0 && this.figures.length > 0;
    this.mainLoops = mainLoops(this.figures, charts);
    this.model = new ChartModel(machine, charts, () => this.thread.samples);
    this.interpreter = new ChartInterpreter(this.figures, this.model.r, this.model.io);
    this.steps = new Map(machine.roms.steps.map((step) => [step.address, step]));
    const threads = [this.newThread(this.figures.at(0)?.boxes[0].step ?? RETURN)];
    this.progress = { threads, history: [], boxesRun: 0, mismatch: null };

    const { inputs } = this.model;
    machine.board.probes.attach({
      addresses: [...this.steps.keys()],
      reach: (address): void => this.reach((this.steps.get(address) as StepLabel).step),
      returnFromInterrupt: (): void => this.returnFromInterrupt(),
      event: (event): void => this.noticeEvent(event),
      action: (action): void => this.noticeAction(action),
      input: (port, value): void => inputs.noticeRead(port, value),
      output: (port, value, t): void => this.noticeWrite(port, value, t),
    });
  }

  /** The first, if there has been one. The chart follows no further. */
  get mismatch(): Mismatch | null {
    return this.progress.mismatch;
  }

  get isComparing(): boolean {
    return this.progress.mismatch === null && this.canCompare;
  }

  get boxesRun(): number {
    return this.progress.boxesRun;
  }

  /** The box that the firmware is in. While nothing is compared, the last whose label it passed. */
  get currentStep(): string | undefined {
    return this.isComparing ? this.thread.step : this.history().at(-1);
  }

  /** The calls and the interrupted boxes that wait for the current one, outermost first. */
  get waitingSteps(): string[] {
    return this.progress.threads.flatMap(({ calls, step }) => [...calls, step]).slice(0, -1);
  }

  /** When the main routine last began a box, or −1 before its first. */
  get mainReachedAt(): number {
    const [main] = this.progress.threads;
    return main.hasBegun ? main.reachedAt : -1;
  }

  get isInInterrupt(): boolean {
    return this.progress.threads.length > 1;
  }

  /** Whether the firmware has not begun, or is only going round asking if there is work. */
  get isIdle(): boolean {
    const { hasBegun, step } = this.thread;
    return !this.isInInterrupt && (!hasBegun || this.charts.idleSteps.includes(step));
  }

  get takesPokes(): boolean {
    return this.isIdle && !this.charts.unpokableSteps?.includes(this.thread.step);
  }

  /** Detects a ROM that has hung or crashed, and so reaches no label. Call it between runs, every few milliseconds. */
  checkProgress(): void {
    if (!this.isComparing) return;
    const { now } = this.machine;
    const { waitingSince } = this;
    const { threads } = this.progress;
    if (now - threads[0].reachedAt > HANG_TIMEOUT) {
      const { pc, halted } = this.machine.board.cpu;
      const stuck = threads.findLast((thread) => now - thread.reachedAt > HANG_TIMEOUT / 2) ?? threads[0];
      const fault = stuck.hasBegun ? 'has not left this box' : 'has not reached this box';
      const cpu = `the CPU ${halted ? 'has halted' : 'is'} at ${hex(halted ? (pc - 1) & 0xffff : pc, 4)}h`;
      this.fail(stuck, `the firmware ${fault} after ${HANG_TIMEOUT_MS} ms; ${cpu}`, []);
    }
    for (const source of Object.keys(this.charts.interrupts)) {
      if (!this.machine.board.chips.interrupts.isWaiting(source)) {
        // The firmware may drop a request without taking it.
        delete waitingSince[source];
        continue;
      }
      waitingSince[source] ??= now;
      if (now - waitingSince[source] <= HANG_TIMEOUT) continue;
      const step = this.entryOf(source) ?? threads[0].step;
      this.fail({ step }, `the ${source} interrupt has waited ${HANG_TIMEOUT_MS} ms and has not been taken`, []);
    }
  }

  save(): LockstepState {
    return {
      progress: copyProgress(this.progress),
      model: this.model.save(),
      counts: this.interpreter.counts.slice(),
    };
  }

  restore({ progress, model, counts }: LockstepState): void {
    this.progress = copyProgress(progress);
    this.waitingSince = {};
    this.model.restore(model);
    this.interpreter.counts.set(counts);
  }

  private get thread(): Thread {
    return this.progress.threads[this.progress.threads.length - 1];
  }

  private newThread(step: string, unsettled: ReadonlySet<string> = new Set()): Thread {
    const reachedAt = this.machine.now;
    return { step, hasBegun: false, reachedAt, calls: [], samples: [], sent: [], earlierAnswers: [], unsettled };
  }

  private reach(step: string): void {
    this.arrive(step);
    this.progress.history[this.progress.boxesRun++ % HISTORY_LENGTH] = step;
  }

  private returnFromInterrupt(): void {
    // A box that unwinds may leave by RETI; where it lands shows at the next label.
    if (!this.isUnwinding()) this.arrive(RETURN);
  }

  private isUnwinding(): boolean {
    const { box } = this.interpreter.find(this.thread.step);
    return this.thread.hasBegun && box.kind === 'action' && box.unwinds === true;
  }

  /** The firmware has reached a label, or RETI. */
  private arrive(target: Target): void {
    if (!this.isComparing) return;
    const { thread } = this;
    let expected: Target;
    try {
      expected = thread.hasBegun ? this.runBox(thread, target) : thread.step;
    } catch (error) {
      this.failToRun(thread, error);
      return;
    }
    const differences = this.differences(thread);
    if (expected !== target) {
      differences.unshift({ what: 'the next step', expected, actual: target });
    }
    if (differences.length > 0) this.fail(thread, describeDifferences(differences), differences);
    else this.moveOn(target);
  }

  private runBox(thread: Thread, target: Target): Target {
    const box = this.interpreter.find(thread.step);
    let answer = this.interpreter.answer(box);
    if (answer !== null && thread.earlierAnswers.includes(!answer)) {
      if (this.interpreter.destination(box, !answer, thread.calls) === target) answer = !answer;
    }
    return this.interpreter.run(box, answer, thread.calls);
  }

  private differences(thread: Thread): Difference[] {
    let differences = this.model.differences();
    if (differences.length > 0) differences = differences.filter(({ what }) => !thread.unsettled.has(what));
    const { sent } = this.model.outputs;
    if (sent.length > 0 || thread.sent.length > 0) {
      const [expected, actual] = [sent.splice(0), thread.sent.splice(0)].map((all) => all.join(', ') || 'nothing');
      if (expected !== actual) differences.push({ what: 'sent', expected, actual });
    }
    return differences;
  }

  private moveOn(target: Target): void {
    const { progress } = this;
    if (this.isUnwinding()) progress.threads = [this.newThread(target)];
    if (target === RETURN) {
      progress.threads.pop();
      return;
    }
    const { thread } = this;
    thread.step = target;
    thread.hasBegun = true;
    thread.reachedAt = this.machine.now;
    if (thread.samples.length > 0) thread.samples = [];
    if (thread.earlierAnswers.length > 0) thread.earlierAnswers = [];
  }

  private noticeWrite(port: number, value: number, t: number): void {
    if (!this.isComparing) return;
    this.model.inputs.noticeWrite(port, value, t);
    this.model.outputs.noticeWrite(port, value);
    const byte = describeMidiOut(port, value);
    if (byte !== undefined) this.thread.sent.push(byte);
  }

  private noticeEvent(event: TraceEvent): void {
    if (!this.isComparing) return;
    if (event.type === 'drum' && this.machine.wiring.expansion?.playsDrums) return;
    const tone = describeTone(event);
    if (tone !== undefined) this.thread.sent.push(tone);
    else if (event.type === 'irq') this.enterInterrupt(event.source);
  }

  private enterInterrupt(source: string): void {
    const { thread, progress } = this;
    const entry = this.entryOf(source);
    if (entry === undefined) {
      this.fail(thread, `the firmware took the ${source} interrupt, which has no chart`, []);
      return;
    }
    try {
      const answer = thread.hasBegun ? this.interpreter.answer(this.interpreter.find(thread.step)) : null;
      if (answer !== null && !thread.earlierAnswers.includes(answer)) thread.earlierAnswers.push(answer);
    } catch (error) {
      this.failToRun(thread, error);
    }
    delete this.waitingSince[source];
    const unsettled = new Set(this.model.differences().map(({ what }) => what));
    progress.threads.push(this.newThread(entry, unsettled));
  }

  private entryOf(source: string): string | undefined {
    return this.figures.find(({ id }) => id === this.charts.interrupts[source])?.boxes[0].step;
  }

  private noticeAction(action: Action): void {
    if (action.kind === 'poke') this.model.poke(action.address, action.bytes);
  }

  /** The last few steps that the firmware reached, oldest first. */
  history(): string[] {
    const { history, boxesRun } = this.progress;
    const oldest = boxesRun % HISTORY_LENGTH;
    return [...history.slice(oldest), ...history.slice(0, oldest)];
  }

  /** A poke can give the registers values that the patent never allows, such as a channel that does not exist. */
  private failToRun(thread: Thread, error: unknown): void {
    this.fail(thread, `the chart cannot run this box on the registers as they stand (${error})`, []);
  }

  private fail({ step }: Pick<Thread, 'step'>, message: string, differences: readonly Difference[]): void {
    if (!this.isComparing) return;
    const mismatch = {
      t: this.machine.now,
      figure: this.interpreter.find(step).figure,
      step,
      address: this.machine.roms.steps.find((each) => each.step === step)?.address ?? 0,
      message,
      differences,
      history: this.history(),
    };
    this.progress.mismatch = mismatch;
    this.onMismatch?.(mismatch);
  }
}
