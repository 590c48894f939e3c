import { counted } from '../../emulator/base/wording.ts';
import { toSeconds } from '../../emulator/chips/clock.ts';
import { describeSettings } from '../../emulator/flowchart/catalogue.ts';
import type { CoverageCount, CoverageGap } from '../../emulator/flowchart/lockstep/coverage.ts';
import type { ComparisonReport, PlacedMismatch } from '../../emulator/runtime/comparison.ts';

export function describeReport(report: ComparisonReport): string {
  const { mismatches, failures, random, steps, edges } = report;
  const lines = [
    ...mismatches.flatMap(describeMismatch),
    ...failures,
    `Compared ${counted(report.boxes, 'box', 'boxes')} in ${counted(report.runs, 'run')}, ${report.seconds.toFixed(1)} emulated seconds in all.`,
    ...(random ? [`Played ${counted(random.played, 'random performance')} with --seed ${random.seed}.`] : []),
    ...(random?.file ? [`The one that failed, made short, is in ${random.file}.`] : []),
    // A run that was cut short says nothing about what the scenarios reach.
    ...(mismatches.length > 0 ? [] : describeCoverage(steps, edges)),
    mismatches.length > 0
      ? `${counted(mismatches.length, 'mismatch', 'mismatches')}.`
      : 'No mismatch: firmware and flowcharts agree.',
  ];
  return `${lines.join('\n')}\n`;
}

function describeMismatch({ figure, step, t, message, source, scenario, settings, history }: PlacedMismatch): string[] {
  const options = describeSettings(settings);
  return [
    `Mismatch in Fig. ${figure}, step ${step}, at ${toSeconds(t).toFixed(6)} s (T-state ${t}):`,
    `  ${message}`,
    `  source      ${source ?? 'none at that address'}`,
    `  last steps  ${history.join(' → ') || 'none'}`,
    `  playing     ${scenario}${options && `, with ${options}`}`,
    '',
  ];
}

function describeCoverage(steps: CoverageCount, edges: CoverageCount): string[] {
  const unreached = new Set(steps.missing.map(({ name }) => name));
  // An arrow out of a box that was never reached goes without saying.
  const untaken = edges.missing.filter(({ name }) => !unreached.has(name.split(' ')[0]));
  return [
    `Boxes:  ${steps.covered} of ${steps.total} reached`,
    ...byFigure(steps.missing, 'not reached'),
    `Arrows: ${edges.covered} of ${edges.total} taken`,
    ...byFigure(untaken, 'not taken'),
  ];
}

function byFigure(gaps: readonly CoverageGap[], verdict: string): string[] {
  return [...new Set(gaps.map(({ figure }) => figure))].map((figure) => {
    const names = gaps.filter((gap) => gap.figure === figure).map(({ name }) => name.replace(/ (\w+) /, ' $1 → '));
    return `  Fig. ${figure}, ${verdict}: ${names.join(', ')}`;
  });
}
