/**
 * An operator's envelope.
 *
 *    peak      /\  decay
 *    sustain  /  `--..__  fade
 *            /          `\  release
 *       key-on      key-off
 *
 * Three counters run one after another, and their attenuations add up. Every note starts from silence, so the attack
 * can be a fixed curve: the first quarter of a sine. The rest are straight lines in decibels.
 */
import type { FmState } from './state.ts';
import { ENVELOPE_FRACTION, LOG_SINE, QUARTER_WAVE, rate, SILENT, TRAVEL } from './tables.ts';
import { HOLD, LEVEL_STEP, type OperatorParameters, type ToneParameters } from './tone-parameters.ts';

export type EnvelopeStage = 'attack' | 'decay' | 'sustain' | 'release' | 'off';

const END = SILENT << ENVELOPE_FRACTION;
const RISE_PER_ENTRY = TRAVEL / QUARTER_WAVE;
/** The key at which times are as written. */
const MIDDLE_C = 60;

/** Reads between the table's entries, or a slow attack would climb in stairs. */
function attackCurve(risen: number): number {
  if (risen === TRAVEL) return 0;
  const entry = (risen / RISE_PER_ENTRY) | 0;
  const drop = LOG_SINE[entry] - LOG_SINE[entry + 1];
  return LOG_SINE[entry] - (((drop * (risen % RISE_PER_ENTRY)) / RISE_PER_ENTRY) | 0);
}

export class Envelope {
  /** @param cell The operator's place in the state's arrays. */
  constructor(
    private readonly state: FmState,
    private readonly cell: number,
    private readonly tone: ToneParameters,
    private readonly operator: OperatorParameters,
  ) {}

  get attenuation(): number {
    const { state, cell } = this;
    const attack = attackCurve(state.risen[cell]);
    return attack + (state.decayed[cell] >> ENVELOPE_FRACTION) + (state.faded[cell] >> ENVELOPE_FRACTION);
  }

  get finished(): boolean {
    return this.state.faded[this.cell] >= END - this.state.decayed[this.cell];
  }

  stage(released: boolean): EnvelopeStage {
    if (this.finished) return 'off';
    if (released) return 'release';
    if (this.state.risen[this.cell] < TRAVEL) return 'attack';
    return this.state.decayed[this.cell] < this.sustain ? 'decay' : 'sustain';
  }

  restart(): void {
    const { state, cell } = this;
    state.risen[cell] = 0;
    state.decayed[cell] = 0;
    state.faded[cell] = 0;
  }

  advance(frames: number, key: number, released: boolean): void {
    const { state, cell, tone, operator } = this;
    // A time halves in 16 codes, and K / 8 halvings in 12 keys are K / 6 codes for each key.
    const scaling = (((MIDDLE_C - key) * operator.rateScaling) / 6) | 0;
    if (released) {
      this.fall(frames * rate(operator.release + tone.releaseShift + scaling));
    } else if (state.risen[cell] < TRAVEL) {
      const rise = frames * rate(operator.attack + tone.attackShift + scaling);
      state.risen[cell] = Math.min(TRAVEL, state.risen[cell] + rise);
    } else if (state.decayed[cell] !== this.sustain) {
      const decay = frames * rate(operator.decay + tone.decayShift + scaling);
      state.decayed[cell] = Math.min(this.sustain, state.decayed[cell] + decay);
    } else if (operator.fade !== HOLD) {
      this.fall(frames * rate(operator.fade + tone.decayShift + scaling));
    }
  }

  private get sustain(): number {
    return (this.operator.sustain * LEVEL_STEP) << ENVELOPE_FRACTION;
  }

  private fall(distance: number): void {
    this.state.faded[this.cell] = Math.min(END, this.state.faded[this.cell] + distance);
  }
}
