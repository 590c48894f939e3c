/** Moving through the score, in such a way that no score can keep an interrupt from ending. */

import type { OrganState } from '../memory.chart.ts';
import { isSign } from '../support/bytes.chart.ts';

const MOST_EFFORT = 255;

export function byteInHand(r: OrganState): number {
  return r.PIM[r.PIMC];
}

export function isAtSign(r: OrganState): boolean {
  return r.ENDED === 0 && isSign(byteInHand(r));
}

/** A score that takes this much work and reaches no sound has ended. */
export function spend(r: OrganState, effort: number): void {
  r.EFFORT = Math.min(MOST_EFFORT, r.EFFORT + effort);
  if (r.EFFORT === MOST_EFFORT) r.ENDED = 1;
}

/** A score that fills the memory ends where PIMC wraps. */
export function advance(r: OrganState): void {
  r.PIMC += 1;
  if (r.PIMC === 0) r.ENDED = 1;
  spend(r, 1);
}
