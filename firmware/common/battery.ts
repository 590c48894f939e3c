import type { BatteryLayout, Blocks } from '../../emulator/board/battery.ts';
import type { Audition } from './data-file.ts';

/** What an instrument keeps while it is off. */
export interface Battery {
  /** What it holds, as in "Keeps …". */
  readonly about: string;
  /** Users' files hold these names and the bytes under them, so neither may change its meaning. */
  readonly layout: BatteryLayout;
  /** Where knobs must stand for the data to be played. */
  readonly selection?: Readonly<Record<string, number>>;
  /** @param knobs Every knob's position. */
  audition(blocks: Blocks, knobs: Readonly<Record<string, number>>): Audition;
}

/** How long some bars of 4/4 last at the knob's tempo, as a scenario's time. */
export function barsAt(tempo: number, bars: number): string {
  return `${((bars * 4 * 60) / tempo).toFixed(3)}s`;
}
