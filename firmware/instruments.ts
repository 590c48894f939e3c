/** Every instrument at once, for the build and the tests. The page and the command load one from the catalogue. */
import { CATALOGUE } from './catalogue.ts';
import type { Instrument } from './common/instrument.ts';

export const INSTRUMENTS: readonly Instrument[] = await Promise.all(CATALOGUE.map(({ load }) => load()));

export function findInstrument(name: string): Instrument | undefined {
  return INSTRUMENTS.find(({ wiring }) => wiring.name === name.toLowerCase());
}
