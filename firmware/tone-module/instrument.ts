import type { Charts } from '../../emulator/flowchart/chart.ts';
import type { Instrument } from '../../emulator/runtime/instrument.ts';
import { toneModuleWiring } from './wiring.ts';

const SCALE = 'C3 D3 E3 F3 G3 A3 B3 C4'.split(' ');

export const toneModule: Instrument = {
  wiring: toneModuleWiring,
  battery: {
    about: 'the layout in use and the ten presets',
    recall: 'Play a key to hear the layout.',
    layout: { TCN: 8, GRP: 8, ALT: 8, PMEM: 240 },
    preview: () => ({
      about: 'the layout in use plays a scale',
      scenario: SCALE.map((key) => `+100ms down ${key}\n+300ms up ${key}`).join('\n'),
    }),
  },
  isDrumless: true,
  midi: {
    plays: () => true,
    advice: 'The tone module plays the MIDI channel that RECEIVE chooses; at power-on, every channel but 10.',
  },
  loadCharts: async (): Promise<Charts> => (await import('./charts.ts')).toneModuleCharts,
};
