/**
 * What happens in a channel's time slot, once in each frame.
 *
 *   four times:  phase + modulation -> log-sine -> + attenuation -> exponent
 *   then:        sum of the carriers -> coupling capacitor -> × gain -> mixer
 *
 * The slot reads no tone parameter. It works from values that the control step leaves, and slides the attenuations
 * and the gain along their slopes, so that they move smoothly between steps.
 */
import { ALGORITHMS, OPERATORS } from './algorithms.ts';
import type { FmState } from './state.ts';
import { sine } from './tables.ts';

/** An enum, since the bundler writes its members into the loop, where it would leave constants as variables. */
export enum FractionBits {
  /** Attenuations and gains carry this many bits of fraction while they slide. */
  Slope = 8,
  /** A modulator at full level moves a phase by two cycles either way: an index of 4π. */
  Modulation = 18,
  /** Feedback counts in 256ths, and takes the mean of two outputs, which keeps it from ringing at half the frame rate. */
  Feedback = Modulation - 8 - 1,
  /** FM can put a sideband at 0 Hz. A high-pass with a time constant of 1,024 frames (7.3 Hz) takes it out. */
  Coupling = 10,
  Output = 15,
}

/** At this gain a carrier at full level peaks at 4,096. */
export const FULL_GAIN = 4096 << FractionBits.Slope;
/** A charge below this rounds to an output of 0 at any gain. */
export const SPENT_CHARGE = 3 << FractionBits.Coupling;

/**
 * Runs one channel's slot in each frame from `sums[from]` up to `sums[to]`. It runs even when nobody listens, since the
 * channel's state depends on its output. Running one operator at a time over all the frames is no faster.
 */
export function runSlots(state: FmState, channel: number, sums: Int32Array, from: number, to: number): void {
  const { phase, phaseStep, attenuation, attenuationSlope } = state;
  const { gate12, gate13, gate14, gate23, gate24, gate34, heard } = ALGORITHMS[state.algorithm[channel]];
  const heard1 = heard[0];
  const heard2 = heard[1];
  const heard3 = heard[2];
  const feedback = state.feedback[channel];
  const gainSlope = state.gainSlope[channel];
  const cell = channel * OPERATORS;

  // The loop runs millions of times a second, so it keeps to local variables, and `| 0` keeps those to 32 bits.
  const step1 = phaseStep[cell];
  const step2 = phaseStep[cell + 1];
  const step3 = phaseStep[cell + 2];
  const step4 = phaseStep[cell + 3];
  const slope1 = attenuationSlope[cell];
  const slope2 = attenuationSlope[cell + 1];
  const slope3 = attenuationSlope[cell + 2];
  const slope4 = attenuationSlope[cell + 3];
  let phase1 = phase[cell];
  let phase2 = phase[cell + 1];
  let phase3 = phase[cell + 2];
  let phase4 = phase[cell + 3];
  let attenuation1 = attenuation[cell];
  let attenuation2 = attenuation[cell + 1];
  let attenuation3 = attenuation[cell + 2];
  let attenuation4 = attenuation[cell + 3];
  let out1 = state.lastOutput[channel];
  let olderOut1 = state.olderOutput[channel];
  let charge = state.charge[channel];
  let gain = state.gain[channel];

  for (let frame = from; frame < to; frame++) {
    phase1 = (phase1 + step1) | 0;
    phase2 = (phase2 + step2) | 0;
    phase3 = (phase3 + step3) | 0;
    phase4 = (phase4 + step4) | 0;
    attenuation1 = (attenuation1 + slope1) | 0;
    attenuation2 = (attenuation2 + slope2) | 0;
    attenuation3 = (attenuation3 + slope3) | 0;
    attenuation4 = (attenuation4 + slope4) | 0;
    gain = (gain + gainSlope) | 0;

    const into1 = Math.imul((out1 + olderOut1) | 0, feedback) << FractionBits.Feedback;
    olderOut1 = out1;
    out1 = sine((phase1 + into1) | 0, attenuation1 >> FractionBits.Slope);
    const into2 = (out1 & gate12) << FractionBits.Modulation;
    const out2 = sine((phase2 + into2) | 0, attenuation2 >> FractionBits.Slope);
    const into3 = ((out1 & gate13) + (out2 & gate23)) << FractionBits.Modulation;
    const out3 = sine((phase3 + into3) | 0, attenuation3 >> FractionBits.Slope);
    const into4 = ((out1 & gate14) + (out2 & gate24) + (out3 & gate34)) << FractionBits.Modulation;
    const out4 = sine((phase4 + into4) | 0, attenuation4 >> FractionBits.Slope);

    const coupled =
      ((out1 & heard1) + (out2 & heard2) + (out3 & heard3) + out4 - (charge >> FractionBits.Coupling)) | 0;
    charge = (charge + coupled) | 0;
    const rounded = Math.imul(coupled, gain >> FractionBits.Slope) + (1 << (FractionBits.Output - 1));
    sums[frame] += rounded >> FractionBits.Output;
  }

  phase[cell] = phase1;
  phase[cell + 1] = phase2;
  phase[cell + 2] = phase3;
  phase[cell + 3] = phase4;
  attenuation[cell] = attenuation1;
  attenuation[cell + 1] = attenuation2;
  attenuation[cell + 2] = attenuation3;
  attenuation[cell + 3] = attenuation4;
  state.lastOutput[channel] = out1;
  state.olderOutput[channel] = olderOut1;
  state.charge[channel] = charge;
  state.gain[channel] = gain;
}
