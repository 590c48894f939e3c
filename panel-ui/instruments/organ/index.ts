import { organ } from '../../../firmware/organ/instrument.ts';
import type { PanelInstrument } from '../common/instrument.ts';
import { organTables } from './memory-tables.ts';
import { organPanel } from './panel.ts';

export const instrument: PanelInstrument = {
  ...organ,
  panel: organPanel,
  tables: organTables,
  editor: { label: 'Type a score', load: async () => (await import('./editor.ts')).scoreEditor },
};
