/** Memory files and state files, to and from a machine. A bad file throws an `InputError` and changes nothing. */

import { blockPokes, readBlocks } from '../board/battery.ts';
import type { Machine } from '../board/machine.ts';
import { captureSaveState, resume } from '../board/save-state.ts';
import type { Wiring } from '../board/wiring.ts';
import { readMemoryFile, writeMemoryFile } from '../formats/storage/memory-file.ts';
import { readStateFile, writeStateFile } from '../formats/storage/state-file.ts';
import type { Battery } from './battery.ts';

export function saveMemoryFile(machine: Machine, { layout }: Battery): Uint8Array<ArrayBuffer> {
  return writeMemoryFile(machine.wiring.name, readBlocks(machine, layout));
}

/**
 * @param machine Not yet run, since the firmware checks its battery at power-on.
 * @param file The name that a refusal gives.
 */
export function loadMemoryFile(machine: Machine, { layout }: Battery, bytes: Uint8Array, file: string): void {
  if (machine.now > 0) throw new RangeError('memory is loaded at power-on, and this machine has run');
  const blocks = readMemoryFile(bytes, file, machine.wiring.name, layout);
  for (const poke of blockPokes(blocks, machine.roms.symbols)) machine.perform(poke);
}

/** With its ROMs, and the actions that are still to come. */
export function saveStateFile(machine: Machine): Uint8Array<ArrayBuffer> {
  return writeStateFile(captureSaveState(machine), 'The state');
}

/** A new machine, which goes on exactly as the saved one would have. */
export function loadStateFile(instrument: Wiring, bytes: Uint8Array, file: string): Machine {
  const moment = readStateFile(bytes, file, instrument);
  const machine = resume(moment);
  machine.schedule(moment.script);
  return machine;
}
