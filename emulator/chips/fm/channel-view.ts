/** A channel decoded into everyday units, for a debugger. */
import { SAMPLE_RATE } from '../clock.ts';
import { ALGORITHMS } from './algorithms.ts';
import type { Channel } from './channel.ts';
import type { EnvelopeStage } from './envelope.ts';
import { type FmState, IDLE } from './state.ts';
import { CYCLE, HALVING } from './tables.ts';
import { FractionBits } from './time-slot.ts';

const MODES = ['idle', 'sounding', 'damping'] as const;
const DECIBELS_PER_UNIT = (20 * Math.log10(2)) / (HALVING << FractionBits.Slope);

export interface OperatorView {
  readonly carrier: boolean;
  readonly stage: EnvelopeStage;
  readonly hertz: number;
  /** 0 at full level, and less below it. */
  readonly decibels: number;
}

export interface ChannelView {
  readonly mode: (typeof MODES)[number];
  /** The last key-on: whether it is still held, and whether it has yet to start. */
  readonly key: number;
  readonly velocity: number;
  readonly keyed: boolean;
  readonly waiting: boolean;
  /** 1 to 8. */
  readonly algorithm: number;
  /** Empty while the channel is idle. */
  readonly operators: readonly OperatorView[];
}

export function viewChannel(state: FmState, { index, operators }: Channel): ChannelView {
  const keyed = state.keyed[index] === 1;
  const waiting = state.waiting[index] === 1;
  const running = state.mode[index] === IDLE ? [] : operators;
  return {
    mode: MODES[state.mode[index]],
    key: state.key[index],
    velocity: state.velocity[index],
    keyed,
    waiting,
    algorithm: state.algorithm[index] + 1,
    operators: running.map(({ cell, envelope }, operator) => ({
      carrier: ALGORITHMS[state.algorithm[index]].heard[operator] !== 0,
      stage: envelope.stage(!keyed || waiting),
      hertz: (state.phaseStep[cell] * SAMPLE_RATE) / CYCLE,
      decibels: -state.attenuation[cell] * DECIBELS_PER_UNIT,
    })),
  };
}
