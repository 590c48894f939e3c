/** Shows that the instruments last. docs/internals/endurance.md has the method and the results. */
import { Argument, Command, InvalidArgumentError, Option } from 'commander';
import { counted } from '../../../emulator/base/wording.ts';
import { toSeconds } from '../../../emulator/chips/clock.ts';
import { INSTRUMENT_NAMES, loadInstrument } from '../../../library/built-instrument.ts';
import { CHECKS, type CheckName, type Plan } from './checks.ts';
import { describeFinding } from './finding.ts';

const UNIT_SECONDS: Readonly<Record<string, number>> = { s: 1, m: 60, h: 3600 };
/** The short day crosses 2³² T-states on its way. */
const SHORT_FROM = Math.round(toSeconds(2 ** 32)) - 12;

interface Options {
  readonly instruments: string[];
  readonly length?: number;
  readonly from?: number;
  readonly short?: true;
  readonly throttle: number;
  readonly workerToo?: true;
}

function parseDuration(typed: string): number {
  const [, count, unit] = /^(\d+(?:\.\d+)?)([smh])$/.exec(typed) ?? [];
  if (!(Number(count) > 0)) throw new InvalidArgumentError('Write it as 30s, 10m or 24h.');
  return Number(count) * UNIT_SECONDS[unit];
}

function parseRate(typed: string): number {
  if (!(Number(typed) >= 1)) throw new InvalidArgumentError('It must be a number from 1 up.');
  return Number(typed);
}

function planOf(name: CheckName, { length, from, short, throttle, workerToo }: Options): Plan {
  const check = CHECKS[name];
  return {
    length: length ?? (short && 'shortLength' in check ? check.shortLength : check.fullLength),
    from: from ?? (short ? SHORT_FROM : 0),
    throttle: { rate: throttle, slowsWorker: workerToo === true },
  };
}

async function soak(chosen: CheckName[], options: Options): Promise<void> {
  const usual = NAMES.filter((name) => !options.short || 'shortLength' in CHECKS[name]);
  const failed = new Set<string>();
  for (const check of chosen.length > 0 ? chosen : usual) {
    for (const name of options.instruments) {
      const run = `${check}, ${name}`;
      try {
        await CHECKS[check].run(await loadInstrument(name), planOf(check, options), (title, findings) => {
          console.log([`${run}, ${title}`, ...findings.map(describeFinding)].join('\n  '));
          if (findings.some(({ holds, isKnownLimit }) => !holds && !isKnownLimit)) failed.add(run);
        });
      } catch (error) {
        console.log(`${run}\n  FAIL it could not be run: ${(error as Error).message}`);
        failed.add(run);
      }
    }
  }
  console.log(failed.size > 0 ? `${counted(failed.size, 'run')} failed: ${[...failed].join('; ')}` : 'All hold.');
  process.exitCode = failed.size > 0 ? 1 : 0;
}

const NAMES = Object.keys(CHECKS) as CheckName[];
const CHECK_LIST = NAMES.map((name) => `  ${name.padEnd(9)}${CHECKS[name].about} (${CHECKS[name].fullLength / 60}m)`);

await new Command('npm run soak --')
  .description('Leaves the instruments playing, and checks that they last.')
  .addArgument(new Argument('[checks...]', 'default: all').choices(NAMES))
  .addOption(new Option('-i, --instruments <names...>').choices(INSTRUMENT_NAMES).default(INSTRUMENT_NAMES, 'all'))
  .option('-l, --length <time>', 'of each run, as 30s, 10m or 24h (default: as listed below)', parseDuration)
  .option('--from <time>', 'day: hold the CPU until this long after power-on', parseDuration)
  .option('--short', 'day and midi, for some seconds each')
  .option('--throttle <rate>', 'page: how many times slower', parseRate, 4)
  .option('--worker-too', "page: also slow the worker, which Chromium's throttle leaves at full speed")
  .addHelpText(
    'after',
    `\nChecks:\n${CHECK_LIST.join('\n')}\n\nExample:\n  npm run soak -- day midi -i rhythm organ -l 20m`,
  )
  .action(soak)
  .parseAsync();
