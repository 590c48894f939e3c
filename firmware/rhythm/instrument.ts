import type { Charts } from '../../emulator/flowchart/chart.ts';
import type { Instrument } from '../../emulator/runtime/instrument.ts';
import { DATA_KINDS } from '../../roms/data-kinds.ts';
import { SOUND_NAMES } from '../../roms/drums/names.ts';
import { gridFile } from '../../roms/rhythm/grid/file.ts';
import { rhythmAnalyserPresets } from './analyser-presets.ts';
import { rhythmBattery } from './battery.ts';
import { rhythmWiring } from './wiring.ts';

export const rhythm: Instrument = {
  wiring: rhythmWiring,
  battery: rhythmBattery,
  midi: {
    plays: (channel, key) => channel === 10 && key >= 35 && key <= 81,
    advice: 'The rhythm machine plays only keys 35 to 81 on MIDI channel 10, the General MIDI drums.',
  },
  dataFiles: [gridFile],
  knownKinds: DATA_KINDS,
  soundNames: Object.values(SOUND_NAMES),
  analyserPresets: rhythmAnalyserPresets,
  loadCharts: async (): Promise<Charts> => (await import('./charts.ts')).rhythmCharts,
};
