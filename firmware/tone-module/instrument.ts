import type { Charts } from '../../emulator/flowchart/chart.ts';
import type { Instrument } from '../common/instrument.ts';
import { toneModuleBattery } from './battery.ts';
import { toneModuleLegends } from './memory-tables.ts';
import { toneModulePanel } from './panel.ts';
import { toneModuleWiring } from './wiring.ts';

export const toneModule: Instrument = {
  wiring: toneModuleWiring,
  battery: toneModuleBattery,
  isDrumless: true,
  midiAdvice: 'The tone module plays the MIDI channel that RECEIVE chooses; at power-on, every channel but 10.',
  panel: toneModulePanel,
  faults: [],
  legends: toneModuleLegends,
  loadCharts: async (): Promise<Charts> => (await import('./charts.ts')).toneModuleCharts,
};
