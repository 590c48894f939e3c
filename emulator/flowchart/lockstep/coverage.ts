import type { Settings } from '../../chips/option-switches.ts';
import { describeSettings } from '../catalogue.ts';
import { arrowId } from '../chart.ts';
import type { Lockstep } from './lockstep.ts';

export interface CoverageCount {
  readonly covered: number;
  readonly total: number;
  readonly missing: readonly CoverageGap[];
}

export interface CoverageGap {
  readonly figure: string;
  /** A step, or an arrow such as `204 yes 206`. */
  readonly name: string;
  /** The settings that have it and did not reach it. */
  readonly settings: readonly string[];
}

/** A box or an arrow is covered once it has been reached in every setting that was run and has it. */
export class Coverage {
  private readonly steps = new CoverageTable();
  private readonly edges = new CoverageTable();
  private readonly settings = new Set<string>();

  hasRun(settings: Settings): boolean {
    return this.settings.has(describeSettings(settings));
  }

  add({ interpreter }: Lockstep, settings: Settings): void {
    const setting = describeSettings(settings);
    this.settings.add(setting);
    for (const [index, arrow] of interpreter.arrows.entries()) {
      const { figure } = interpreter.find(arrow.from);
      const isTaken = interpreter.counts[index] > 0;
      this.steps.enter(figure, arrow.from, setting, isTaken);
      this.edges.enter(figure, arrowId(arrow), setting, isTaken);
    }
  }

  report(): { steps: CoverageCount; edges: CoverageCount } {
    return { steps: this.steps.count(), edges: this.edges.count() };
  }
}

class CoverageTable {
  private readonly entries = new Map<string, { figure: string; reached: Map<string, boolean> }>();

  enter(figure: string, name: string, setting: string, isReached: boolean): void {
    const entry = this.entries.get(name) ?? { figure, reached: new Map() };
    entry.reached.set(setting, isReached || entry.reached.get(setting) === true);
    this.entries.set(name, entry);
  }

  count(): CoverageCount {
    const missing = [...this.entries]
      .map(([name, { figure, reached }]) => ({
        figure,
        name,
        settings: [...reached.keys()].filter((setting) => !reached.get(setting)),
      }))
      .filter(({ settings }) => settings.length > 0);
    return { covered: this.entries.size - missing.length, total: this.entries.size, missing };
  }
}
