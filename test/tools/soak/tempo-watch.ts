import { grouped } from '../../../emulator/base/wording.ts';
import { T_STATES_PER_MS } from '../../../emulator/chips/clock.ts';
import type { TraceEvent } from '../../../emulator/chips/trace.ts';
import { allOf, type Finding } from './finding.ts';
import { BEAT, ROUND, type Routine } from './routines.ts';

/** A busy CPU may make one sound this late. */
const MOST_OFF_GRID_MS = 10;
/** About one pass of a main loop, by which even the earliest of a few sounds may be late. */
const MOST_DRIFT_MS = 1;

/** Counts the tempo interrupts, against the number that the time since the first should have brought. */
export class ClockWatch {
  private count = 0;
  private first = 0;
  private last = 0;

  constructor(
    private readonly sources: readonly string[],
    private readonly period: number,
  ) {}

  notice(event: TraceEvent): void {
    if (event.type !== 'irq' || !this.sources.includes(event.source)) return;
    if (this.count++ === 0) this.first = event.t;
    this.last = event.t;
  }

  finding(now: number): Finding {
    // The next clock may be due and not yet taken.
    const due = Math.max(
      Math.round((this.last - this.first) / this.period) + 1,
      Math.floor((now - this.first) / this.period),
    );
    return allOf('tempo clocks', this.count, 'taken', due);
  }
}

export function watchClock({ clock }: Routine, beat = BEAT): ClockWatch | undefined {
  return clock && new ClockWatch(clock.sources, beat / clock.perBeat);
}

/**
 * Measures sounds against an ideal grid through the first of them. Work can only delay a sound, so the earliest in a
 * stretch shows where the instrument's own grid lies, and drift is how far that has moved since the first stretch.
 */
export class GridWatch {
  private origin: number | undefined;
  private count = 0;
  private last = 0;
  private furthest = 0;
  private earliest = Number.POSITIVE_INFINITY;
  private firstEarliest: number | undefined;
  private drift = 0;
  private hasStopped = false;

  constructor(private readonly grid: Routine['grid']) {}

  notice(event: TraceEvent): void {
    if (!this.grid.isOnIt(event)) return;
    this.origin ??= event.t;
    const since = event.t - this.origin;
    const offset = since - Math.round(since / this.grid.spacing) * this.grid.spacing;
    this.count++;
    this.last = event.t;
    this.furthest = Math.max(this.furthest, Math.abs(offset));
    this.earliest = Math.min(this.earliest, offset);
  }

  endRound(now: number): void {
    if (now - this.last > 2 * ROUND) this.hasStopped = true;
  }

  endStretch(): void {
    this.firstEarliest ??= this.earliest;
    const moved = this.earliest - this.firstEarliest;
    if (Math.abs(moved) > Math.abs(this.drift)) this.drift = moved;
    this.earliest = Number.POSITIVE_INFINITY;
  }

  finding(): Finding {
    const subject = 'tempo';
    if (this.hasStopped || this.count === 0) return { subject, holds: false, measured: 'the beat has stopped' };
    const [drift, furthest] = [this.drift / T_STATES_PER_MS, this.furthest / T_STATES_PER_MS];
    return {
      subject,
      holds: Math.abs(drift) <= MOST_DRIFT_MS && furthest <= MOST_OFF_GRID_MS,
      measured: `drift ${drift.toFixed(3)} ms; ${grouped(this.count)} sounds within ${furthest.toFixed(2)} ms of the grid`,
    };
  }
}
