/** The settings in which scenarios are played. Their number must not grow with the product of the options. */
import type { Option, Settings } from '../chips/option-switches.ts';
import { allSettings } from './catalogue.ts';

const MOST_SETTINGS_PLAYED = 32;

/**
 * Every combination of the options that `fixed` leaves open; or, if those are too many, a few in which each value of
 * an option meets each value of every other. The defaults come first.
 */
export function coveringSettings(options: readonly Option[], fixed: Settings = {}): Settings[] {
  const all = allSettings(options, fixed);
  if (all.length <= MOST_SETTINGS_PLAYED) return all;
  const candidates = all.map((settings) => ({ settings, pairs: pairsOf(settings) }));
  const unmet = new Set(candidates.flatMap(({ pairs }) => pairs));
  const chosen: Settings[] = [];
  while (unmet.size > 0) {
    const gains = candidates.map(({ pairs }) => pairs.filter((pair) => unmet.has(pair)).length);
    const { settings, pairs } = candidates[gains.indexOf(Math.max(...gains))];
    for (const pair of pairs) unmet.delete(pair);
    chosen.push(settings);
  }
  return chosen;
}

/** A value is paired with itself too, which covers an option that has no other to meet. */
function pairsOf(settings: Settings): string[] {
  const values = Object.entries(settings).map(([name, value]) => `${name}=${value}`);
  return values.flatMap((value, index) => values.slice(index).map((other) => `${value} ${other}`));
}
