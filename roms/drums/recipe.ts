import { SAMPLE_RATE } from '../../emulator/chips/clock.ts';
import { BLOCK_SAMPLES, PHASES } from '../../emulator/chips/wave-rom-format.ts';
import { fromDecibels, seededRandom } from './arithmetic.ts';
import {
  type AudioSignal,
  cutAbove,
  fadeOut,
  filter,
  mixInto,
  type RenderContext,
  reflections,
  rootMeanSquare,
  saturate,
  silence,
} from './signal.ts';
import type { SoundSource } from './sources.ts';

/** How to make one sound and store it. */
export interface Recipe {
  readonly seconds: number;
  /** The highest frequency to keep, in hertz. It sets the rate at which the wave is stored. */
  readonly bandwidth: number;
  /** Bits in a stored sample. Noise hides the rounding of few; a clear tone needs more. */
  readonly bits: number;
  /** Each part of the sound, with its whole energy in decibels beside the others'. */
  readonly layers: Readonly<Record<string, readonly [level: number, source: SoundSource]>>;
  /** Tape saturation, which trades the first peak for body. */
  readonly drive?: number;
  /** The room's energy beside the direct sound's, and its ring. */
  readonly room?: { readonly level: number; readonly ring: number };
}

/** Up to this share of the stored rate, the interpolator keeps a wave's images down. */
const CLEAN_SHARE = 0.36;
/** Images above this cannot be heard, so a bright sound may use more of its stored rate. */
const HEARING_HZ = 19_000;

const RUMBLE_HZ = 22;
const FADE_SHARE = 0.3;

/** Stored samples played in sixteen frames. */
export function storedRate({ bandwidth }: Recipe): number {
  const hz = Math.min(bandwidth / CLEAN_SHARE, bandwidth + HEARING_HZ);
  return Math.ceil((hz / SAMPLE_RATE) * PHASES);
}

function samplesASecond(recipe: Recipe): number {
  return (storedRate(recipe) * SAMPLE_RATE) / PHASES;
}

function storedLength(recipe: Recipe): number {
  return Math.ceil((recipe.seconds * samplesASecond(recipe)) / BLOCK_SAMPLES) * BLOCK_SAMPLES;
}

/** How many frames the generator takes to play it. */
export function playedFrames(recipe: Recipe): number {
  return Math.ceil((storedLength(recipe) * PHASES) / storedRate(recipe));
}

/** The sound at its stored rate, at no particular level. */
export function record(name: string, recipe: Recipe): AudioSignal {
  const takeOf = (part: string): RenderContext => ({
    rate: samplesASecond(recipe),
    length: storedLength(recipe),
    random: seededRandom(`${name} ${part}`),
  });
  const take = takeOf('room');
  const signal = silence(take);
  for (const [part, [level, source]] of Object.entries(recipe.layers)) {
    const layer = source(takeOf(part));
    mixInto(signal, layer, fromDecibels(level) / rootMeanSquare(layer));
  }
  if (recipe.room) {
    const room = reflections(take, signal, recipe.room.ring);
    mixInto(signal, room, (fromDecibels(recipe.room.level) * rootMeanSquare(signal)) / rootMeanSquare(room));
  }
  if (recipe.drive) saturate(signal, recipe.drive);
  cutAbove(take, signal, recipe.bandwidth);
  filter(take, signal, 'high', RUMBLE_HZ);
  fadeOut(signal, FADE_SHARE);
  return signal;
}
