import type { Machine } from '../../board/machine.ts';
import type { TimedAction } from '../../board/performance.ts';
import type { Debugger } from '../debugger.ts';
import type { Task } from '../stop.ts';
import { SNAPSHOT_INTERVAL } from './history.ts';
import { runSlice } from './replay.ts';

/** Probes on a second machine, and what they have gathered. */
export interface ReplayRecording {
  readonly copy: Machine;
  /** It has everything from here to the copy's present. */
  readonly start: number;
}

/**
 * Keeps a recording, and extends it as time goes on. It starts again only if the wanted span lies elsewhere, or if a
 * new input has invalidated what was recorded.
 */
export class ReplayCache<Cached extends ReplayRecording> {
  private recording: Cached | undefined;
  private forks = 0;
  private lastAction: TimedAction | undefined;

  /** @param begin Makes a recording that starts at or before `t`. */
  constructor(
    private readonly debug: Debugger,
    private readonly begin: (t: number) => Task<Cached>,
  ) {}

  /**
   * A recording that has `from` to `to`, or as much of that as the history still has.
   * @param longestGap It is cheaper to begin afresh than to record more than this on the way to `from`.
   */
  *cover(from: number, to: number, longestGap = SNAPSHOT_INTERVAL): Task<Cached> {
    const { history } = this.debug;
    const first = Math.max(from, history.start);
    const isNear = ({ start, copy }: Cached): boolean => first >= start && first <= copy.now + longestGap;
    for (let mine: Cached | undefined; ; yield) {
      let { recording } = this;
      if (recording === undefined || !this.isValid(recording) || (recording !== mine && !isNear(recording))) {
        const { forks } = history;
        recording = this.recording = yield* this.begin(first);
        this.forks = forks;
      }
      mine = recording;
      const { copy } = recording;
      if (copy.now < to) runSlice(copy, to);
      this.lastAction = copy.log.at(copy.actionsDone - 1);
      if (copy.now >= to) return recording;
    }
  }

  private isValid({ copy }: Cached): boolean {
    const { log, actionsDone, now } = copy;
    const hasMissedNoInput = log.at(actionsDone - 1) === this.lastAction && (log.at(actionsDone)?.t ?? now) >= now;
    return hasMissedNoInput && this.forks === this.debug.history.forks;
  }
}
