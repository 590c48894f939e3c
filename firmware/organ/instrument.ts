import type { Charts } from '../../emulator/flowchart/chart.ts';
import type { Instrument } from '../common/instrument.ts';
import { organAnalyserPresets } from './analyser-presets.ts';
import { organLegends } from './memory-tables.ts';
import { scoreFile } from './score-file.ts';
import { organWiring } from './wiring.ts';

export const organ: Instrument = {
  wiring: organWiring,
  midiAdvice:
    'The organ plays MIDI channel 2 on its lower keyboard, 3 on its pedals, and the rest but 10 on its upper.',
  panel: {
    layouts: [{ width: 1, height: 1, minWidth: 0, parts: [] }],
    hints: [],
    midi: { channels: [1], lowestKey: 24, highestKey: 119 },
  },
  dataFiles: [scoreFile],
  legends: organLegends,
  analyserPresets: organAnalyserPresets,
  faults: [],
  loadCharts: async (): Promise<Charts> => (await import('./charts.ts')).organCharts,
};
