import type { Charts } from '../../emulator/flowchart/chart.ts';
import type { Instrument } from '../../emulator/runtime/instrument.ts';
import { SOUND_NAMES } from '../../roms/drums/names.ts';
import { SCORE_BYTES, withoutUseBit } from '../../roms/organ/score/bytes.ts';
import { previewOf, scoreFile } from '../../roms/organ/score/file.ts';
import { organAnalyserPresets } from './analyser-presets.ts';
import { organWiring } from './wiring.ts';

export const organ: Instrument = {
  wiring: organWiring,
  battery: {
    about: 'your score',
    recall: 'Turn S14 to PLAY and press START to hear it.',
    layout: { PIM: SCORE_BYTES },
    withoutTraces: ({ PIM }) => ({ PIM: PIM.map(withoutUseBit) }),
    preview: ({ PIM }, { RHYTHM, TMN }) => previewOf({ bytes: [...PIM], rhythm: RHYTHM, tempo: TMN }),
  },
  midi: {
    plays: (channel, key) => channel !== 10 && key >= 24 && key <= 119,
    advice: 'The organ plays MIDI channel 2 on its lower keyboard, 3 on its pedals, and the rest but 10 on its upper.',
  },
  dataFiles: [scoreFile],
  soundNames: Object.values(SOUND_NAMES),
  analyserPresets: organAnalyserPresets,
  loadCharts: async (): Promise<Charts> => (await import('./charts.ts')).organCharts,
};
