import type { Charts } from '../../emulator/flowchart/chart.ts';
import type { Instrument } from '../common/instrument.ts';
import { arpeggioBattery } from './battery.ts';
import { arpeggioLegends } from './memory-tables.ts';
import { arpeggioPanel } from './panel.ts';
import { patternFile } from './pattern-file.ts';
import { arpeggioWiring } from './wiring.ts';

export const arpeggio: Instrument = {
  wiring: arpeggioWiring,
  battery: arpeggioBattery,
  isDrumless: true,
  midiAdvice: 'The arpeggiator takes notes from every MIDI channel but 10.',
  panel: arpeggioPanel,
  dataFiles: [patternFile],
  editor: { label: 'Edit the pattern', load: async () => (await import('./panel-editor.ts')).patternEditor },
  legends: arpeggioLegends,
  faults: [],
  loadCharts: async (): Promise<Charts> => (await import('./charts.ts')).arpeggioCharts,
};
