/** The start of a run. The readers and writers of kept files are loaded only for a run that has some. */
import { Machine } from '../../emulator/board/machine.ts';
import type { Performance } from '../../emulator/board/performance.ts';
import { resume } from '../../emulator/board/save-state.ts';
import { parseDrums } from '../drum-option.ts';
import { checkOutputs } from '../files.ts';
import type { MachineOptions, SetUp } from '../machine-options.ts';
import type { Saver } from './saver.ts';

/** With the performance scheduled, and not yet run. */
export function startMachine(
  { wiring, roms, settings, moment, opening = [] }: SetUp,
  performance: Performance,
): Machine {
  const machine = moment ? resume(moment) : new Machine(wiring, roms, { ...performance.settings, ...settings });
  machine.schedule([...opening, ...performance.actions]);
  return machine;
}

/**
 * Refuses every output that could not be written, and gives what will save the machine at the end.
 * @param outputs The run's other files.
 */
export async function prepareOutputs(
  machine: Machine,
  instrument: SetUp,
  options: MachineOptions,
  inputs: readonly string[],
  outputs: readonly (string | undefined)[],
): Promise<Saver | undefined> {
  const { memory, saveState, loadState, link, rom, drum } = options;
  const read = [...inputs, ...parseDrums(drum).map(({ file }) => file), rom, link];
  // Only a state may take the place of the one that was loaded.
  checkOutputs([...read, loadState], [...outputs, memory]);
  checkOutputs(read, [...outputs, memory, saveState]);
  if (memory === undefined && saveState === undefined) return undefined;
  return new (await import('./saver.ts')).Saver(machine, instrument, options);
}
