/** Puts a player's own sounds into the ROMs, in the place of the factory's. */

import { InputError } from '../../emulator/base/input-error.ts';
import type { RomSet } from '../../emulator/board/wiring.ts';
import { SAMPLE_RATE } from '../../emulator/chips/clock.ts';
import {
  BLOCK_SAMPLES,
  blockBytes,
  INSTRUMENTS,
  MAX_WAVE_ROM_BYTES,
  type PackedWave,
  PHASES,
  readInterpolator,
  readPackedWave,
  writeWaveRom,
} from '../../emulator/chips/wave-rom-format.ts';
import type { RomPatch } from '../../emulator/runtime/boot.ts';
import { truncateValue } from './truncate-value.ts';

export interface OwnSound {
  /** The instrument code that it takes. */
  readonly code: number;
  readonly file: string;
  readonly wave: PackedWave;
}

export class OwnSounds implements RomPatch {
  constructor(readonly sounds: readonly OwnSound[]) {}

  get files(): string[] {
    return [...new Set(this.sounds.map(({ file }) => file))];
  }

  /** Of two sounds for one code, the later counts. If they do not fit, the last is blamed. */
  apply(roms: RomSet): RomSet {
    const { sounds } = this;
    const last = sounds.at(-1);
    if (last === undefined) return roms;
    const waves = writeWaveRom(
      [...readInterpolator(roms.waves)],
      Array.from(
        { length: INSTRUMENTS },
        (_, index) => sounds.findLast(({ code }) => code === index + 1)?.wave ?? readPackedWave(roms.waves, index + 1),
      ),
    );
    if (waves.length > MAX_WAVE_ROM_BYTES) {
      const seconds = secondsOf(last.wave);
      const room = Math.max(0, seconds * (1 - (waves.length - MAX_WAVE_ROM_BYTES) / last.wave.bytes.length));
      const lengths = `this sound lasts ${seconds.toFixed(2)} s, and there is room for ${Math.floor(room * 100) / 100} s`;
      throw new InputError(last.file, null, `the wave ROM is full: ${lengths}; shorten it, or take another out`);
    }

    // Only the rhythm machine's firmware knows how long a sound lasts.
    const program = Uint8Array.from(roms.program);
    const table = roms.symbols.TRUNCATE_VALUES;
    if (table !== undefined)
      for (const { code, wave } of sounds) program[table + code - 1] = truncateValue(framesOf(wave));
    return { ...roms, program, waves };
  }
}

/** The sounds in which a save state's wave ROM differs from the factory's; undefined if there are none. */
export function ownSoundsIn(waves: Uint8Array, factory: Uint8Array): OwnSounds | undefined {
  const sounds = Array.from({ length: INSTRUMENTS }, (_, index) => index + 1).flatMap((code) => {
    const [wave, original] = [waves, factory].map((rom) => readPackedWave(rom, code));
    const isOwn =
      wave.bytes.length !== original.bytes.length || wave.bytes.some((byte, at) => byte !== original.bytes[at]);
    return isOwn && wave.bytes.length > 0 ? { code, file: 'the drums of a save state', wave } : [];
  });
  const size = sounds.reduce(
    (sum, { code, wave }) => sum + wave.bytes.length - readPackedWave(factory, code).bytes.length,
    factory.length,
  );
  return sounds.length > 0 && size <= MAX_WAVE_ROM_BYTES ? new OwnSounds(sounds) : undefined;
}

export function secondsOf(wave: PackedWave): number {
  return framesOf(wave) / SAMPLE_RATE;
}

function framesOf({ bytes, bits, rate }: PackedWave): number {
  return Math.ceil(((bytes.length / blockBytes(bits)) * BLOCK_SAMPLES * PHASES) / rate);
}
