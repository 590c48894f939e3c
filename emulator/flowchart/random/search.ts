import fc from 'fast-check';
import type { Performance } from '../../board/performance.ts';
import type { Settings } from '../../chips/option-switches.ts';
import type { FirmwareUnderTest } from '../lockstep/run.ts';
import { randomPerformances } from './performance.ts';

export interface RandomSearch {
  readonly count: number;
  readonly seed: number;
  /** Options that every performance has. The others are random. */
  readonly fixed: Settings;
  agrees(performance: Performance): boolean;
}

/** Plays random performances. Returns how many were played, and the first that fails, made as short as it goes. */
export function searchRandomly(
  subject: FirmwareUnderTest,
  search: RandomSearch,
): { played: number; failure: Performance | null } {
  const property = fc.property(randomPerformances(subject, search.fixed), search.agrees);
  // Unbiased, or most performances would be only a few inputs long.
  const details = fc.check(property, { numRuns: search.count, seed: search.seed, unbiased: true });
  const found = details.counterexample?.[0];
  return { played: details.numRuns, failure: found === undefined ? null : withoutIdleActions(found, search) };
}

/**
 * fast-check shrinks by whole input groups; this then drops each press, release or poke that the failure does not need.
 */
function withoutIdleActions(failure: Performance, { agrees }: RandomSearch): Performance {
  let shortest = failure;
  for (let index = failure.actions.length - 1; index >= 0; index--) {
    const shorter = { ...shortest, actions: shortest.actions.toSpliced(index, 1) };
    if (!agrees(shorter)) shortest = shorter;
  }
  return shortest;
}
