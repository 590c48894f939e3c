/**
 * Sines, powers and noise from + − × ÷ alone. JavaScript fixes those four to the last bit but lets each engine
 * approximate Math.sin, Math.exp and the rest in its own way, and the wave ROM must be the same everywhere.
 */

const TAU = 2 * Math.PI;

/** The sine of an angle in whole turns, by Taylor's series over a quarter turn. */
export function sine(turns: number): number {
  let folded = turns - Math.round(turns);
  if (Math.abs(folded) > 0.25) folded = Math.sign(folded) / 2 - folded;
  const x = folded * TAU;
  let sum = 1;
  for (let n = 14; n > 0; n -= 2) sum = 1 - (sum * x * x) / (n * (n + 1));
  return x * sum;
}

export function cosine(turns: number): number {
  return sine(turns + 0.25);
}

/** e to the power x: Taylor's series for a small fraction of x, then squared back up. */
export function exponential(x: number): number {
  let halvings = 0;
  let small = x;
  for (; Math.abs(small) > 0.25; halvings++) small /= 2;
  let sum = 1;
  for (let n = 12; n > 0; n--) sum = 1 + (sum * small) / n;
  for (; halvings > 0; halvings--) sum *= sum;
  return sum;
}

/** By Newton's method, from above, until it stops falling. */
export function squareRoot(x: number): number {
  if (x === 0) return 0;
  let root = Math.max(x, 1);
  for (let next = (root + x / root) / 2; next < root; next = (root + x / root) / 2) root = next;
  return root;
}

export function fromDecibels(decibels: number): number {
  return exponential((decibels * Math.LN10) / 20);
}

/** Evenly spread from 0 up to 1. */
export type Random = () => number;

/** Marsaglia's 32-bit xorshift, seeded from a name so that editing one sound leaves the others' bytes alone. */
export function seededRandom(name: string): Random {
  let state = 1;
  for (const letter of name) state = Math.imul(state ^ letter.charCodeAt(0), 0x9e3779b1) | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 0x1_0000_0000;
  };
}

/** Points joined by straight lines, level beyond the first and the last. */
export type Curve = readonly (readonly [x: number, y: number])[];

export function valueAt(curve: Curve, x: number): number {
  const next = curve.findIndex(([pointX]) => pointX > x);
  if (next <= 0) return curve[next === 0 ? 0 : curve.length - 1][1];
  const [x0, y0] = curve[next - 1];
  const [x1, y1] = curve[next];
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}
