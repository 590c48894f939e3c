/** The arguments that every command which runs an instrument takes. */
import { Argument, type Command, Option } from 'commander';
import { InputError } from '../emulator/base/input-error.ts';
import { alternatives, quote } from '../emulator/base/wording.ts';
import { MAX_RUN_SECONDS } from '../emulator/formats/limits.ts';
import { INSTRUMENT_NAMES } from '../library/built-instrument.ts';

export interface MachineOptions {
  readonly seconds?: string;
  readonly set?: readonly string[];
  readonly rom?: string;
  readonly drum?: readonly string[];
  readonly memory?: string;
  readonly link?: string;
  readonly loadState?: string;
  readonly saveState?: string;
}

/** For an option that may repeat. */
export const collect = (text: string, all: string[] = []): string[] => [...all, text];

export function instrumentArgument(): Argument {
  return new Argument('<instrument>', alternatives(INSTRUMENT_NAMES));
}

export function setOption(): Option {
  return new Option('--set <NAME=VALUE>', 'set an option switch; may repeat').argParser(collect);
}

/** @param saves Whether the command writes `--memory`, and loads and saves states. */
export function addMachineCommand(program: Command, name: string, saves = true): Command {
  const fate = saves ? 'written at the end' : 'and never written';
  const command = program
    .command(name)
    .addArgument(instrumentArgument())
    .argument('[files...]', "scenarios (.play), MIDI files and the instrument's data files")
    .option('--seconds <N>', 'stop N emulated seconds after power-on (default: the end of the input, and a tail)')
    .addOption(setOption())
    .option('--rom <file>', 'run this program ROM, raw or Intel HEX, in place of the built one')
    .option(
      '--drum <SOUND=FILE>',
      'play a WAV file in the place of a drum sound, as snare=mine.wav; may repeat',
      collect,
    )
    .option('--memory <file>', `the battery-backed data: read at power-on if the file exists, ${fate}`)
    .option('--link <URL>', 'start as a link from the page does; or name a file that holds the link');
  if (!saves) return command;
  const loadState = new Option('--load-state <file>', 'go on from a saved state; times still count from power-on');
  return command
    .addOption(loadState.conflicts(['link', 'drum']))
    .option('--save-state <file>', 'save the whole machine at the end');
}

export function parseSeconds(typed: string, flag = '--seconds'): number {
  const seconds = /^(\d+\.?\d*|\.\d+)s?$/.test(typed) ? Number.parseFloat(typed) : Number.NaN;
  if (seconds <= MAX_RUN_SECONDS) return seconds;
  throw new InputError(flag, null, `${quote(typed)} is not a number from 0 to ${MAX_RUN_SECONDS}`);
}

export function parseWholeNumber(typed: string, flag: string, max = Number.MAX_SAFE_INTEGER): number {
  const value = /^\d[\d_]*(e\d+)?$/i.test(typed) ? Number(typed.replaceAll('_', '')) : Number.NaN;
  if (value <= max) return value;
  throw new InputError(flag, null, `${quote(typed)} is not a whole number from 0 to ${max}`);
}
