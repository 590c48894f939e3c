import { grouped } from '../../../emulator/base/wording.ts';
import { CLOCK_HZ, T_STATES_PER_MS } from '../../../emulator/chips/clock.ts';

/** `12.5 µs`, `3.43 ms` or `2 s`. */
export function duration(tStates: number): string {
  const size = Math.abs(tStates);
  const [unit, length] =
    size >= CLOCK_HZ
      ? ['s', CLOCK_HZ]
      : size >= T_STATES_PER_MS
        ? ['ms', T_STATES_PER_MS]
        : ['µs', T_STATES_PER_MS / 1000];
  return `${Number((tStates / length).toPrecision(3))} ${unit}`;
}

/** A time since power-on, to the microsecond. */
export function timestamp(t: number): string {
  return `${(t / CLOCK_HZ).toFixed(6)} s`;
}

/** Below this many T-states, a count says more than a time. */
const COUNTED_BELOW = 1200;

export function length(tStates: number): string {
  return tStates < COUNTED_BELOW ? `${grouped(tStates)} T-states` : duration(tStates);
}

export interface Tick {
  /** T-states from the origin. */
  readonly offset: number;
  readonly label: string;
}

/** At most `most` round times from `first` to `last`, which count in T-states from some origin. */
export function ticks(first: number, last: number, most: number): Tick[] {
  const isCounted = last - first < COUNTED_BELOW;
  const unit = isCounted ? 1 : CLOCK_HZ;
  const least = Math.max(1, (last - first) / most) / unit;
  const power = 10 ** Math.floor(Math.log10(least));
  const step = Math.round(unit * power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10));
  const start = Math.ceil(first / step);
  return Array.from({ length: Math.floor(last / step) - start + 1 }, (_, index) => {
    const offset = (start + index) * step;
    const size = isCounted ? `${grouped(Math.abs(offset))} T` : exactly(Math.abs(offset));
    return { offset, label: offset === 0 ? '0' : `${offset < 0 ? '−' : '+'}${size}` };
  });
}

function exactly(tStates: number): string {
  const [unit, size] = tStates >= CLOCK_HZ ? ['s', CLOCK_HZ] : ['ms', T_STATES_PER_MS];
  return `${Number((tStates / size).toFixed(6))} ${unit}`;
}
