import type { Charts } from '../../emulator/flowchart/chart.ts';
import { barsAt } from '../../emulator/runtime/battery.ts';
import type { Instrument } from '../../emulator/runtime/instrument.ts';
import { sequencerWiring } from './wiring.ts';

const PREVIEW_BARS = 16;

export const sequencer: Instrument = {
  wiring: sequencerWiring,
  battery: {
    about: 'the three sequences',
    recall: 'Press a SEQ switch and then S/S to hear one.',
    layout: { SEQ1: 1024, SEQ2: 1024, SEQ3: 1024 },
    preview: (_, { TMN }) => ({
      about: `sequence 1 plays for ${PREVIEW_BARS} bars`,
      scenario: `100ms tap SEQ1\n+100ms tap SS\n+${barsAt(TMN, PREVIEW_BARS)} end`,
    }),
  },
  midi: {
    plays: (channel) => channel !== 10,
    advice: 'The sequencer hears every MIDI channel but 10. Keys below 60 sound only where they make a chord.',
  },
  loadCharts: async (): Promise<Charts> => (await import('./charts.ts')).sequencerCharts,
};
