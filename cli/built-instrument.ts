import { fileURLToPath } from 'node:url';
import { Argument } from 'commander';
import { MEMORY_MAP } from '../emulator/board/address-map.ts';
import type { RomSet } from '../emulator/board/instrument.ts';
import { InputError } from '../emulator/formats/input-error.ts';
import { suggestion } from '../emulator/formats/suggestion.ts';
import { alternatives, quote } from '../emulator/formats/wording.ts';
import { CATALOGUE, findListing, type Listing } from '../firmware/catalogue.ts';
import type { Instrument } from '../firmware/common/instrument.ts';
import { loadRomSet } from '../roms/rom-files.ts';
import { readInput } from './files.ts';

const NAMES = CATALOGUE.map(({ name }) => name);
const MAX_BUILT_FILE_BYTES = MEMORY_MAP.ROM.size * 128;

export interface BuiltInstrument extends Instrument, Pick<Listing, 'title' | 'patent'> {
  readonly roms: RomSet;
}

export function instrumentArgument(): Argument {
  return new Argument('<instrument>', alternatives(NAMES));
}

/** This module is bundled into dist/tokkyo.js, and the ROMs are built beside that. */
export async function readRomFile(file: string): Promise<Uint8Array> {
  return readInput(fileURLToPath(new URL(`site/roms/${file}`, import.meta.url)), MAX_BUILT_FILE_BYTES);
}

export async function loadInstrument(typed: string): Promise<BuiltInstrument> {
  const listing = findListing(typed);
  if (listing === undefined) {
    const advice = suggestion(typed, NAMES) || `; choose ${alternatives(NAMES)}`;
    throw new InputError('tokkyo', null, `there is no instrument ${quote(typed)}${advice}`);
  }
  const { name, title, patent } = listing;
  return { ...(await listing.load()), title, patent, roms: await loadRomSet(name, readRomFile) };
}
