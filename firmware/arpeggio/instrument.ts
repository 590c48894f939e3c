import type { Charts } from '../../emulator/flowchart/chart.ts';
import type { Instrument } from '../../emulator/runtime/instrument.ts';
import { patternFile } from '../../roms/arpeggio/pattern/file.ts';
import { DATA_KINDS } from '../../roms/data-kinds.ts';
import { arpeggioBattery } from './battery.ts';
import { arpeggioWiring } from './wiring.ts';

export const arpeggio: Instrument = {
  wiring: arpeggioWiring,
  battery: arpeggioBattery,
  isDrumless: true,
  midi: {
    plays: (channel) => channel !== 10,
    advice: 'The arpeggiator takes notes from every MIDI channel but 10.',
  },
  dataFiles: [patternFile],
  knownKinds: DATA_KINDS,
  loadCharts: async (): Promise<Charts> => (await import('./charts.ts')).arpeggioCharts,
};
