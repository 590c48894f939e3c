/** Runs firmware and flowcharts in lockstep, for `compare` and for the check of an edit in the page. */

import { InputError } from '../base/input-error.ts';
import type { Performance } from '../board/performance.ts';
import { runLength } from '../board/performance.ts';
import { toSeconds } from '../chips/clock.ts';
import type { Settings } from '../chips/option-switches.ts';
import { withDefaults } from '../chips/option-switches.ts';
import { SourceMap } from '../debug/symbols/source-map.ts';
import { coveringSettings, describeSettings } from '../flowchart/catalogue.ts';
import { Coverage, type CoverageCount } from '../flowchart/lockstep/coverage.ts';
import type { Mismatch } from '../flowchart/lockstep/mismatch.ts';
import { type FirmwareUnderTest, LockstepRun } from '../flowchart/lockstep/run.ts';
import { parseScenario } from '../formats/scenario/reader.ts';
import { formatScenario } from '../formats/scenario/writer.ts';
import { type MachineConfig, type NamedPerformance, powerOnActions, romsOf } from './boot.ts';
import { COVERAGE_SCENARIO_PREFIX } from './instrument.ts';

export interface PlacedMismatch extends Mismatch {
  /** File and line. */
  readonly source: string | null;
  readonly scenario: string;
  readonly settings: Settings;
}

/** What `compare --json` prints. */
export interface ComparisonReport {
  steps: CoverageCount;
  edges: CoverageCount;
  mismatches: PlacedMismatch[];
  /** One line for each `expect` that failed. */
  failures: string[];
  runs: number;
  seconds: number;
  boxes: number;
  random: { played: number; seed: number; file: string | null } | null;
}

export interface ComparisonOptions {
  /** The T-state at which every run ends, whatever it plays. */
  readonly stopAt?: number;
  readonly showProgress?: (fraction: number, detail: string) => void;
}

export interface RandomRuns {
  readonly count: number;
  readonly seed: number;
  /** Takes the performance that failed, as a scenario, and returns what to call it. */
  save(scenario: string): string;
}

export interface CheckProgress {
  /** Settings of the options in which every scenario has agreed. */
  readonly agreed: number;
  readonly total: number;
  /** The first, which ends the check. `scenario` is the file's bare name. */
  readonly mismatch: PlacedMismatch | null;
}

const FAILURE_HEADING = '# The firmware and the flowcharts differ in this performance.\n';

/** The runs of one comparison, and what they have found. */
export class Comparison {
  private readonly coverage = new Coverage();
  private readonly found: Omit<ComparisonReport, 'steps' | 'edges'> = {
    runs: 0,
    seconds: 0,
    boxes: 0,
    random: null,
    mismatches: [],
    failures: [],
  };

  private constructor(
    private readonly config: MachineConfig,
    private readonly firmware: FirmwareUnderTest,
    private readonly sourceMap: SourceMap,
    private readonly scenarios: Readonly<Record<string, string>>,
    private readonly options: ComparisonOptions,
  ) {}

  static async open(config: MachineConfig, options: ComparisonOptions = {}): Promise<Comparison> {
    const { wiring, loadCharts, loadSources, loadScenarios } = config.instrument;
    if (loadCharts === undefined) throw new InputError(wiring.name, null, 'it has no flowcharts to compare with');
    const [charts, sources, scenarios] = await Promise.all([
      loadCharts(),
      config.firmware?.sources ?? loadSources(),
      loadScenarios(),
    ]);
    return new Comparison(config, { wiring, charts, roms: romsOf(config) }, new SourceMap(sources), scenarios, options);
  }

