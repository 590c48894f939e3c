import { arpeggio } from '../../../firmware/arpeggio/instrument.ts';
import type { PanelInstrument } from '../common/instrument.ts';
import { arpeggioTables } from './memory-tables.ts';
import { arpeggioPanel } from './panel.ts';

export const instrument: PanelInstrument = {
  ...arpeggio,
  panel: arpeggioPanel,
  tables: arpeggioTables,
  editor: { label: 'Edit the pattern', load: async () => (await import('./editor.ts')).patternEditor },
};
