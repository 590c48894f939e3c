import type { BatteryLayout, Blocks } from '../board/battery.ts';
import type { Wiring } from '../board/wiring.ts';
import type { Preview } from './data-file.ts';

export type KnobPositions = Readonly<Record<string, number>>;

/** An instrument's battery-backed memory. */
export interface Battery {
  /** What it holds, in words for the user: "your pattern". */
  readonly about: string;
  /** How to hear it on the panel, as a sentence. */
  readonly recall: string;
  /** Users' files hold these names and the bytes under them, so neither may change its meaning. */
  readonly layout: BatteryLayout;
  /** Where knobs must stand for the data to be played. */
  readonly selection?: KnobPositions;
  /** Without the marks that merely playing the data leaves in it. */
  withoutTraces?(blocks: Blocks): Blocks;
  /** How to play the data when no file does. `knobs` has every knob's position. */
  preview(blocks: Blocks, knobs: KnobPositions): Preview;
}

/** How long some bars of 4/4 last at the knob's tempo, as a scenario's time. */
export function barsAt(tempo: number, bars: number): string {
  return `${((bars * 4 * 60) / tempo).toFixed(3)}s`;
}

/** Every knob's position: as at power-on, but for those that have been turned. */
export function knobsFor({ knobs }: Wiring, turned: KnobPositions = {}): KnobPositions {
  return { ...Object.fromEntries(knobs.map(({ name, initial }) => [name, initial])), ...turned };
}
