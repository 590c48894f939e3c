/** An instrument's charts across every setting of its options. */
import type { StepLabel } from '../board/wiring.ts';
import type { Option, Settings } from '../chips/option-switches.ts';
import type { Charts } from './chart.ts';

export const STEP_LABEL_PREFIX = 'step_';

/** Every combination of the options that `fixed` leaves open, the defaults first. */
export function allSettings(options: readonly Option[], fixed: Settings = {}): Settings[] {
  return options.reduce<Settings[]>(
    (settings, { name, values }) =>
      (name in fixed ? [fixed[name]] : values).flatMap((value) => settings.map((rest) => ({ ...rest, [name]: value }))),
    [{}],
  );
}

export function describeSettings(settings: Settings): string {
  return Object.entries(settings)
    .map(([name, value]) => `${name}=${value}`)
    .join(' ');
}

/** Each box that has a label among `symbols`, in the order of the ROM. */
export function stepsOf(
  charts: Charts,
  options: readonly Option[],
  symbols: Readonly<Record<string, number>>,
): StepLabel[] {
  const steps = new Map<string, StepLabel>();
  for (const figure of allSettings(options).flatMap((settings) => charts.figures(settings))) {
    for (const { step, kind } of figure.boxes) {
      const address = symbols[STEP_LABEL_PREFIX + step];
      if (address === undefined) continue;
      steps.set(step, { figure: figure.id, step, address, kind: kind === 'decision' ? 'decision' : 'action' });
    }
  }
  return [...steps.values()].sort((a, b) => a.address - b.address);
}

const MOST_SETTINGS_PLAYED = 32;

/**
 * The settings in which scenarios are played. Their number must not grow with the product of the options.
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
