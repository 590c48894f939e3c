/** The ways in which a percussion instrument makes sound. A `ring` is the time, in seconds, to fall by 60 dB. */

import { type Curve, cosine, exponential, fromDecibels, sine, squareRoot, valueAt } from './arithmetic.ts';
import {
  type AudioSignal,
  decayFactor,
  filter,
  flush,
  mixInto,
  type RenderContext,
  rootMeanSquare,
  shape,
  silence,
  whiteNoise,
} from './signal.ts';

export type SoundSource = (context: RenderContext) => AudioSignal;

/** One way of vibrating: its frequency as a multiple of the pitch, its level in decibels, and its ring. */
type Mode = readonly [ratio: number, level: number, ring: number];

/** No source puts a mode above this share of the sample rate. */
const HIGHEST = 0.46;

export interface Struck {
  readonly pitch: number;
  readonly modes: readonly Mode[];
  /** A struck head is stretched, so it starts sharp by the fraction `sharp` and settles with this time constant. */
  readonly bend?: { readonly sharp: number; readonly seconds: number };
  /** How long the stick, beater or hand takes to push, as a time constant. */
  readonly contact?: number;
}

/** A head, bar or bell, struck once. */
export function struck({ pitch, modes, bend = { sharp: 0, seconds: 1 }, contact = 0 }: Struck): SoundSource {
  return (context) => {
    const signal = silence(context);
    const settle = exponential(-1 / (bend.seconds * context.rate));
    for (const [index, [ratio, level, ring]] of modes.entries()) {
      const step = (pitch * ratio) / context.rate;
      if (step * (1 + bend.sharp) > HIGHEST) continue;
      const fall = decayFactor(context, ring);
      // Alternate signs keep the modes from piling up into one spike.
      let amplitude = fromDecibels(level) * (index % 2 === 0 ? 1 : -1);
      let sharp = bend.sharp;
      let phase = 0;
      for (let i = 0; i < signal.length && Math.abs(amplitude) > 1e-5; i++) {
        signal[i] += amplitude * sine(phase);
        phase += step * (1 + sharp);
        sharp *= settle;
        amplitude *= fall;
      }
    }
    shape(context, signal, contact, Number.POSITIVE_INFINITY);
    return signal;
  };
}

export interface Hiss {
  readonly band: readonly [low: number, high: number];
  readonly ring: number;
  readonly attack?: number;
}

/** A burst of noise: the slap of a stick or hand, or air. */
export function hiss({ band: [low, high], ring, attack = 0 }: Hiss): SoundSource {
  return (context) => {
    const signal = whiteNoise(context);
    shape(context, signal, attack, ring);
    filter(context, signal, 'high', low);
    filter(context, signal, 'low', Math.min(high, HIGHEST * context.rate));
    return signal;
  };
}

/** Modes too many to name. The curves run over frequency, and the first gives the range. */
export interface Spectrum {
  /** Decibels for each hertz of bandwidth. */
  readonly levels: Curve;
  readonly rings: Curve;
  /** Seconds to swell: in a cymbal, energy takes time to spread from the low modes to the high. */
  readonly swells?: Curve;
}

const BAND_RATIO = 1.2;

/** Sums a spectrum band by band. `fill` gives a band's steady sound, of which the power should follow its width. */
function bands(
  context: RenderContext,
  spectrum: Spectrum,
  fill: (low: number, high: number) => AudioSignal,
): AudioSignal {
  const { levels, rings, swells = [[0, 0]] } = spectrum;
  const signal = silence(context);
  const top = Math.min(levels[levels.length - 1][0], HIGHEST * context.rate);
  for (let low = levels[0][0]; low < top; low *= BAND_RATIO) {
    const high = Math.min(low * BAND_RATIO, top);
    const centre = (low + high) / 2;
    const band = fill(low, high);
    const gain = (fromDecibels(valueAt(levels, centre)) * squareRoot(high - low)) / rootMeanSquare(band);
    shape(context, band, valueAt(swells, centre), valueAt(rings, centre));
    mixInto(signal, band, gain);
  }
  return signal;
}

const MODE_SPREAD_DECIBELS = 32;
const SPLIT_HZ = 9;

/**
 * Separate inharmonic modes, about `spacing` hertz apart, as a thin plate has them. Most are weak and a few stand out.
 * No plate is quite round, so each of those has a twin close by, with which it beats.
 */
export function plate(spectrum: Spectrum & { readonly spacing: number }): SoundSource {
  return (context) =>
    bands(context, spectrum, (low, high) => {
      const band = silence(context);
      const count = Math.ceil((high - low) / spectrum.spacing);
      for (let mode = 0; mode < count; mode++) {
        const step = (low + ((mode + context.random()) * (high - low)) / count) / context.rate;
        const level = -MODE_SPREAD_DECIBELS * squareRoot(context.random());
        addSine(band, step, context.random(), fromDecibels(level));
        if (level > -MODE_SPREAD_DECIBELS / 2) {
          addSine(band, step + (context.random() * SPLIT_HZ) / context.rate, context.random(), fromDecibels(level) / 2);
        }
      }
      return band;
    });
}

