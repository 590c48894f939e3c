import { CATALOGUE } from '../../../firmware/catalogue.ts';
import { loadPanelInstrument } from '../../../panel-ui/instruments/catalogue.ts';

export const INSTRUMENTS = await Promise.all(CATALOGUE.map(({ name }) => loadPanelInstrument(name)));
