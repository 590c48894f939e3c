import type { Charts } from '../../emulator/flowchart/chart.ts';
import type { Instrument } from '../../emulator/runtime/instrument.ts';
import { DATA_KINDS } from '../../roms/data-kinds.ts';
import { SOUND_NAMES } from '../../roms/drums/names.ts';
import { scoreFile } from '../../roms/organ/score/file.ts';
import { organAnalyserPresets } from './analyser-presets.ts';
import { organBattery } from './battery.ts';
import { organWiring } from './wiring.ts';

export const organ: Instrument = {
  wiring: organWiring,
  battery: organBattery,
  midi: {
    plays: (channel, key) => channel !== 10 && key >= 24 && key <= 119,
    advice: 'The organ plays MIDI channel 2 on its lower keyboard, 3 on its pedals, and the rest but 10 on its upper.',
  },
  dataFiles: [scoreFile],
  knownKinds: DATA_KINDS,
  soundNames: Object.values(SOUND_NAMES),
  analyserPresets: organAnalyserPresets,
  loadCharts: async (): Promise<Charts> => (await import('./charts.ts')).organCharts,
};
