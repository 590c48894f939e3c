import type { RomSet } from '../../emulator/board/wiring.ts';
import type { Firmware } from '../../emulator/runtime/firmware.ts';
import type { OwnSound } from '../../roms/drums/own-sounds.ts';
import type { Kit } from './session.ts';

/** What the user has put in the place of the factory's ROMs. */
export interface Fittings {
  /** From the workbench's editor. */
  readonly firmware: Firmware | null;
  /** From a file. It runs with the symbols of the firmware that it replaces. */
  readonly rom: { readonly name: string; readonly program: Uint8Array } | null;
  /** For an instrument that began without. */
  readonly waves?: Uint8Array;
  /** With the function that fits them, so that a page with none need not load it. */
  readonly drums: {
    readonly sounds: readonly OwnSound[];
    fit(roms: RomSet, sounds: readonly OwnSound[]): RomSet;
  } | null;
}

export const NO_FITTINGS: Fittings = { firmware: null, rom: null, drums: null };

export function fitKit(original: Kit, { firmware, rom, waves = original.roms.waves, drums }: Fittings): Kit {
  const { program, symbols, steps } = firmware ?? original.roms;
  const roms = { program: rom?.program ?? program, symbols, steps, waves };
  return { ...original, roms: drums?.fit(roms, drums.sounds) ?? roms, sources: firmware?.sources ?? original.sources };
}
