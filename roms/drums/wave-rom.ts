/** Builds the rhythm tone generator's wave ROM from the recipes. */

import { sum } from '../../emulator/base/numbers.ts';
import { attackLevel, decayed } from '../../emulator/chips/rhythm-tone-generator.ts';
import {
  PHASES,
  type StoredWave,
  TAP_FRACTION_BITS,
  TAPS,
  TAPS_BEFORE,
  writeWaveRom,
} from '../../emulator/chips/wave-rom-format.ts';
import { cosine, sine } from './arithmetic.ts';
import { fullScale, normalise, toBlocks } from './compand.ts';
import { KIT } from './kit.ts';
import { type DrumName, SOUNDS } from './names.ts';
import { record, storedRate } from './recipe.ts';
import { type AudioSignal, peak } from './signal.ts';

const MAX_DECAY = 0xffff;

export function buildWaveRom(): Uint8Array {
  return writeWaveRom(interpolator(), SOUNDS.map(storedWave));
}

/** A sinc under a Hamming window, with each phase trimmed to a gain of exactly 1. */
function interpolator(): number[] {
  const unity = 1 << TAP_FRACTION_BITS;
  return Array.from({ length: PHASES }, (_, phase) => {
    const weights = Array.from({ length: TAPS }, (_, tap) => {
      const x = tap - TAPS_BEFORE - phase / PHASES;
      return x === 0 ? 1 : (sine(x / 2) / (Math.PI * x)) * (0.54 + 0.46 * cosine(x / TAPS));
    });
    const taps = weights.map((weight) => Math.round((weight * unity) / sum(weights)));
    taps[TAPS_BEFORE] += unity - sum(taps);
    return taps;
  }).flat();
}

/** The envelope generator takes over as much of the sound's decay as it can, so the stored wave stays large. */
function storedWave(sound: DrumName): StoredWave {
  const { bits } = KIT[sound];
  const rate = storedRate(KIT[sound]);
  const signal = record(sound, KIT[sound]);
  normalise(signal, bits);

  let decay = 0;
  for (let bit = (MAX_DECAY + 1) / 2; bit >= 1; bit /= 2) {
    if (peak(withoutEnvelope(signal, rate, decay + bit)) <= fullScale(bits)) decay += bit;
  }
  return { bits, rate, decay, blocks: toBlocks(withoutEnvelope(signal, rate, decay), bits) };
}

/** The wave that the chip's own envelope turns into `signal`. */
function withoutEnvelope(signal: AudioSignal, rate: number, decay: number): AudioSignal {
  const wave = signal.slice();
  const attack = attackLevel(255);
  let level = attack;
  let address = 0;
  for (let n = 0; n < wave.length; n++) {
    for (; address < n * PHASES; address += rate) level = decayed(level, decay);
    wave[n] *= attack / level;
  }
  return wave;
}
