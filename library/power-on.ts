import { Machine } from '../emulator/board/machine.ts';
import { DEMO_SCENARIO, loadScenarios } from '../roms/rom-files.ts';
import { readRomFile } from './built-instrument.ts';
import { Call } from './call.ts';
import { Instrument } from './instrument.ts';
import { setUp } from './set-up.ts';
import type * as Api from './tokkyo.d.ts';

export const powerOn: typeof Api.powerOn = async (name, setup = {}) => {
  const call = new Call('powerOn');
  call.checkFields(setup, ['options', 'rom']);
  const { wiring, roms, settings, dataFiles } = await setUp(name, setup, call);
  const scenarios = await loadScenarios(wiring.name, readRomFile);
  return new Instrument(new Machine(wiring, roms, settings), { dataFiles, demo: scenarios[DEMO_SCENARIO] });
};
