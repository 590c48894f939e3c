import type { BatteryLayout, Blocks } from '../board/battery.ts';
import { readBlocks } from '../board/battery.ts';
import type { Machine } from '../board/machine.ts';
import type { Action } from '../board/performance.ts';
import type { Wiring } from '../board/wiring.ts';
import { READY_TIME } from '../chips/clock.ts';
import type { MemoryReader, Preview, SymbolValues } from './data-file.ts';
import { memoryReader } from './data-file.ts';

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
  /** For an instrument whose switches choose what plays. */
  readonly selector?: {
    /** The switch that chooses this memory. */
    readonly memory: string;
    /** The switch that chose what is selected now; empty if that is what power-on selects. */
    read(memory: MemoryReader): string;
  };
  /** The separate things in it, such as hits or chords, by which a change is seen to have lost some. None if it is empty. */
  items(blocks: Blocks): string[];
  /** Whether a change only goes on with the same piece, where a count of the lost items cannot tell. */
  isNextStep?(before: Blocks, after: Blocks): boolean;
  /** In a few words, for a list of saved versions. */
  describe(blocks: Blocks, knobs: KnobPositions): string;
  /** During a recording, the blocks as its end would leave them: until then, the old music's tail follows the new. */
  finishRecording?(memory: MemoryReader): Blocks;
  /** Where stored knobs may stand when they come back, which must not start a recording. */
  safeKnobs?(knobs: KnobPositions): KnobPositions;
  /** For knobs that edit whatever is selected when they turn, so that their positions do not say what has been edited. */
  readonly edits?: {
    /** Undo does not turn these, or it would bring back an edit that has been cleared since. */
    readonly knobs: readonly string[];
    /** Where they must stand at power-on to make again the edits of what is selected then. */
    read(memory: MemoryReader): KnobPositions;
    /** The positions that clear those edits, if the new memory has something else in that place. */
    cleared(before: Blocks, after: Blocks): KnobPositions;
  };
  /** If it has this, the memory can be replaced while it plays, provided that these actions follow. */
  afterLoading?(symbols: SymbolValues): Action[];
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

/** The same positions, but none that would start a recording. */
export function safeKnobsFor({ safeKnobs }: Battery, knobs: KnobPositions): KnobPositions {
  return safeKnobs?.(knobs) ?? knobs;
}

/** Where to turn the knobs at the next power-on, given where they stand on this machine. */
export function lastingKnobs(machine: Machine, battery: Battery, positions: KnobPositions): KnobPositions {
  // Until then the firmware may not have read the knobs.
  return {
    ...safeKnobsFor(battery, positions),
    ...(machine.now >= READY_TIME && battery.edits?.read(memoryReader(machine))),
  };
}

export function finishedBlocks(machine: Machine, { layout, finishRecording }: Battery): Blocks {
  const blocks = readBlocks(machine, layout);
  const finished = finishRecording?.(memoryReader(machine));
  return Object.fromEntries(Object.keys(blocks).map((name) => [name, finished?.[name] ?? blocks[name]]));
}
