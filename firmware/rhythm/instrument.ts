import type { Charts } from '../../emulator/flowchart/chart.ts';
import type { Instrument } from '../common/instrument.ts';
import { rhythmAnalyserPresets } from './analyser-presets.ts';
import { rhythmBattery } from './battery.ts';
import { rhythmFaults } from './faults.ts';
import { gridFile } from './grid-file.ts';
import { rhythmLegends } from './memory-tables.ts';
import { rhythmPanel } from './panel.ts';
import { rhythmWalkthroughs } from './walkthroughs.ts';
import { rhythmWiring } from './wiring.ts';

export const rhythm: Instrument = {
  wiring: rhythmWiring,
  battery: rhythmBattery,
  midiAdvice: 'The rhythm machine plays only keys 35 to 81 on MIDI channel 10, the General MIDI drums.',
  panel: rhythmPanel,
  dataFiles: [gridFile],
  faults: rhythmFaults,
  walkthroughs: rhythmWalkthroughs,
  legends: rhythmLegends,
  analyserPresets: rhythmAnalyserPresets,
  loadCharts: async (): Promise<Charts> => (await import('./charts.ts')).rhythmCharts,
};
