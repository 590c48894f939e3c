import type { PanelInstrument } from './common/instrument.ts';

/** The page fetches only the instrument that is chosen. The bundler makes a chunk of each folder's index.ts. */
export async function loadPanelInstrument(name: string): Promise<PanelInstrument> {
  return (await import(`./${name}/index.ts`)).instrument;
}
