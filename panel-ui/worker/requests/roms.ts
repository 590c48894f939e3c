/** The user's own program ROM and drum sounds. */
import { MEMORY_MAP } from '../../../emulator/board/address-map.ts';
import { MAX_IMAGE_FILE_BYTES, readRomImage } from '../../../emulator/formats/rom/image.ts';
import { MAX_WAV_FILE_BYTES } from '../../../emulator/formats/wav/reader.ts';
import { secondsOf, withOwnSounds } from '../../../roms/drums/own-sounds.ts';
import { sampleWav } from '../../../roms/drums/sampler.ts';
import { WAVE_ROM_FILE } from '../../../roms/rom-files.ts';
import { readRomFile } from '../../read-rom-file.ts';
import type { Controller } from '../controller.ts';
import { readUserFile } from '../user-file.ts';

export const romRequests = {
  async 'open-rom'({ host }: Controller, file: File): Promise<void> {
    const program = readRomImage(await readUserFile(file, MAX_IMAGE_FILE_BYTES), file.name, MEMORY_MAP.ROM.size);
    // It may have drums, though the instrument has none.
    const waves = host.original.instrument.isDrumless ? await readRomFile(WAVE_ROM_FILE) : undefined;
    host.refit({ rom: { name: file.name, program }, waves });
  },
  'drop-rom': ({ host }: Controller): void => host.refit({ rom: null }),

  /** Gives the seconds that the sound lasts in the wave ROM. */
  async 'open-drum'({ host }: Controller, { code, file }: { code: number; file: File }): Promise<number> {
    const wave = sampleWav(await readUserFile(file, MAX_WAV_FILE_BYTES), file.name);
    const others = host.fittings.drums?.sounds.filter((sound) => sound.code !== code) ?? [];
    host.refit({ drums: { sounds: [...others, { code, file: file.name, wave }], fit: withOwnSounds } });
    return secondsOf(wave);
  },
  'drop-drums': ({ host }: Controller): void => host.refit({ drums: null }),
};
