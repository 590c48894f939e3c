import { rhythm } from '../../../firmware/rhythm/instrument.ts';
import type { PanelInstrument } from '../common/instrument.ts';
import { rhythmFaults } from './faults.ts';
import { rhythmTables } from './memory-tables.ts';
import { rhythmPanel } from './panel.ts';
import { rhythmWalkthroughs } from './walkthroughs.ts';

export const instrument: PanelInstrument = {
  ...rhythm,
  panel: rhythmPanel,
  tables: rhythmTables,
  editor: { label: 'Edit the rhythm', load: async () => (await import('./editor.ts')).rhythmEditor },
  faults: rhythmFaults,
  walkthroughs: rhythmWalkthroughs,
};
