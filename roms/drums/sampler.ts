/** Makes a player's recording into a wave for the rhythm tone generator. The same file always gives the same bytes. */

import { InputError } from '../../emulator/base/input-error.ts';
import { SAMPLE_RATE } from '../../emulator/chips/clock.ts';
import { BLOCK_SAMPLES, type PackedWave, PHASES, packWave } from '../../emulator/chips/wave-rom-format.ts';
import { readWav } from '../../emulator/formats/wav/reader.ts';
import { normalise, toBlocks } from './compand.ts';
import { resample } from './resample.ts';
import { type AudioSignal, fadeOut, peak, rootMeanSquare } from './signal.ts';
import { MAX_SOUND_SECONDS } from './truncate-value.ts';

const BITS = 12;
/** Shares of the peak, −40 and −60 dB: a stroke must not come late, but its tail may be long and quiet. */
const ONSET = 0.01;
const TAIL = 0.001;
const LEAD_SECONDS = 0.001;
/** Against a click, where the file ends while it still sounds. */
const FADE_SAMPLES = 96;
/** Channels whose mean is weaker than this share of the loudest cancel one another, or are mostly silent. */
const CANCELLING = 0.25;

export function sampleWav(bytes: Uint8Array, file: string): PackedWave {
  const { rate, channels } = readWav(bytes, file);
  const sound = withoutSilence(withoutOffset(toMono(channels)), rate);
  if (sound.length === 0) throw new InputError(file, null, 'it is silent');
  const seconds = sound.length / rate;
  if (seconds > MAX_SOUND_SECONDS) {
    const length = (Math.ceil(seconds * 100) / 100).toFixed(2);
    const reason = `it sounds for ${length} s, and the limit for a drum is ${MAX_SOUND_SECONDS} s; cut it shorter`;
    throw new InputError(file, null, reason);
  }

  const signal = resample(sound, rate, SAMPLE_RATE);
  fadeOut(signal, Math.min(FADE_SAMPLES / signal.length, 0.25));
  const wave = new Float64Array(Math.ceil(signal.length / BLOCK_SAMPLES) * BLOCK_SAMPLES);
  wave.set(signal);
  if (peak(wave) === 0) throw new InputError(file, null, 'it is too short to be heard');
  normalise(wave, BITS);
  // At the full rate and with no envelope, the chip plays the samples as they are.
  return packWave({ bits: BITS, rate: PHASES, decay: 0, blocks: toBlocks(wave, BITS) });
}

function toMono(channels: readonly Float32Array[]): AudioSignal {
  const mean = new Float64Array(channels[0].length);
  let loudest = { signal: mean, level: 0 };
  for (const channel of channels) {
    const signal = Float64Array.from(channel);
    for (let n = 0; n < mean.length; n++) mean[n] += signal[n] / channels.length;
    const level = rootMeanSquare(signal);
    if (level > loudest.level) loudest = { signal, level };
  }
  return rootMeanSquare(mean) < CANCELLING * loudest.level ? loudest.signal : mean;
}

/** The mean would not do: one large swing of a bass drum moves it, and leaves the silence after it off centre. */
function withoutOffset(signal: AudioSignal): AudioSignal {
  const stride = Math.ceil(signal.length / SAMPLE_RATE);
  const sorted = signal.filter((_, n) => n % stride === 0).sort();
  const median = (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
  return signal.map((sample) => sample - median);
}

function withoutSilence(signal: AudioSignal, rate: number): AudioSignal {
  const top = peak(signal);
  const first = signal.findIndex((sample) => Math.abs(sample) > top * ONSET);
  const last = signal.findLastIndex((sample) => Math.abs(sample) > top * TAIL);
  return signal.subarray(Math.max(0, first - Math.ceil(rate * LEAD_SECONDS)), last + 1);
}
