/** JPH0646355B2 Fig. 3(B): a sound's length, in ticks of the truncate timer. */
import { FRAME_T_STATES, T_STATES_PER_MS, toSeconds } from '../../emulator/chips/clock.ts';
import { TRUNCATE_POWER_ON_MS } from '../../emulator/chips/interval-timer.ts';

const TICK_T_STATES = TRUNCATE_POWER_ON_MS * T_STATES_PER_MS;
const MAX_TICKS = 0xff;

/** The longest sound that a truncate counter can follow. */
export const MAX_SOUND_SECONDS = toSeconds(MAX_TICKS * TICK_T_STATES);

export function truncateValue(frames: number): number {
  return Math.min(MAX_TICKS, Math.ceil((frames * FRAME_T_STATES) / TICK_T_STATES));
}
