/** An instrument, with the ROMs that the build made for it. */
import { readFile } from 'node:fs/promises';
import { InputError } from '../emulator/base/input-error.ts';
import { suggestionOrChoice } from '../emulator/base/suggestion.ts';
import { quote } from '../emulator/base/wording.ts';
import type { RomSet } from '../emulator/board/wiring.ts';
import type { Instrument } from '../emulator/runtime/instrument.ts';
import { CATALOGUE, findListing, type Listing } from '../firmware/catalogue.ts';
import { loadRomSet } from '../roms/rom-files.ts';

export const INSTRUMENT_NAMES = CATALOGUE.map(({ name }) => name);

export interface BuiltInstrument extends Instrument, Pick<Listing, 'title' | 'patent'> {
  readonly roms: RomSet;
}

/** This module is bundled into dist/, so the path holds both there and here. */
export async function readRomFile(file: string): Promise<Uint8Array> {
  const bytes = await readFile(new URL(`../dist/site/roms/${file}`, import.meta.url)).catch((error: Error) => {
    throw new InputError('tokkyo', null, `its own files are not whole; build or install it again (${error.message})`);
  });
  return new Uint8Array(bytes);
}

export async function loadInstrument(typed: string): Promise<BuiltInstrument> {
  const listing = findListing(typed);
  if (listing === undefined) {
    const advice = suggestionOrChoice(typed, INSTRUMENT_NAMES);
    throw new InputError('tokkyo', null, `there is no instrument ${quote(typed)}${advice}`);
  }
  const { name, title, patent } = listing;
  return { ...(await listing.load()), title, patent, roms: await loadRomSet(name, readRomFile) };
}
