import { spawnSync } from 'node:child_process';

export interface Bench {
  readonly runs: number;
  /** For scratch files. */
  readonly folder: string;
  /** The user's CP/M programs. */
  readonly programs: readonly string[];
}

/** One line of the report. */
export interface Figure {
  readonly subject: string;
  readonly samples: readonly number[];
  readonly unit: string;
  readonly target?: { readonly atLeast: number } | { readonly under: number };
  /** The target holds for every sample, and not only for the median. */
  readonly isForEach?: true;
  readonly remark?: string;
}

export type Measure = (bench: Bench) => Iterable<Figure> | AsyncIterable<Figure>;

function median(samples: readonly number[]): number {
  const sorted = samples.toSorted((a, b) => a - b);
  return (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
}

export function spread(samples: readonly number[]): string {
  return `${rounded(median(samples))} (${rounded(Math.min(...samples))} to ${rounded(Math.max(...samples))})`;
}

export function describeFigure(figure: Figure): string {
  const { subject, samples, unit, remark } = figure;
  const columns = [subject.padEnd(34), `${spread(samples)} ${unit}`.padEnd(38), verdictOf(figure).padEnd(16), remark];
  return columns.join('').trimEnd();
}

function verdictOf({ samples, target, isForEach }: Figure): string {
  if (target === undefined) return '';
  const judged = isForEach ? samples : [median(samples)];
  const [isMet, bound] =
    'under' in target
      ? [Math.max(...judged) < target.under, `< ${target.under}`]
      : [Math.min(...judged) >= target.atLeast, `≥ ${target.atLeast}`];
  return `${isMet ? 'meets' : 'MISSES'} ${bound}`;
}

function rounded(value: number): string {
  return value >= 100 ? value.toFixed(0) : value.toPrecision(3);
}

interface Outcome {
  /** By the wall clock, from the start of Node to its exit. */
  readonly seconds: number;
  readonly stdout: string;
}

export function timeScript(script: string, ...args: string[]): Outcome {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], { encoding: 'latin1' });
  if (status !== 0) throw new Error(`${args.join(' ')} failed: ${stderr.trim()}`);
  return { seconds: (performance.now() - start) / 1000, stdout };
}

export function repeat<Result>(runs: number, measure: () => Result): Result[] {
  return Array.from({ length: runs }, measure);
}
