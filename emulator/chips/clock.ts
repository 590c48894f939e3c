/** Time on the board is a count of T-states since power-on. It outgrows 32 bits, so never use `|`, `&` or `>>` on it. */

export const CLOCK_HZ = 6_000_000;
export const T_STATES_PER_MS = CLOCK_HZ / 1000;

/** Both tone generators work through their channels once in a frame, which makes one sample. */
export const FRAME_T_STATES = 128;
export const SAMPLE_RATE = CLOCK_HZ / FRAME_T_STATES;

/** The due time of a chip that has nothing to do. */
export const NEVER = Number.POSITIVE_INFINITY;

/** Every firmware is scanning its panel and listening to MIDI by this time. */
export const READY_TIME = 100 * T_STATES_PER_MS;

export function fromSeconds(seconds: number): number {
  return Math.round(seconds * CLOCK_HZ);
}

export function toSeconds(t: number): number {
  return t / CLOCK_HZ;
}
