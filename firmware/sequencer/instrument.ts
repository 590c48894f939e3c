import type { Charts } from '../../emulator/flowchart/chart.ts';
import type { Instrument } from '../common/instrument.ts';
import { sequencerBattery } from './battery.ts';
import { sequencerLegends } from './memory-tables.ts';
import { sequencerPanel } from './panel.ts';
import { sequencerWiring } from './wiring.ts';

export const sequencer: Instrument = {
  wiring: sequencerWiring,
  battery: sequencerBattery,
  midiAdvice: 'The sequencer hears every MIDI channel but 10. Keys below 60 sound only where they make a chord.',
  panel: sequencerPanel,
  legends: sequencerLegends,
  faults: [],
  loadCharts: async (): Promise<Charts> => (await import('./charts.ts')).sequencerCharts,
};
