/** How much the analyser shows at each width of its window, which is in T-states. */
import { fromSeconds } from '../../chips/clock.ts';

export const NARROWEST = 8;
export const WIDEST = fromSeconds(16);
/** How far past the present it will look. */
export const LOOK_AHEAD = fromSeconds(10);

/** The longest stretch that is saved with the CPU's bus, which makes a file of about 26 MB. */
export const LONGEST_BUS_VCD = fromSeconds(0.1);

/** Each includes the ones after it. */
export type Detail = 'bus' | 'boxes' | 'signals';
export const WIDEST_WITH = { bus: 512, boxes: fromSeconds(0.02) } as const;

export function detailAt(width: number): Detail {
  if (width <= WIDEST_WITH.bus) return 'bus';
  return width <= WIDEST_WITH.boxes ? 'boxes' : 'signals';
}
