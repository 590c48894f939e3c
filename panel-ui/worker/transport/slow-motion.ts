/**
 * Slow motion. The main loop goes round about once a millisecond, so at a few boxes a second emulated time all but
 * stands still, and a press would wait minutes to be found. So until the firmware has dealt with every input, the
 * machine skips whatever is not work.
 */

import { fromSeconds } from '../../../emulator/chips/clock.ts';
import { isAtWork, isIdling } from '../../../emulator/debug/idling.ts';
import type { Stop } from '../../../emulator/debug/stop.ts';
import { SHORTEST_PRESS } from '../../../emulator/runtime/input.ts';
import type { Walkthrough } from '../../instruments/common/instrument.ts';
import type { SlowMotion } from '../commands.ts';
import type { PanelSession } from '../session.ts';

/** While other presses wait, the one in hand is shown at least this fast. The last gets the chosen speed. */
const CATCH_UP_BOXES_PER_SECOND = 15;
/** Time to read a sentence. */
const WALKTHROUGH_SECONDS_PER_BOX = 4;

export interface SlowMotionPlan {
  readonly boxesPerSecond: number;
  /** Between the boxes to dwell on, the machine runs in real time. */
  readonly dwellsOn: (step: string) => boolean;
  readonly lastStep?: string;
}

export function slowMotionPlan({ debug, machine }: PanelSession, slow: SlowMotion): SlowMotionPlan {
  const { boxesPerSecond, figure } = slow;
  if (figure === undefined) return { boxesPerSecond, dwellsOn: (): boolean => true };
  const steps = new Set(machine.roms.steps.filter((each) => each.figure === figure).map(({ step }) => step));
  // Every pass of the main loop asks each subroutine whether it has work, which is no reason to slow down.
  const isMain = debug.lockstep.mainLoops.some(({ id }) => id === figure);
  return { boxesPerSecond, dwellsOn: (step): boolean => steps.has(step) && (isMain || !isIdling(debug)) };
}

export function walkthroughPlan({ machine }: PanelSession, { after, boxes }: Walkthrough): SlowMotionPlan {
  return {
    boxesPerSecond: 1 / WALKTHROUGH_SECONDS_PER_BOX,
    dwellsOn: (step): boolean => machine.now >= fromSeconds(after) && boxes.some((box) => box.step === step),
    lastStep: boxes.at(-1)?.step,
  };
}

export class SlowMotionRunner {
  /** It is on its way to the next box to dwell on. */
  isBetweenBoxes = false;
  isOver = false;
  private boxesDue = 1;

  constructor(
    private readonly session: PanelSession,
    private readonly plan: SlowMotionPlan,
  ) {}

  /** Lets `seconds` of the learner's time pass. */
  advance(seconds: number): Stop | null {
    const { session } = this;
    const { debug } = session;
    const { boxesPerSecond, dwellsOn, lastStep } = this.plan;
    this.boxesDue += seconds * Math.max(boxesPerSecond, session.waiting.length > 0 ? CATCH_UP_BOXES_PER_SECOND : 0);
    for (;;) {
      const isSkipping = debug.t < session.inputsDoneAt && !isAtWork(debug);
      if (!isSkipping && this.boxesDue < 1) return null;
      const stop = isSkipping
        ? this.runToBox(() => isAtWork(debug), session.inputsDoneAt)
        : this.runToBox(dwellsOn, debug.t + fromSeconds(seconds));
      if (stop !== null && stop.reason !== 'step') return stop;
      const step = debug.lockstep.currentStep ?? '';
      const hasArrived = stop !== null && dwellsOn(step);
      this.isOver = hasArrived && step === lastStep;
      // The last box of a walkthrough is carried out at once, so that what is said of it can be seen.
      if (this.isOver) return this.runToBox(() => true, debug.t + SHORTEST_PRESS);
      this.boxesDue = hasArrived ? (isSkipping ? 0 : this.boxesDue - 1) : 1;
      this.isBetweenBoxes = !hasArrived && !isSkipping;
      if (this.isBetweenBoxes) return null;
    }
  }

  private runToBox(accepts: (step: string) => boolean, limit: number): Stop | null {
    const { session } = this;
    session.debug.setGoal({ to: 'box', accepts });
    const stop = session.runUntil(limit);
    session.debug.setGoal(null);
    return stop;
  }
}
