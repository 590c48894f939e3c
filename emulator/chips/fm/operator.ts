/** One operator's share of a control step: from its parameters and the note to a phase step and an attenuation. */

import { clamp } from '../../base/numbers.ts';
import { Envelope } from './envelope.ts';
import type { FmState } from './state.ts';
import { CYCLE, LOG_VELOCITY, phaseStep, SEMITONE, SILENT } from './tables.ts';
import { FractionBits } from './time-slot.ts';
import { FIXED_KEY, FULL_LEVEL, LEVEL_STEP, type OperatorParameters, type ToneParameters } from './tone-parameters.ts';

export class Operator {
  readonly envelope: Envelope;

  /** @param cell The operator's place in the state's arrays. */
  constructor(
    private readonly state: FmState,
    readonly cell: number,
    tone: ToneParameters,
    private readonly parameters: OperatorParameters,
  ) {
    this.envelope = new Envelope(state, cell, tone, parameters);
  }

  restart(): void {
    this.state.phase[this.cell] = 0;
    this.state.attenuation[this.cell] = SILENT << FractionBits.Slope;
    this.envelope.restart();
  }

  /** At half the frame rate or above a sine could only alias, so there the operator stops. */
  tune(notePitch: number): void {
    const { parameters } = this;
    const pitch = (parameters.fixed ? FIXED_KEY * SEMITONE : notePitch) + parameters.detune;
    const step = Math.floor((phaseStep(pitch) * (parameters.ratioWhole * 256 + parameters.ratioFraction)) / 256);
    this.state.phaseStep[this.cell] = step < CYCLE / 2 ? step : 0;
  }

  /** Sets the slope that reaches the envelope's level in `span` frames. `trim` is the channel's own attenuation. */
  aim(span: number, key: number, velocity: number, trim: number): void {
    const { state, cell, parameters } = this;
    let target = SILENT;
    if (parameters.level > 0 && state.phaseStep[cell] > 0) {
      const level = (FULL_LEVEL - parameters.level) * LEVEL_STEP;
      const touch = (LOG_VELOCITY[velocity] * parameters.velocitySensitivity) >> 2;
      const peak = Math.max(0, level + touch + this.keyCut(key) + trim);
      target = clamp(peak + this.envelope.attenuation, 0, SILENT);
    }
    state.attenuationSlope[cell] = (((target << FractionBits.Slope) - state.attenuation[cell]) / span) | 0;
  }

  private keyCut(key: number): number {
    const { parameters } = this;
    const distance = key - parameters.breakKey;
    const cut = distance < 0 ? -distance * parameters.cutBelow : distance * parameters.cutAbove;
    return ((cut * 2 * LEVEL_STEP) / 12) | 0;
  }
}
