/** A signal as the blocks of the wave ROM. */
import { BLOCK_SAMPLES, type Block, expand, MAX_SCALE } from '../../emulator/chips/wave-rom-format.ts';
import { type AudioSignal, amplify, peak } from './signal.ts';

/** Every sound peaks here, which leaves the envelope room to start falling during the attack. */
const PEAK = 0.94;
const SCALE_TRIALS = [0.84, 0.88, 0.92, 0.96, 1, 1.04, 1.08];

export function fullScale(bits: number): number {
  return expand((1 << (bits - 1)) - 1, MAX_SCALE, bits);
}

export function normalise(signal: AudioSignal, bits: number): void {
  amplify(signal, (PEAK * fullScale(bits)) / peak(signal));
}

/** @param wave A whole number of blocks long. */
export function toBlocks(wave: AudioSignal, bits: number): Block[] {
  return Array.from({ length: wave.length / BLOCK_SAMPLES }, (_, block) =>
    compand(wave.subarray(block * BLOCK_SAMPLES, (block + 1) * BLOCK_SAMPLES), bits),
  );
}

/** With few bits it pays to try several scales about the one that just holds the block's peak. */
function compand(samples: AudioSignal, bits: number): Block {
  const limit = 1 << (bits - 1);
  const unit = expand(limit, 1, bits) / limit;
  const codeOf = (sample: number, scale: number): number =>
    Math.max(-limit, Math.min(limit - 1, Math.round(sample / (scale * unit))));
  const fitting = peak(samples) / ((limit - 1) * unit);

  let best = { scale: 1, error: Number.POSITIVE_INFINITY };
  for (const trial of SCALE_TRIALS) {
    const scale = Math.max(1, Math.min(MAX_SCALE, Math.ceil(fitting * trial)));
    let error = 0;
    for (let n = 0; n < samples.length; n++) {
      const miss = samples[n] - codeOf(samples[n], scale) * scale * unit;
      error += miss * miss;
    }
    if (error < best.error) best = { scale, error };
  }
  return { scale: best.scale, codes: Array.from(samples, (sample) => codeOf(sample, best.scale)) };
}
