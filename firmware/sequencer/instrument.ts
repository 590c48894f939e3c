import type { Charts } from '../../emulator/flowchart/chart.ts';
import type { Instrument } from '../common/instrument.ts';
import { sequencerWiring } from './wiring.ts';

export const sequencer: Instrument = {
  wiring: sequencerWiring,
  midiAdvice: 'The sequencer hears every MIDI channel but 10. Keys below 60 sound only where they make a chord.',
  panel: {
    layouts: [{ width: 1, height: 1, minWidth: 0, parts: [] }],
    hints: [],
    midi: { channels: [1], lowestKey: 24, highestKey: 119 },
  },
  faults: [],
  loadCharts: async (): Promise<Charts> => ({ registers: {}, figures: () => [] }) as unknown as Charts,
};
