import { FRAME_T_STATES, SAMPLE_RATE, T_STATES_PER_MS } from '../../../emulator/chips/clock.ts';
import type { Goal } from '../../../emulator/debug/goals.ts';
import type { Stop } from '../../../emulator/debug/stop.ts';
import type { Walkthrough } from '../../instruments/common/instrument.ts';
import type { SlowMotion } from '../commands.ts';
import type { PanelSession } from '../session.ts';
import { SlowMotionRunner, slowMotionPlan, walkthroughPlan } from './slow-motion.ts';
import { SoundOutput } from './sound.ts';

/** A goal this near is reached at once. The machine runs to a further one in real time. */
const NEAR = 20 * T_STATES_PER_MS;

/** How one machine moves forward: in real time, in slow motion, towards a goal, or not at all. */
export class Transport {
  isRunning = true;
  stop: Stop | null = null;
  /** What it is running to. */
  goal: Goal['to'] | null = null;
  readonly sound: SoundOutput;
  private walkthrough: SlowMotionRunner | undefined;
  private slowMotion: SlowMotionRunner | undefined;
  /** The machine stops between instructions, a little past this. Counting from here keeps that from adding up. */
  private target: number | undefined;

  constructor(private readonly session: PanelSession) {
    this.sound = new SoundOutput(session.debug);
  }

  /** Whether the machine keeps time with the loudspeaker, and is heard directly. */
  get isLive(): boolean {
    return this.isRunning && this.runner === undefined;
  }

  get isRealTime(): boolean {
    return this.isRunning && (this.runner?.isBetweenBoxes ?? true);
  }

  get isInWalkthrough(): boolean {
    return this.walkthrough !== undefined;
  }

  private get runner(): SlowMotionRunner | undefined {
    return this.goal ? undefined : (this.walkthrough ?? this.slowMotion);
  }

  /** It ends any walkthrough. */
  setSpeed(slow: SlowMotion | null): void {
    this.walkthrough = undefined;
    this.slowMotion = slow ? new SlowMotionRunner(this.session, slowMotionPlan(this.session, slow)) : undefined;
  }

  startWalkthrough(walkthrough: Walkthrough): void {
    this.walkthrough = new SlowMotionRunner(this.session, walkthroughPlan(this.session, walkthrough));
  }

  resume(): void {
    this.isRunning = true;
    this.stop = null;
    this.dropGoal();
  }

  pause(stop: Stop | null): void {
    this.isRunning = false;
    this.stop = stop;
    this.dropGoal();
    this.leaveRealTime();
  }

  runTo(goal: Goal): void {
    const { session } = this;
    this.pause(null);
    session.debug.setGoal(goal);
    this.stop = session.runUntil(session.debug.t + NEAR);
    this.isRunning = this.stop === null;
    if (this.isRunning) this.goal = goal.to;
  }

  /** Lets the time of `count` samples pass, and returns the sound. */
  run(count: number): Int16Array<ArrayBuffer> {
    const stop = this.isRunning ? this.advance(count) : null;
    if (this.walkthrough?.isOver) this.walkthrough = undefined;
    if (stop !== null) this.pause(stop);
    return this.sound.take(count);
  }

  private advance(count: number): Stop | null {
    const { session, runner } = this;
    if (runner !== undefined) {
      this.leaveRealTime();
      return runner.advance(count / SAMPLE_RATE);
    }
    const { now } = session.machine;
    this.sound.useEcho(false);
    this.target = (this.target ?? now - (now % FRAME_T_STATES)) + count * FRAME_T_STATES;
    return session.runUntil(this.target);
  }

  private dropGoal(): void {
    this.goal = null;
    this.session.debug.setGoal(null);
  }

  private leaveRealTime(): void {
    this.target = undefined;
    this.sound.useEcho(true);
  }
}
