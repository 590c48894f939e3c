import { T_STATES_PER_MS } from '../../../emulator/chips/clock.ts';

/** For a message to reach the page's thread, which may be drawing. The machine's own sound takes about as long. */
export const LEAD_MS = 15;
/** The most unevenness that is smoothed out: a little more than the loudspeaker's queue can hide. */
export const LONGEST_DELAY_MS = 140;
/** A late burst is remembered for one or two of these. */
const MEMORY_MS = 1500;
/** A delay that is no longer needed is given back by playing this much fast. */
const RECOVERY = 0.01;

/**
 * Turns emulated time into the wall clock's. The machine runs in uneven bursts, so this keeps one offset between the
 * two clocks: the least that would have served every recent burst.
 */
export class ClockMapper {
  private offset = Number.NEGATIVE_INFINITY;
  private lastNow = 0;
  /** The greatest offsets needed in this stretch of `MEMORY_MS`, and in the one before. */
  private peak = Number.NEGATIVE_INFINITY;
  private earlierPeak = Number.NEGATIVE_INFINITY;

  /** The machine has just run from T-state `from` to `to`, and the wall clock says `now` milliseconds. */
  follow(from: number, to: number, now: number): void {
    const greatest = now - to / T_STATES_PER_MS + LONGEST_DELAY_MS;
    const needed = Math.min(now - from / T_STATES_PER_MS, greatest);
    const stretches = Math.floor(now / MEMORY_MS) - Math.floor(this.lastNow / MEMORY_MS);
    if (stretches > 0) [this.earlierPeak, this.peak] = [stretches === 1 ? this.peak : needed, needed];
    this.peak = Math.max(this.peak, needed);
    const eased = this.offset - (now - this.lastNow) * RECOVERY;
    this.offset = Math.min(Math.max(eased, this.peak, this.earlierPeak), greatest);
    this.lastNow = now;
  }

  timeOf(t: number): number {
    return t / T_STATES_PER_MS + this.offset + LEAD_MS;
  }
}
