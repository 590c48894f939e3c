/** What the battery keeps, as named blocks. A firmware's symbols say where each lies, so the data can outlive it. */
import { MEMORY_MAP } from './address-map.ts';
import type { Machine } from './machine.ts';
import type { TimedAction } from './performance.ts';
import type { RomSet } from './wiring.ts';

/** The length of each block, by its symbol. */
export type BatteryLayout = Readonly<Record<string, number>>;

/** With none, the battery is new, and the firmware gives it the factory's data. */
export type Blocks = Readonly<Record<string, Uint8Array>>;

export function readBlocks(machine: Machine, layout: BatteryLayout): Blocks {
  const names = Object.keys(layout).filter((name) => isInBattery(name, machine.roms.symbols));
  return Object.fromEntries(names.map((name) => [name, machine.peek(name, layout[name])]));
}

/** Done at power-on, these put the blocks in. */
export function blockPokes(blocks: Blocks, symbols: RomSet['symbols']): TimedAction[] {
  return Object.entries(blocks)
    .filter(([name]) => isInBattery(name, symbols))
    .map(([symbol, bytes]) => ({ t: 0, kind: 'poke', symbol, address: symbols[symbol], bytes: [...bytes] }));
}

export function areSameBlocks(some: Blocks, others: Blocks): boolean {
  const names = Object.keys(some);
  return (
    names.length === Object.keys(others).length &&
    names.every((name) => some[name].every((byte, index) => byte === others[name]?.[index]))
  );
}

/** Edited firmware may have moved a block out of it. */
function isInBattery(name: string, symbols: RomSet['symbols']): boolean {
  return symbols[name] >= MEMORY_MAP.BATTERY_RAM.start;
}
