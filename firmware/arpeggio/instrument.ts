import type { Charts } from '../../emulator/flowchart/chart.ts';
import type { Preview } from '../../emulator/runtime/data-file.ts';
import type { Instrument } from '../../emulator/runtime/instrument.ts';
import { CLOCKS_PER_BAR, decodePattern, MAX_PATTERN_BYTES } from '../../roms/arpeggio/pattern/bytes.ts';
import { patternFile, previewOf, USER_POSITION } from '../../roms/arpeggio/pattern/file.ts';
import { arpeggioWiring } from './wiring.ts';

const TRIAD_FOR_A_BAR = { kn: 3, length: CLOCKS_PER_BAR };

export const arpeggio: Instrument = {
  wiring: arpeggioWiring,
  battery: {
    about: 'your pattern, which PATTERN calls “user”',
    recall: 'Hold a chord to hear it.',
    layout: { USER_PATTERN: MAX_PATTERN_BYTES },
    preview({ USER_PATTERN }, { PATTERN }): Preview {
      const own = PATTERN === USER_POSITION ? decodePattern(USER_PATTERN) : undefined;
      return previewOf(own ?? TRIAD_FOR_A_BAR);
    },
    selection: { PATTERN: USER_POSITION },
  },
  isDrumless: true,
  midi: {
    plays: (channel) => channel !== 10,
    advice: 'The arpeggiator takes notes from every MIDI channel but 10.',
  },
  dataFiles: [patternFile],
  loadCharts: async (): Promise<Charts> => (await import('./charts.ts')).arpeggioCharts,
};
