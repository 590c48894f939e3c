/**
 * Interval timer, used as the roll timer (24) and the truncate timer (26) of JPH0646355B2 Fig. 1.
 *
 * The patent says only "several tens of milliseconds"; the register is our choice. A new period starts at the next
 * pulse, so firmware may write it as often as it likes.
 */

import type { Port, TimedChip } from './chip.ts';
import { NEVER, T_STATES_PER_MS } from './clock.ts';

export const ROLL_POWER_ON_MS = 55;
export const TRUNCATE_POWER_ON_MS = 20;

export function intervalTimerPorts(name: string, powerOnMs: number): readonly Port[] {
  const meaning = `Period in milliseconds, ${powerOnMs} at power-on; 0 stops the timer`;
  return [{ name, access: 'read, write', bits: 'PPPPPPPP', meaning }];
}

export class IntervalTimer implements TimedChip {
  readonly state = { due: NEVER, periodMs: 0 };

  constructor(
    powerOnMs: number,
    private readonly pulse: (t: number) => void,
  ) {
    this.write(0, powerOnMs, 0);
  }

  fire(): void {
    const { due } = this.state;
    this.state.due += this.state.periodMs * T_STATES_PER_MS;
    this.pulse(due);
  }

  read(): number {
    return this.state.periodMs;
  }

  write(_register: number, periodMs: number, t: number): void {
    this.state.periodMs = periodMs;
    if (periodMs === 0) this.state.due = NEVER;
    else if (this.state.due === NEVER) this.state.due = t + periodMs * T_STATES_PER_MS;
  }
}