  /** Plays each of `runs`, or with none the instrument's own scenarios; and then the random performances. */
  async run(runs: readonly NamedPerformance[], random: RandomRuns): Promise<ComparisonReport> {
    for (const [index, performance] of runs.entries()) {
      const show = (done: number): void => this.options.showProgress?.((index + done) / runs.length, performance.name);
      // The instrument's own scenarios, and random ones, need the factory's memory and knobs.
      const actions = [...powerOnActions(this.config), ...performance.actions];
      const settings = { ...performance.settings, ...this.config.settings };
      this.record(performance.name, this.play({ ...performance, actions }, settings, show));
    }
    if (runs.length === 0) Array.from(this.playOwnScenarios());
    if (random.count > 0) await this.playRandomly(random);
    return { ...this.coverage.report(), ...this.found };
  }

  /**
   * Yields before each run, and then the verdict. One fault would show in most settings, so the first mismatch ends it.
   * Throws an `InputError` if a scenario names a symbol that an edit has removed.
   * @param first The settings to begin with.
   */
  *playOwnScenarios(first?: Settings): Generator<CheckProgress, void, void> {
    const { wiring, roms } = this.firmware;
    const listed = [
      ...(first ? [withDefaults(wiring.options, first)] : []),
      ...coveringSettings(wiring.options, this.config.settings),
    ];
    const allSettings = [...new Map(listed.map((settings) => [describeSettings(settings), settings])).values()];
    const total = allSettings.length;
    const files = Object.keys(this.scenarios).filter((file) => file.startsWith(COVERAGE_SCENARIO_PREFIX));
    const performances = files.map((file) => parseScenario(this.scenarios[file], file, wiring, roms.symbols));
    for (const [agreed, settings] of allSettings.entries()) {
      for (const [index, scenario] of files.entries()) {
        yield { agreed, total, mismatch: null };
        this.record(`firmware/${wiring.name}/scenarios/${scenario}`, this.play(performances[index], settings));
        const [mismatch] = this.found.mismatches;
        if (mismatch) return yield { agreed, total, mismatch: { ...mismatch, scenario } };
      }
    }
    yield { agreed: total, total, mismatch: null };
  }

  private async playRandomly({ count, seed, save }: RandomRuns): Promise<void> {
    const { searchRandomly } = await import('../flowchart/random/search.ts');
    let agreed = 0;
    let isShrinking = false;
    const agrees = (performance: Performance): boolean => {
      this.options.showProgress?.(
        agreed / count,
        isShrinking ? 'shrinking a failure' : `${agreed} of ${count} performances`,
      );
      const run = this.play(performance, performance.settings);
      isShrinking ||= run.lockstep.mismatch !== null;
      if (!isShrinking) this.record(`random performance ${++agreed}`, run, 'by chance');
      return run.lockstep.mismatch === null;
    };
    const { played, failure } = searchRandomly(this.firmware, {
      count,
      seed,
      fixed: this.config.settings ?? {},
      agrees,
    });
    const file = failure && save(FAILURE_HEADING + formatScenario(failure, this.firmware.wiring));
    this.found.random = { played, seed, file };
    if (failure && file) this.record(file, this.play(failure, failure.settings));
  }

  private play(performance: Performance, settings: Settings, show?: (done: number) => void): LockstepRun {
    const run = new LockstepRun(this.firmware, withDefaults(this.firmware.wiring.options, settings));
    const length = this.options.stopAt ?? runLength(performance);
    run.play(performance.actions, length, () => show?.(run.machine.now / length));
    return run;
  }

  private record(scenario: string, { machine, lockstep }: LockstepRun, chosen?: 'by chance'): void {
    const { found } = this;
    found.runs++;
    found.seconds += toSeconds(machine.now);
    found.boxes += lockstep.boxesRun;
    found.failures = [...new Set([...found.failures, ...machine.failures])];
    // A setting that only chance has tried would show nearly every box as a gap.
    if (!chosen || this.coverage.hasRun(machine.settings)) this.coverage.add(lockstep, machine.settings);
    if (lockstep.mismatch === null) return;
    const place = this.sourceMap.placeOf(lockstep.mismatch.address);
    const source = place ? `firmware/${place.file}:${place.line}` : null;
    found.mismatches.push({ ...lockstep.mismatch, source, scenario, settings: machine.settings });
  }
}
