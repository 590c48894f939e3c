/** An instrument, with the ROMs that the build made for it. */

import { readFile } from 'node:fs/promises';
import { InputError } from '../emulator/base/input-error.ts';
import { suggestionOrChoice } from '../emulator/base/suggestion.ts';
import { quote } from '../emulator/base/wording.ts';
import type { BuiltInstrument } from '../emulator/runtime/instrument.ts';
import { CATALOGUE, findListing, type Listing } from '../firmware/catalogue.ts';
import { withRomFiles } from '../roms/rom-files.ts';

export const INSTRUMENT_NAMES = CATALOGUE.map(({ name }) => name);

export type ListedInstrument = BuiltInstrument & Pick<Listing, 'title' | 'patent'>;

/** This module is bundled into dist/, so the path holds both there and here. */
export async function readRomFile(file: string): Promise<Uint8Array> {
  const bytes = await readFile(new URL(`../dist/site/roms/${file}`, import.meta.url)).catch((error: Error) => {
    throw new InputError('tokkyo', null, `its own files are not whole; build or install it again (${error.message})`);
  });
  return new Uint8Array(bytes);
}

export async function loadInstrument(typed: string): Promise<ListedInstrument> {
  const listing = findListing(typed);
  if (listing === undefined) {
    const advice = suggestionOrChoice(typed, INSTRUMENT_NAMES);
    throw new InputError('tokkyo', null, `there is no instrument ${quote(typed)}${advice}`);
  }
  const { title, patent } = listing;
  return withRomFiles({ ...(await listing.load()), title, patent }, readRomFile);
}