/** By recurrence, since a cymbal has hundreds of these. */
function addSine(signal: AudioSignal, step: number, phase: number, amplitude: number): void {
  const twiceCosine = 2 * cosine(step);
  let previous = amplitude * sine(phase - step);
  let current = amplitude * sine(phase);
  for (let i = 0; i < signal.length; i++) {
    signal[i] += current;
    const next = twiceCosine * current - previous;
    previous = current;
    current = next;
  }
}

/** Modes so dense and restless that they merge into noise: a cymbal's wash, or snare wires. */
export function wash(spectrum: Spectrum): SoundSource {
  return (context) =>
    bands(context, spectrum, (low, high) => {
      const band = whiteNoise(context);
      for (let pass = 0; pass < 2; pass++) filter(context, band, 'band', (low + high) / 2, 3.5);
      return band;
    });
}

/** Chops a source at `hz`, by `depth` from 0 to 1, as wires slap a head or two cymbals chatter. */
export function buzzing(
  { hz, depth }: { readonly hz: number; readonly depth: number },
  source: SoundSource,
): SoundSource {
  return (context) => {
    const signal = source(context);
    let phase = 0;
    for (let i = 0; i < signal.length; i++) {
      signal[i] *= 1 + depth * cosine(phase);
      phase += (hz * (1 + 6 * (context.random() - 0.5))) / context.rate;
    }
    return signal;
  };
}

export interface Rattle {
  /** Collisions a second, and their strength, over time in seconds. There are none after the last point of `force`. */
  readonly pace: Curve;
  readonly force: Curve;
  /** 0 for the even ridges of a gourd, 1 for loose seeds. */
  readonly disorder: number;
  /** The ring of each collision's own noise. */
  readonly scrape: number;
  /** What they set ringing: frequencies in hertz. */
  readonly body: readonly Mode[];
}

/** Many small collisions in one body. */
export function rattle({ pace, force, disorder, scrape, body }: Rattle): SoundSource {
  return (context) => {
    const collisions = silence(context);
    const vary = (): number => 1 + disorder * (2 * context.random() - 1);
    const end = Math.min(force[force.length - 1][0], (context.length - 1) / context.rate);
    for (let time = 0; time < end; time += vary() / valueAt(pace, time)) {
      collisions[Math.round(time * context.rate)] += valueAt(force, time) * vary();
    }
    const fall = decayFactor(context, scrape);
    const excitation = whiteNoise(context);
    let level = 0;
    for (let i = 0; i < context.length; i++) {
      level = flush(level * fall + collisions[i]);
      excitation[i] *= level;
    }

    const signal = silence(context);
    for (const [hz, decibels, ring] of body) {
      const mode = excitation.slice();
      filter(context, mode, 'band', hz, (Math.PI * hz * ring) / (3 * Math.LN10));
      mixInto(signal, mode, fromDecibels(decibels) / rootMeanSquare(mode));
    }
    return signal;
  };
}

/** A source several times over, each a fresh performance: when, in seconds, and how loud, in decibels. */
export function repeated(
  strokes: readonly (readonly [time: number, level: number])[],
  source: SoundSource,
): SoundSource {
  return (context) => {
    const signal = silence(context);
    for (const [time, level] of strokes) {
      mixInto(signal, source(context), fromDecibels(level), Math.round(time * context.rate));
    }
    return signal;
  };
}

export interface Sustained {
  /** Hertz and strength, over time in seconds. */
  readonly pitch: Curve;
  readonly force: Curve;
  /** Decibels, from the fundamental up. */
  readonly harmonics: readonly number[];
  /** A whistle's pea: how often it goes round, and by what fractions it moves the pitch and the strength. */
  readonly warble?: { readonly hz: number; readonly pitch: number; readonly force: number };
  /** How far the pitch strays at random, as a fraction. */
  readonly roughness: number;
}

/** A tone that is blown or rubbed. */
export function sustained(tone: Sustained): SoundSource {
  const { pitch, force, harmonics, warble = { hz: 0, pitch: 0, force: 0 }, roughness } = tone;
  return (context) => {
    const signal = silence(context);
    const stray = whiteNoise(context);
    filter(context, stray, 'low', 300);
    const strayGain = 1 / rootMeanSquare(stray);
    const gains = harmonics.map(fromDecibels);
    let phase = 0;
    let pea = 0;
    for (let i = 0; i < signal.length; i++) {
      const time = i / context.rate;
      const hz = valueAt(pitch, time) * (1 + warble.pitch * sine(pea) + roughness * stray[i] * strayGain);
      const strength = valueAt(force, time) * (1 + warble.force * cosine(pea));
      for (let n = 1; n <= gains.length; n++) signal[i] += strength * gains[n - 1] * sine(n * phase);
      phase += hz / context.rate;
      pea += (warble.hz * (1 + stray[i] * strayGain * 0.5)) / context.rate;
    }
    return signal;
  };
}
