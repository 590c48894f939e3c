import { toneModule } from '../../../firmware/tone-module/instrument.ts';
import type { PanelInstrument } from '../common/instrument.ts';
import { toneModuleTables } from './memory-tables.ts';
import { toneModulePanel } from './panel.ts';

export const instrument: PanelInstrument = {
  ...toneModule,
  panel: toneModulePanel,
  tables: toneModuleTables,
};
