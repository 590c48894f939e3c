/** What a studio does to a signal: filters, envelopes, a room. Each works in place unless it returns a signal. */

import { cosine, exponential, fromDecibels, type Random, sine, squareRoot } from './arithmetic.ts';

export type AudioSignal = Float64Array;

/** One recording: its samples a second, its length in samples, and its own source of chance. */
export interface RenderContext {
  readonly rate: number;
  readonly length: number;
  readonly random: Random;
}

export function silence(context: RenderContext): AudioSignal {
  return new Float64Array(context.length);
}

export function whiteNoise(context: RenderContext): AudioSignal {
  const signal = silence(context);
  for (let i = 0; i < signal.length; i++) signal[i] = context.random() - context.random();
  return signal;
}

export function mixInto(target: AudioSignal, source: AudioSignal, gain: number, delay = 0): void {
  for (let i = delay; i < target.length; i++) target[i] += source[i - delay] * gain;
}

export function amplify(signal: AudioSignal, gain: number): void {
  for (let i = 0; i < signal.length; i++) signal[i] *= gain;
}

export function peak(signal: AudioSignal): number {
  let highest = 0;
  for (let i = 0; i < signal.length; i++) highest = Math.max(highest, Math.abs(signal[i]));
  return highest;
}

export function rootMeanSquare(signal: AudioSignal): number {
  let sum = 0;
  for (let i = 0; i < signal.length; i++) sum += signal[i] * signal[i];
  return squareRoot(sum / signal.length);
}

/** What each sample keeps of the one before, to fall by 60 dB in `ring` seconds. */
export function decayFactor(context: RenderContext, ring: number): number {
  return fromDecibels(-60 / (ring * context.rate));
}

/** Rises with the time constant `attack`, and falls by 60 dB in `ring` seconds. */
export function shape(context: RenderContext, signal: AudioSignal, attack: number, ring: number): void {
  const rise = attack > 0 ? exponential(-1 / (attack * context.rate)) : 0;
  const fall = decayFactor(context, ring);
  let toRise = rise;
  let level = 1;
  for (let i = 0; i < signal.length; i++) {
    signal[i] *= (1 - toRise) * level;
    toRise = flush(toRise * rise);
    level = flush(level * fall);
  }
}

/** Numbers left to dwindle become subnormal, on which processors are many times slower. */
export function flush(value: number): number {
  return Math.abs(value) < 1e-30 ? 0 : value;
}

/** A two-pole filter, by the bilinear transform. The default `q` is Butterworth's. */
export function filter(
  context: RenderContext,
  signal: AudioSignal,
  pass: 'low' | 'high' | 'band',
  hz: number,
  q = Math.SQRT1_2,
): void {
  const cos = cosine(hz / context.rate);
  const alpha = sine(hz / context.rate) / (2 * q);
  const [b0, b1, b2] = {
    low: [(1 - cos) / 2, 1 - cos, (1 - cos) / 2],
    high: [(1 + cos) / 2, -1 - cos, (1 + cos) / 2],
    band: [alpha, 0, -alpha],
  }[pass].map((b) => b / (1 + alpha));
  const a1 = (-2 * cos) / (1 + alpha);
  const a2 = (1 - alpha) / (1 + alpha);
  let z1 = 0;
  let z2 = 0;
  for (let i = 0; i < signal.length; i++) {
    const y = flush(b0 * signal[i] + z1);
    z1 = b1 * signal[i] - a1 * y + z2;
    z2 = b2 * signal[i] - a2 * y;
    signal[i] = y;
  }
}

/** An eight-pole Butterworth low-pass filter. */
export function cutAbove(context: RenderContext, signal: AudioSignal, hz: number): void {
  for (let pair = 0; pair < 4; pair++) filter(context, signal, 'low', hz, 1 / (2 * cosine((2 * pair + 1) / 32)));
}

/** Rounds off the peaks as tape does. At a `drive` of 1 the highest peak loses 3 dB; at 3, 10 dB. */
export function saturate(signal: AudioSignal, drive: number): void {
  amplify(signal, drive / peak(signal));
  for (let i = 0; i < signal.length; i++) signal[i] /= squareRoot(1 + signal[i] * signal[i]);
}

const REFLECTIONS_A_SECOND = 1500;
const FIRST_REFLECTION_SECONDS = 0.006;

/** What a room that rings for `ring` seconds sends back: reflections at random times, without their bass. */
export function reflections(context: RenderContext, signal: AudioSignal, ring: number): AudioSignal {
  const room = silence(context);
  for (let time = 0; time < ring * 0.7; time += (2 * context.random()) / REFLECTIONS_A_SECOND) {
    const gain = fromDecibels((-60 * time) / ring) * (context.random() < 0.5 ? -1 : 1);
    mixInto(room, signal, gain, Math.round((FIRST_REFLECTION_SECONDS + time) * context.rate));
  }
  filter(context, room, 'high', 350);
  filter(context, room, 'low', Math.min(6000, context.rate / 3));
  return room;
}

/** Closes the last `share` of the signal along half a cosine. */
export function fadeOut(signal: AudioSignal, share: number): void {
  const count = Math.round(signal.length * share);
  for (let i = 0; i < count; i++) signal[signal.length - 1 - i] *= (1 - cosine(i / count / 2)) / 2;
}
