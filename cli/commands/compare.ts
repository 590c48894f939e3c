import type { Command } from 'commander';
import { InputError } from '../../emulator/base/input-error.ts';
import { NEVER } from '../../emulator/chips/clock.ts';
import { MAX_RANDOM_PERFORMANCES, MAX_SEED } from '../../emulator/formats/limits.ts';
import { separatePerformances } from '../../emulator/runtime/performances.ts';
import { ExitStatus } from '../exit-status.ts';
import { print } from '../io/output-stream.ts';
import { firstName } from '../io/paths.ts';
import { ProgressBar } from '../io/progress.ts';
import { writeWhole } from '../io/write-files.ts';
import { addMachineCommand, type MachineOptions, parseWholeNumber } from '../machine-options.ts';
import { warnOfUncheckedExpects } from '../run/summary.ts';
import { printRemarks, readPerformanceFiles, setUp } from '../setup.ts';

interface CompareOptions extends MachineOptions {
  readonly random?: string;
  readonly seed?: string;
  readonly json?: boolean;
}

export function addCompareCommand(program: Command): void {
  addMachineCommand(program, 'compare', false)
    .description("run firmware and flowcharts in lockstep: on each file, or on the instrument's own scenarios")
    .option('--random <N>', 'then play N random performances; a failure is shrunk and saved as a .play file')
    .option('--seed <S>', 'the seed of the random performances (default: a new one, which is printed)')
    .option('--json', 'report as one JSON object')
    .addHelpText('after', '\nExample:\n  tokkyo compare rhythm song.play --random 5 --seed 1')
    .action(compare);
}

async function compare(name: string, files: string[], options: CompareOptions): Promise<void> {
  if (options.seed !== undefined && options.random === undefined) {
    throw new InputError('--seed', null, 'a seed is for random performances; add --random N');
  }
  const count = parseWholeNumber(options.random ?? '0', '--random', MAX_RANDOM_PERFORMANCES);
  const seed =
    options.seed === undefined
      ? Math.floor(Math.random() * MAX_SEED)
      : parseWholeNumber(options.seed, '--seed', MAX_SEED);
  const setup = await setUp(name, options);
  // All are read first, so that a bad one is refused at once.
  const runs = separatePerformances(setup, readPerformanceFiles(files));
  printRemarks(runs);
  const { Comparison } = await import('../../emulator/runtime/comparison.ts');
  const { describeReport } = await import('../compare/report.ts');

  const progress = new ProgressBar();
  const { stopAt } = setup;
  const comparison = await Comparison.open(setup, {
    stopAt,
    showProgress: (fraction, detail) => progress.update(fraction, detail),
  });
  const save = (scenario: string): string => saveAsNew(`${setup.instrument.wiring.name}-seed-${seed}`, scenario);
  const report = await comparison.run(runs, { count, seed, save });
  progress.clear();

  for (const { actions } of runs) warnOfUncheckedExpects(actions, stopAt ?? NEVER);
  if (report.mismatches.length + report.failures.length > 0) process.exitCode = ExitStatus.CheckFailed;
  print(options.json ? `${JSON.stringify(report)}\n` : describeReport(report));
}

/** In the current folder, under a name that no file has yet. */
function saveAsNew(stem: string, scenario: string): string {
  const file = firstName((count) => `${stem}${count === 1 ? '' : `-${count}`}.play`);
  writeWhole(file, scenario);
  return file;
}
