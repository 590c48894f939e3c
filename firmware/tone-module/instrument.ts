import type { Charts } from '../../emulator/flowchart/chart.ts';
import type { Instrument } from '../../emulator/runtime/instrument.ts';
import { DATA_KINDS } from '../../roms/data-kinds.ts';
import { toneModuleBattery } from './battery.ts';
import { toneModuleWiring } from './wiring.ts';

export const toneModule: Instrument = {
  wiring: toneModuleWiring,
  battery: toneModuleBattery,
  isDrumless: true,
  midi: {
    plays: () => true,
    advice: 'The tone module plays the MIDI channel that RECEIVE chooses; at power-on, every channel but 10.',
  },
  knownKinds: DATA_KINDS,
  loadCharts: async (): Promise<Charts> => (await import('./charts.ts')).toneModuleCharts,
};
