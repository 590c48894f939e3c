import { sequencer } from '../../../firmware/sequencer/instrument.ts';
import type { PanelInstrument } from '../common/instrument.ts';
import { sequencerTables } from './memory-tables.ts';
import { sequencerPanel } from './panel.ts';

export const instrument: PanelInstrument = {
  ...sequencer,
  panel: sequencerPanel,
  tables: sequencerTables,
};
