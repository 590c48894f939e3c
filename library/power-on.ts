import { Machine } from '../emulator/board/machine.ts';
import { resume } from '../emulator/board/save-state.ts';
import { readStateFile } from '../emulator/formats/storage/state-file.ts';
import { loadMemoryFile } from '../emulator/runtime/keeping.ts';
import { DEMO_SCENARIO, loadScenarios } from '../roms/rom-files.ts';
import { readRomFile } from './built-instrument.ts';
import { Call } from './call.ts';
import { Instrument } from './instrument.ts';
import { setUp } from './set-up.ts';
import type * as Api from './tokkyo.d.ts';

export const powerOn: typeof Api.powerOn = async (name, setup = {}) => {
  const call = new Call('powerOn');
  call.checkFields(setup, ['options', 'rom', 'memory', 'state']);
  const { state, memory, options, rom } = setup;
  if (state !== undefined && (memory ?? options ?? rom) !== undefined) {
    call.refuse('a state holds its own options, ROM and memory; give it alone');
  }
  const built = await setUp(name, setup, call);
  const { wiring, roms, settings, battery } = built;
  const demo = (await loadScenarios(wiring.name, readRomFile))[DEMO_SCENARIO];

  if (state !== undefined) {
    const moment = readStateFile(call.fileContents(state), 'state', wiring);
    const machine = resume(moment);
    machine.schedule(moment.script);
    return new Instrument(machine, built, demo, moment.scriptEnd);
  }
  const machine = new Machine(wiring, roms, settings);
  if (memory !== undefined) loadMemoryFile(machine, battery, call.fileContents(memory), 'memory');
  return new Instrument(machine, built, demo);
};
