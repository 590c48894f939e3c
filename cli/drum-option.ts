/** `--drum SOUND=FILE`: a player's own WAV file in the place of a drum sound. */
import { Option } from 'commander';
import { InputError } from '../emulator/base/input-error.ts';
import { quote } from '../emulator/base/wording.ts';
import type { RomSet } from '../emulator/board/wiring.ts';
import { findSound, instrumentCode, noSuchSound } from '../roms/drums/names.ts';
import { readInput } from './files.ts';

const FLAG = '--drum';

export function drumOption(): Option {
  const description = 'play a WAV file in the place of a drum sound, as snare=mine.wav; may repeat';
  return new Option(`${FLAG} <SOUND=FILE>`, description).argParser((text, all: string[] = []) => [...all, text]);
}

export function parseDrums(typed: readonly string[] = []): { code: number; file: string }[] {
  return typed.map((text) => {
    const [, name, file] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
    if (file === undefined) throw new InputError(FLAG, null, `${quote(text)} is not SOUND=FILE, as in snare=mine.wav`);
    const sound = findSound(name);
    if (sound === undefined) throw new InputError(FLAG, null, noSuchSound(name));
    return { code: instrumentCode(sound), file };
  });
}

export async function withDrums(roms: RomSet, typed: readonly string[] | undefined): Promise<RomSet> {
  if (typed === undefined) return roms;
  const [{ MAX_WAV_FILE_BYTES }, { sampleWav }, { withOwnSounds }] = await Promise.all([
    import('../emulator/formats/wav/reader.ts'),
    import('../roms/drums/sampler.ts'),
    import('../roms/drums/own-sounds.ts'),
  ]);
  return withOwnSounds(
    roms,
    parseDrums(typed).map(({ code, file }) => ({
      code,
      file,
      wave: sampleWav(readInput(file, MAX_WAV_FILE_BYTES), file),
    })),
  );
}
