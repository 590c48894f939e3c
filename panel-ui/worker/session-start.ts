/** What a machine has in it when it is switched on. */
import { type BatteryLayout, type Blocks, blockPokes, readBlocks } from '../../emulator/board/battery.ts';
import { Machine } from '../../emulator/board/machine.ts';
import type { RomSet, Wiring } from '../../emulator/board/wiring.ts';
import type { Settings } from '../../emulator/chips/option-switches.ts';
import { type KnobPositions, knobTurns } from '../../emulator/runtime/battery.ts';
import type { Session } from './session.ts';

export interface Belongings {
  readonly blocks: Blocks;
  readonly knobs: KnobPositions;
}

export const NOTHING: Belongings = { blocks: {}, knobs: {} };

/** What the next machine takes over. The blocks go by name, since its firmware may put them elsewhere. */
export function belongingsOf({ machine, inputs }: Session, layout: BatteryLayout): Belongings {
  inputs.followKnobs();
  return { blocks: readBlocks(machine, layout), knobs: { ...inputs.knobs } };
}

/** Not yet run. All that it is given goes into its log, so that a recording can say it. */
export function machineWith(wiring: Wiring, roms: RomSet, settings: Settings, { blocks, knobs }: Belongings): Machine {
  const machine = new Machine(wiring, roms, settings);
  machine.schedule([...blockPokes(blocks, roms.symbols), ...knobTurns(knobs)]);
  return machine;
}
