import FFT from 'fft.js';
import { SAMPLE_RATE } from '../../../emulator/chips/clock.ts';
import { COMMON_OFFSETS } from '../../../emulator/chips/fm/tone-parameters.ts';
import type { Voice } from '../../../roms/voices/voice.ts';
import { cents, during, hertzOf, KEY_OFF, play, Rig } from '../../emulator/chips/keyboard-tone-generator-rig.ts';
import { loudnessOver } from '../loudness.ts';

// Measurements of a voice's rendered sound, for its tests and for `npm run voices`. docs/reference/voices.md gives the methods.

export const OCTAVES = [36, 48, 60, 72, 84, 96];
export const MIDDLE_C = 60;
/** Every key from 48 to 96. */
export const UPPER_KEYS = Array.from({ length: 49 }, (_, i) => 48 + i);

const HIGHEST_AUDIBLE = 20_000;

const powerDecibels = (ratio: number) => 10 * Math.log10(ratio);
export const spread = (values: number[]) => Math.max(...values) - Math.min(...values);

const transforms = new Map<number, FFT>();

/** A power spectrum under a Hann window, scaled so that its bins add up to the mean square. */
export class Spectrum {
  private readonly powers: Float64Array;
  private readonly binHertz: number;

  constructor(samples: number[]) {
    const size = 2 ** Math.ceil(Math.log2(samples.length));
    const fft = transforms.get(size) ?? new FFT(size);
    transforms.set(size, fft);
    const input = new Float64Array(size);
    const output = new Float64Array(2 * size);
    for (let i = 0; i < samples.length; i++) input[i] = samples[i] * Math.sin((Math.PI * i) / samples.length) ** 2;
    fft.realTransform(output, input);
    const scale = 16 / (3 * size * samples.length);
    this.powers = new Float64Array(size / 2).map((_, bin) => scale * (output[2 * bin] ** 2 + output[2 * bin + 1] ** 2));
    this.binHertz = SAMPLE_RATE / size;
  }

  power(from = 0, to = SAMPLE_RATE) {
    return this.moment(0, from, to);
  }

  /** The mean frequency, weighted by power. */
  centroid(from = 0, to = SAMPLE_RATE) {
    return this.moment(1, from, to) / this.power(from, to);
  }

  /** The share of the sound, in decibels, that lies within 6 % of some frequencies. */
  share(...frequencies: number[]) {
    const power = frequencies.reduce((sum, hertz) => sum + this.power(0.94 * hertz, 1.06 * hertz), 0);
    return powerDecibels(power / this.power());
  }

  private moment(order: 0 | 1, from: number, to: number) {
    const end = Math.min(this.powers.length, to / this.binHertz);
    let sum = 0;
    for (let bin = Math.ceil(from / this.binHertz); bin < end; bin++) {
      sum += this.powers[bin] * (order ? bin * this.binHertz : 1);
    }
    return sum;
  }
}

/** The ear sums over about this long. The standard's 400 ms would undervalue a xylophone. */
const LOUDNESS_WINDOW = Math.round(0.2 * SAMPLE_RATE);

/** Of the loudest moment, in LUFS. */
export const loudness = (samples: number[]) => loudnessOver(samples, LOUDNESS_WINDOW);

/** Sets one of the bytes that the editing controls change. */
export function edit(rig: Rig, parameter: keyof typeof COMMON_OFFSETS, steps: number) {
  return rig.out('INDEX', COMMON_OFFSETS[parameter]).out('DATA', steps);
}

/** A note held for long enough that the slowest voice has spoken. */
export function heldNote(voice: Voice, key: number, velocity: number) {
  return play(voice, key, velocity).listen(0.75);
}

/** The error in cents of the partial at the key's pitch, and that partial's share of the sound in decibels. */
export function tuning(samples: number[], key: number) {
  const hertz = hertzOf(key);
  const spectrum = new Spectrum(during(samples, 0.06, 0.75));
  return { error: cents(spectrum.centroid(0.9 * hertz, 1.1 * hertz) / hertz), share: spectrum.share(hertz) };
}

/**
 * The share of the sound, in decibels, that folds back below 20 kHz. Aliases hide among true partials, so the note is
 * bent down two octaves, which changes no level or envelope, and what would have folded is measured where it then lies.
 */
export function aliasing(voice: Voice, key: number) {
  const [first, ...others] = voice.operators.map((operator) => {
    if (operator === null) return null;
    // An operator past half the sample rate is silent at the true pitch, and breath is noise on purpose.
    if ('ratio' in operator.frequency)
      return operator.frequency.ratio * hertzOf(key) < SAMPLE_RATE / 2 ? operator : null;
    return voice.feedback ? null : operator;
  });
  const rig = new Rig().load({ ...voice, operators: [first, others[0], others[1], others[2]] });
  // The shortest attacks put every operator at its peak together, which is the worst case.
  edit(rig, 'attackShift', -128).out('BEND_RANGE', 24).out('BEND_HIGH', 0);
  const spectrum = new Spectrum(rig.keyOn(key).listen(0.043));
  return powerDecibels(spectrum.power((SAMPLE_RATE - HIGHEST_AUDIBLE) / 4) / spectrum.power());
}

const PORTRAIT_HOLD = 1.2;
const PORTRAIT_TIMES = [0, 0.04, 0.08, 0.16, 0.32, 0.5, 0.8, PORTRAIT_HOLD, 1.3, 1.5];
const PORTRAIT_BANDS = Array.from({ length: 19 }, (_, band) => hertzOf(MIDDLE_C - 2 + 4 * band));
const PORTRAIT_DEPTH = 45;

/** Middle C, held and released, as decibels above a floor in each third of an octave and each slice of time. */
function portrait(voice: Voice) {
  const rig = play(voice, MIDDLE_C, 100);
  rig.listen(PORTRAIT_HOLD);
  rig.out('COMMAND', KEY_OFF).listen(0.3);
  const powers = PORTRAIT_TIMES.slice(1).flatMap((end, slice) => {
    const spectrum = new Spectrum(during(rig.samples, PORTRAIT_TIMES[slice], end));
    return PORTRAIT_BANDS.slice(1).map((top, band) => spectrum.power(PORTRAIT_BANDS[band], top));
  });
  const strongest = Math.max(...powers);
  return powers.map((power) => Math.max(0, PORTRAIT_DEPTH + powerDecibels(power / strongest)));
}

/** The root-mean-square difference in decibels, over the cells where either portrait is above the floor. */
function distance(one: number[], other: number[]) {
  const differences = one.flatMap((level, cell) => (level || other[cell] ? [level - other[cell]] : []));
  return Math.hypot(...differences) / Math.sqrt(differences.length);
}

/** For each voice, the one most like it. */
export function nearestNeighbours(voices: readonly Voice[]) {
  const portraits = voices.map(portrait);
  return portraits.map((own) => {
    const distances = portraits.map((other) => (other === own ? Number.POSITIVE_INFINITY : distance(own, other)));
    const least = Math.min(...distances);
    return { name: voices[distances.indexOf(least)].name, distance: least };
  });
}
