import { SAMPLE_RATE } from '../../../emulator/chips/clock.ts';
import type { Pace } from '../protocol.ts';

/** After a longer wait, such as a computer's sleep, the machine carries on from where it was. */
export const LONGEST_CATCH_UP_MS = 2000;

/** Says how many samples the wall clock owes the machine: none while the audio clock sets the pace. */
export class Pacer {
  private pace: Pace = 'wall';
  /** The wall-clock time, in milliseconds, up to which the machine has run. */
  private runUntilMs: number;

  constructor(now: number) {
    this.runUntilMs = now;
  }

  follow(pace: Pace, now: number): void {
    if (pace !== this.pace) this.runUntilMs = now;
    this.pace = pace;
  }

  samplesDue(now: number): number {
    if (this.pace === 'audio') return 0;
    this.runUntilMs = Math.max(this.runUntilMs, now - LONGEST_CATCH_UP_MS);
    const count = Math.max(0, Math.floor(((now - this.runUntilMs) * SAMPLE_RATE) / 1000));
    this.runUntilMs += (count * 1000) / SAMPLE_RATE;
    return count;
  }
}
