import { type BuiltInstrument, readRomFile } from '../../library/built-instrument.ts';
import { COVERAGE_SCENARIO_PREFIX, loadScenarios, loadSources } from '../../roms/rom-files.ts';
import type { Performance, TimedAction } from '../board/performance.ts';
import { runLength } from '../board/performance.ts';
import { toSeconds } from '../chips/clock.ts';
import type { Settings } from '../chips/option-switches.ts';
import { withDefaults } from '../chips/option-switches.ts';
import { type FirmwareSources, SourceMap } from '../debug/symbols/source-map.ts';
import { coveringSettings } from '../flowchart/catalogue.ts';
import { Coverage, type CoverageCount } from '../flowchart/lockstep/coverage.ts';
import type { Mismatch } from '../flowchart/lockstep/mismatch.ts';
import { type FirmwareUnderTest, LockstepRun } from '../flowchart/lockstep/run.ts';
import { parseScenario } from '../formats/scenario/reader.ts';
import { formatScenario } from '../formats/scenario/writer.ts';

export interface PlacedMismatch extends Mismatch {
  /** File and line. */
  readonly source: string | null;
  readonly scenario: string;
  readonly settings: Settings;
}

/** What `compare --json` prints. */
export interface Report {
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

export interface Suspect extends BuiltInstrument {
  /** They outrank a scenario's own options. */
  readonly settings: Settings;
  /** The T-state at which every run ends, whatever it plays. */
  readonly stopAt?: number;
  /** Done at power-on before each file. The instrument's own scenarios and random ones need a new battery. */
  readonly opening?: readonly TimedAction[];
  /** Of an edited firmware. */
  readonly sources?: FirmwareSources;
}

const FAILURE_HEADING = '# Firmware and flowcharts part in this performance.\n';

type ShowProgress = (fraction: number, detail: string) => void;

/** The runs of one comparison, and what they have found. */
export class Comparison {
  private readonly coverage = new Coverage();
  private readonly found: Omit<Report, 'steps' | 'edges'> = {
    runs: 0,
    seconds: 0,
    boxes: 0,
    random: null,
    mismatches: [],
    failures: [],
  };

  private constructor(
    private readonly subject: Suspect & FirmwareUnderTest,
    private readonly sourceMap: SourceMap,
    private readonly showProgress?: ShowProgress,
  ) {}

  static async open(instrument: Suspect, showProgress?: ShowProgress): Promise<Comparison> {
    const sources = instrument.sources ?? (await loadSources(instrument.wiring.name, readRomFile));
    return new Comparison(
      { ...instrument, charts: await instrument.loadCharts() },
      new SourceMap(sources),
      showProgress,
    );
  }

  playEach(runs: readonly { name: string; performance: Performance }[]): void {
    for (const [index, { name, performance }] of runs.entries()) {
      const settings = { ...performance.settings, ...this.subject.settings };
      const show = (done: number): void => this.showProgress?.((index + done) / runs.length, name);
      const actions = [...(this.subject.opening ?? []), ...performance.actions];
      this.record(name, this.play({ ...performance, actions }, settings, show));
    }
  }

  /** One fault would show in most settings, so the first mismatch ends it. */
  async playOwnScenarios(): Promise<void> {
    const { wiring, roms, settings: fixed } = this.subject;
    const scenarios = Object.entries(await loadScenarios(wiring.name, readRomFile));
    for (const [file, text] of scenarios.filter(([name]) => name.startsWith(COVERAGE_SCENARIO_PREFIX))) {
      const performance = parseScenario(text, file, wiring, roms.symbols);
      for (const settings of coveringSettings(wiring.options, fixed)) {
        this.record(`firmware/${wiring.name}/scenarios/${file}`, this.play(performance, settings));
        if (this.found.mismatches.length > 0) return;
      }
    }
  }

  /** @param keep Takes the performance that failed, as a scenario, and returns what to call it. */
  async playRandomly(count: number, seed: number, keep: (scenario: string) => string): Promise<void> {
    const { searchRandomly } = await import('../flowchart/random/search.ts');
    let agreed = 0;
    let isShrinking = false;
    const agrees = (performance: Performance): boolean => {
      this.showProgress?.(agreed / count, isShrinking ? 'shrinking a failure' : `${agreed} of ${count} performances`);
      const comparison = this.play(performance, performance.settings);
      isShrinking ||= comparison.lockstep.mismatch !== null;
      if (!isShrinking) this.record(`random performance ${++agreed}`, comparison, 'by chance');
      return comparison.lockstep.mismatch === null;
    };
    const { played, failure } = searchRandomly(this.subject, { count, seed, fixed: this.subject.settings, agrees });
    const file = failure && keep(FAILURE_HEADING + formatScenario(failure, this.subject.wiring));
    this.found.random = { played, seed, file };
    if (failure && file) this.record(file, this.play(failure, failure.settings));
  }

  report(): Report {
    return { ...this.coverage.report(), ...this.found };
  }

  private play(performance: Performance, settings: Settings, show?: (done: number) => void): LockstepRun {
    const comparison = new LockstepRun(this.subject, withDefaults(this.subject.wiring.options, settings));
    const length = this.subject.stopAt ?? runLength(performance);
    comparison.play(performance.actions, length, () => show?.(comparison.machine.now / length));
    return comparison;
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
