/** Changes a signal's sample rate with a windowed sinc, in arithmetic that is the same on every engine. */
import { cosine, sine } from './arithmetic.ts';
import type { AudioSignal } from './signal.ts';

/** Zero crossings of the sinc on either side of its centre. */
const CROSSINGS = 32;
const POINTS_A_CROSSING = 512;
/** As a share of half the lower rate: the filter has closed by the time that it gets there. */
const CUTOFF = 0.92;

/** One side of a sinc under a Blackman window, and a zero after its end. */
function kernel(): AudioSignal {
  return Float64Array.from({ length: CROSSINGS * POINTS_A_CROSSING + 2 }, (_, point) => {
    const x = point / POINTS_A_CROSSING;
    if (x === 0 || x >= CROSSINGS) return Number(x === 0);
    const window = 0.42 + 0.5 * cosine(x / CROSSINGS / 2) + 0.08 * cosine(x / CROSSINGS);
    return (sine(x / 2) / (Math.PI * x)) * window;
  });
}

export function resample(signal: AudioSignal, from: number, to: number): AudioSignal {
  if (from === to) return signal.slice();
  const weights = kernel();
  const crossingsASample = CUTOFF * Math.min(1, to / from);
  const reach = CROSSINGS / crossingsASample;
  const pointsASample = crossingsASample * POINTS_A_CROSSING;
  const result = new Float64Array(Math.ceil((signal.length * to) / from));
  for (let n = 0; n < result.length; n++) {
    const centre = (n * from) / to;
    const last = Math.min(signal.length - 1, Math.floor(centre + reach));
    let sum = 0;
    for (let source = Math.max(0, Math.ceil(centre - reach)); source <= last; source++) {
      const point = Math.abs(source - centre) * pointsASample;
      const below = Math.floor(point);
      sum += signal[source] * (weights[below] + (weights[below + 1] - weights[below]) * (point - below));
    }
    result[n] = sum * crossingsASample;
  }
  return result;
}
