/** The user's own drum sounds, in IndexedDB: they would not fit in `localStorage`. Each sound is an item of its own. */
import { createStore, delMany, getMany, set } from 'idb-keyval';
import { type RomPatch, romsOf } from '../../emulator/runtime/boot.ts';
import type { BuiltInstrument } from '../../emulator/runtime/instrument.ts';
import { SOUNDS } from '../../roms/drums/names.ts';
import type { OwnSound } from '../../roms/drums/own-sounds.ts';

const store = createStore('tokkyo-drums', 'version-1');

const keysOf = (instrument: string): string[] => SOUNDS.map((_, index) => `${instrument}/${index + 1}`);

/** Throws an `InputError` if two tabs have stored more between them than the wave ROM holds. */
export async function loadStoredDrums(instrument: BuiltInstrument): Promise<RomPatch | undefined> {
  const stored = await Promise.resolve()
    .then(() => getMany<OwnSound | undefined>(keysOf(instrument.wiring.name), store))
    // Where the browser blocks storage, none can have been stored.
    .catch((): (OwnSound | undefined)[] => []);
  const sounds = stored.filter((sound) => sound !== undefined);
  if (sounds.length === 0) return undefined;
  const patch = new (await import('../../roms/drums/own-sounds.ts')).OwnSounds(sounds);
  romsOf({ instrument, patch });
  return patch;
}

export async function storeDrum(instrument: string, sound: OwnSound): Promise<void> {
  await set(keysOf(instrument)[sound.code - 1], sound, store);
}

export async function removeStoredDrums(instrument: string): Promise<void> {
  await delMany(keysOf(instrument), store);
}
