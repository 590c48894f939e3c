import { Debugger } from '../../emulator/debug/debugger.ts';
import { parseScenario } from '../../emulator/formats/scenario/reader.ts';
import { findInstrument } from '../../firmware/instruments.ts';
import { loadSources } from '../../roms/rom-files.ts';
import { newMachine, readRomFile } from './player.ts';

export const RHYTHM_CHARTS = await findInstrument('rhythm').loadCharts();
export const RHYTHM_SOURCES = await loadSources('rhythm', readRomFile);

export function scripted(scenario: string, program = undefined) {
  const machine = newMachine('rhythm', {}, program);
  machine.schedule(parseScenario(scenario, 'test.play', machine.wiring, machine.roms.symbols).actions);
  return machine;
}

/** The rhythm machine at power-on under a debugger, with a scenario to come. */
export function debugging(scenario: string, program = undefined) {
  return new Debugger(scripted(scenario, program), RHYTHM_CHARTS, RHYTHM_SOURCES);
}
