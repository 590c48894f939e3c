import type { Charts } from '../../emulator/flowchart/chart.ts';
import type { Instrument } from '../common/instrument.ts';
import { organAnalyserPresets } from './analyser-presets.ts';
import { organBattery } from './battery.ts';
import { organLegends } from './memory-tables.ts';
import { organPanel } from './panel.ts';
import { scoreFile } from './score-file.ts';
import { organWiring } from './wiring.ts';

export const organ: Instrument = {
  wiring: organWiring,
  battery: organBattery,
  midiAdvice:
    'The organ plays MIDI channel 2 on its lower keyboard, 3 on its pedals, and the rest but 10 on its upper.',
  panel: organPanel,
  dataFiles: [scoreFile],
  editor: { label: 'Type a score', load: async () => (await import('./panel-editor.ts')).scoreEditor },
  legends: organLegends,
  analyserPresets: organAnalyserPresets,
  faults: [],
  loadCharts: async (): Promise<Charts> => (await import('./charts.ts')).organCharts,
};
