/** Where a machine is started, for every front end. */

import { type Blocks, blockPokes } from '../board/battery.ts';
import { Machine } from '../board/machine.ts';
import type { Performance, TimedAction } from '../board/performance.ts';
import { resume, type SaveState } from '../board/save-state.ts';
import type { RomSet } from '../board/wiring.ts';
import { READY_TIME } from '../chips/clock.ts';
import type { Settings } from '../chips/option-switches.ts';
import type { KnobPositions } from './battery.ts';
import { finishedBlocks } from './battery.ts';
import type { Firmware } from './firmware.ts';
import type { BuiltInstrument } from './instrument.ts';

/** What the user has put in the place of the built ROMs. */
export interface RomOverrides {
  /** Assembled from edited sources. */
  readonly firmware?: Firmware;
  /** From a file. It runs with the symbols of the firmware that it replaces. */
  readonly rom?: { readonly name: string; readonly program: Uint8Array };
  /** For an instrument that was loaded without them: another program may play drums. */
  readonly waves?: Uint8Array;
  readonly patch?: RomPatch;
}

/** A change to whichever ROMs run, such as the user's own drum sounds. */
export interface RomPatch {
  /** The files that it was made from. */
  readonly files: readonly string[];
  /** Throws an `InputError` if it does not fit. */
  apply(roms: RomSet): RomSet;
}

export interface NamedPerformance extends Performance {
  /** Of its file. */
  readonly name: string;
}

/** A user's music: the memory, and the controls that it is played with. What is left out is as at the factory. */
export interface Piece {
  /** The battery-backed memory. */
  readonly blocks?: Blocks;
  readonly knobs?: KnobPositions;
  /** The switch that selects what plays, which is pressed at power-on; empty for none. */
  readonly selected?: string;
}

/** Everything that a machine starts with, as plain values. What is left out is as it leaves the factory. */
export interface MachineConfig<Built extends BuiltInstrument = BuiltInstrument> extends RomOverrides, Piece {
  readonly instrument: Built;
  /** They outrank the performance's own. */
  readonly settings?: Settings;
  /** The machine resumes from this, which has its own ROMs, settings, memory and knobs. */
  readonly state?: SaveState;
  /** What it plays, with times from power-on. */
  readonly performance?: NamedPerformance;
}

/** A machine that has not yet run. All that it is given goes into its log, so that a recording has it too. */
export function boot(config: MachineConfig): Machine {
  const { instrument, settings, state, performance } = config;
  const machine = state
    ? resume(state)
    : new Machine(instrument.wiring, romsOf(config), { ...performance?.settings, ...settings });
  machine.schedule([...(state ? [] : powerOnActions(config)), ...(performance?.actions ?? [])]);
  return machine;
}

export function romsOf({ instrument, state, firmware, rom, waves, patch }: MachineConfig): RomSet {
  if (state) return state.roms;
  const { program, symbols, steps } = firmware ?? instrument.roms;
  const roms = { program: rom?.program ?? program, symbols, steps, waves: waves ?? instrument.roms.waves };
  return patch?.apply(roms) ?? roms;
}

/** These put the memory in and turn the knobs, before the firmware's first instruction, and then select what plays. */
export function powerOnActions(config: MachineConfig): TimedAction[] {
  const { instrument, firmware, blocks = {}, knobs = {}, selected } = config;
  return [
    ...blockPokes(blocks, (firmware ?? instrument.roms).symbols),
    ...Object.entries(knobs).map(([control, value]) => ({ t: 0, kind: 'knob', control, value }) as const),
    ...(selected
      ? [0, READY_TIME / 2].map((t) => ({ t, kind: 'switch', control: selected, closed: t === 0 }) as const)
      : []),
  ];
}

/** The memory as the firmware leaves it at power-on: checked, and filled with the factory's data if it is new. */
export function blocksAtPowerOn(config: MachineConfig): Blocks {
  const machine = boot({ ...config, performance: undefined });
  machine.runUntil(READY_TIME);
  return finishedBlocks(machine, config.instrument.battery);
}
