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
