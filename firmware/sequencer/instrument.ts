import type { Charts } from '../../emulator/flowchart/chart.ts';
import type { Instrument } from '../../emulator/runtime/instrument.ts';
import { DATA_KINDS } from '../../roms/data-kinds.ts';
import { sequencerBattery } from './battery.ts';
import { sequencerWiring } from './wiring.ts';

export const sequencer: Instrument = {
  wiring: sequencerWiring,
  battery: sequencerBattery,
  midi: {
    plays: (channel) => channel !== 10,
    advice: 'The sequencer hears every MIDI channel but 10. Keys below 60 sound only where they make a chord.',
  },
  knownKinds: DATA_KINDS,
  loadCharts: async (): Promise<Charts> => (await import('./charts.ts')).sequencerCharts,
};
