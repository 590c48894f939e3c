/** Measures the speed. docs/internals/performance.md has the method and the results. */
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Argument, Command, InvalidArgumentError } from 'commander';
import { timeComparer, timeStarts } from './commands.ts';
import { timeCores, timeMachines } from './cores.ts';
import { describeFigure, type Figure, type Measure } from './measure.ts';
import { timeStepsBack } from './rewind.ts';

const MEASURES = {
  core: timeCores,
  machine: timeMachines,
  compare: timeComparer,
  back: timeStepsBack,
  start: timeStarts,
  async *page(bench): AsyncIterable<Figure> {
    yield* (await import('./page.ts')).timePages(bench);
  },
} as const satisfies Record<string, Measure>;

type Name = keyof typeof MEASURES;
const NAMES = Object.keys(MEASURES) as Name[];

function parseRuns(typed: string): number {
  if (!/^[1-9]\d*$/.test(typed)) throw new InvalidArgumentError('It must be a whole number from 1 up.');
  return Number(typed);
}

async function bench(chosen: Name[], { runs, program = [] }: { runs: number; program?: string[] }): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'tokkyo-'));
  console.log(`Node ${process.version} on ${cpus()[0]?.model}. Medians of ${runs}, with the least and the most.`);
  try {
    for (const name of chosen.length > 0 ? chosen : NAMES) {
      console.log(`\n${name}`);
      for await (const figure of MEASURES[name]({ runs, folder, programs: program })) {
        console.log(`  ${describeFigure(figure)}`);
      }
    }
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

await new Command('npm run bench --')
  .description('Measures the speed, beside that of the npm package z80-emulator.')
  .addArgument(new Argument('[measures...]', 'default: all').choices(NAMES))
  .option('-n, --runs <N>', 'of each measurement', parseRuns, 5)
  .option('-p, --program <files...>', 'CP/M programs to run as well, such as ZEXDOC')
  .addHelpText('after', '\nExample:\n  npm run bench -- core -n 3 -p zexdoc.com')
  .action(bench)
  .parseAsync();
