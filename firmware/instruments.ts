/** Every instrument at once, for the build and the tests. The page and the command load one from the catalogue. */

import type { Instrument } from '../emulator/runtime/instrument.ts';
import { CATALOGUE } from './catalogue.ts';

export const INSTRUMENTS: readonly Instrument[] = await Promise.all(CATALOGUE.map(({ load }) => load()));

export function findInstrument(name: string): Instrument | undefined {
  return INSTRUMENTS.find(({ wiring }) => wiring.name === name.toLowerCase());
}
