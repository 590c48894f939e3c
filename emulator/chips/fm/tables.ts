/**
 * The ROMs of the keyboard tone generator, and the look-ups that use them.
 *
 * Levels are attenuations on a logarithmic scale, so that multiplying a wave by a level is an addition. Engines may
 * differ in the last bit of Math.sin and Math.log2, but no entry lies near enough to a half to round differently.
 */
import { clamp } from '../../base/numbers.ts';
import { SAMPLE_RATE } from '../clock.ts';

/** The attenuation that halves an amplitude: 6.02 dB. */
export const HALVING = 1024;
/** The attenuation at which an operator puts out nothing. */
export const SILENT = 16 * HALVING;
/** An operator's peak at no attenuation. */
export const FULL_SCALE = 1 << 15;

/** Pitch counts up from MIDI key 0 in these parts of a semitone. */
export const SEMITONE = 256;
const OCTAVE = 12 * SEMITONE;
/** The frequency table holds the octave from key 120 up. */
const TABLE_OCTAVE = 10;

/** A phase fills 32 bits, and wraps once in each cycle of the wave. */
export const CYCLE = 2 ** 32;
const HALF_WAVE = 2048;
export const QUARTER_WAVE = HALF_WAVE / 2;

/** A time code of n stands for 2^(n / 16) ms. */
export const CODES_PER_DOUBLING = 16;
export const LONGEST_TIME = 254;
/** Envelopes count in this many more bits than an attenuation has, so that slow ones move at all. */
export const ENVELOPE_FRACTION = 16;
/** How far an envelope counts in the time of its code: a fall of 60.2 dB. */
export const TRAVEL = (10 * HALVING) << ENVELOPE_FRACTION;

interface Formula {
  readonly length: number;
  exact(index: number): number;
}

/** Each table before rounding. */
export const FORMULAS = {
  logSine: {
    length: HALF_WAVE,
    exact: (i): number => -Math.log2(Math.sin((Math.PI * (i + 0.5)) / HALF_WAVE)) * HALVING,
  },
  exponent: { length: HALVING, exact: (i): number => FULL_SCALE * 2 ** (-i / HALVING) },
  frequency: {
    length: OCTAVE,
    exact: (i): number => (440 * 2 ** (TABLE_OCTAVE + i / OCTAVE - 69 / 12) * CYCLE) / SAMPLE_RATE,
  },
  rate: {
    length: LONGEST_TIME + 1,
    exact: (i): number => TRAVEL / ((SAMPLE_RATE / 1000) * 2 ** (i / CODES_PER_DOUBLING)),
  },
  velocity: { length: 128, exact: (i): number => Math.log2(127 / Math.max(i, 1)) * HALVING },
} satisfies Record<string, Formula>;

function tabulate({ length, exact }: Formula): Int32Array {
  return Int32Array.from({ length }, (_, index) => Math.round(exact(index)));
}

/** The attenuation of a sine, through half a cycle. */
export const LOG_SINE = tabulate(FORMULAS.logSine);
/** The attenuation that makes an amplitude proportional to the velocity. */
export const LOG_VELOCITY = tabulate(FORMULAS.velocity);
const FREQUENCY = tabulate(FORMULAS.frequency);
const RATE = tabulate(FORMULAS.rate);

/** A sine with no multiplier: the log-sine, plus an attenuation of 0 to SILENT, through the exponent table. */
export const sine = sineThrough(LOG_SINE, tabulate(FORMULAS.exponent));

/** V8 compiles a closure's tables in as constants. A bundled module's are variables, which it checks at each use. */
function sineThrough(logSine: Int32Array, exponent: Int32Array): (phase: number, attenuation: number) => number {
  return (phase, attenuation) => {
    const logarithm = (logSine[(phase >> 20) & 2047] + attenuation) | 0;
    // One halving is tabulated and then shifted. A table of the whole range is no faster.
    const magnitude = exponent[logarithm & 1023] >> (logarithm >> 10);
    const sign = phase >> 31;
    return ((magnitude ^ sign) - sign) | 0;
  };
}

/** What a phase gains in each frame at a pitch, which is held between keys −120 and 240. */
export function phaseStep(pitch: number): number {
  const aboveLowest = clamp(pitch + TABLE_OCTAVE * OCTAVE, 0, 30 * OCTAVE);
  const octave = (aboveLowest / OCTAVE) | 0;
  return Math.floor((FREQUENCY[aboveLowest % OCTAVE] * (1 << octave)) / (1 << (2 * TABLE_OCTAVE)));
}

/** What an envelope counts in each frame at a time code. */
export function rate(timeCode: number): number {
  return RATE[clamp(timeCode, 0, LONGEST_TIME)];
}
