import type { Charts } from '../../emulator/flowchart/chart.ts';
import { barsAt } from '../../emulator/runtime/battery.ts';
import type { Instrument } from '../../emulator/runtime/instrument.ts';
import { SOUND_NAMES } from '../../roms/drums/names.ts';
import { gridFile } from '../../roms/rhythm/grid/file.ts';
import { rhythmAnalyserPresets } from './analyser-presets.ts';
import { rhythmWiring } from './wiring.ts';

export const rhythm: Instrument = {
  wiring: rhythmWiring,
  battery: {
    about: 'your pattern, rhythm M',
    recall: 'Press MEMORY and then START/STOP to hear it.',
    layout: { RPMEM_M: 160, PTNNUM_M: 1 },
    preview: (_, { TMN }) => ({
      about: 'rhythm M plays for four bars',
      scenario: `100ms tap RSSM\n+50ms tap SPS\n+${barsAt(TMN, 4)} tap SPS`,
    }),
  },
  midi: {
    plays: (channel, key) => channel === 10 && key >= 35 && key <= 81,
    advice: 'The rhythm machine plays only keys 35 to 81 on MIDI channel 10, the General MIDI drums.',
  },
  dataFiles: [gridFile],
  soundNames: Object.values(SOUND_NAMES),
  analyserPresets: rhythmAnalyserPresets,
  loadCharts: async (): Promise<Charts> => (await import('./charts.ts')).rhythmCharts,
};
