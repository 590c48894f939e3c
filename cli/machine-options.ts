/** The arguments that every command which runs an instrument takes, and what they come to. */
import { type Command, Option } from 'commander';
import { InputError } from '../emulator/base/input-error.ts';
import { quote } from '../emulator/base/wording.ts';
import { MEMORY_MAP } from '../emulator/board/address-map.ts';
import { fromSeconds } from '../emulator/chips/clock.ts';
import type { Settings } from '../emulator/chips/option-switches.ts';
import { MAX_RUN_SECONDS } from '../emulator/formats/limits.ts';
import { MAX_IMAGE_FILE_BYTES, readRomImage } from '../emulator/formats/rom/image.ts';
import { parseSetting } from '../emulator/formats/scenario/settings.ts';
import { type BuiltInstrument, instrumentArgument, loadInstrument } from './built-instrument.ts';
import { drumOption, withDrums } from './drum-option.ts';
import { readInput } from './files.ts';
import type { KeepingOptions } from './storage/options.ts';
import type { Origin } from './storage/origin.ts';

export interface MachineOptions extends KeepingOptions {
  readonly seconds?: string;
  readonly set?: readonly string[];
  readonly rom?: string;
  readonly drum?: readonly string[];
}

export interface SetUp extends BuiltInstrument, Origin {
  /** From `--set`, which outranks a scenario's own options. */
  readonly settings: Settings;
  /** From `--seconds`, in T-states. */
  readonly stopAt: number | undefined;
}

export function setOption(): Option {
  const collect = (text: string, all: string[] = []): string[] => [...all, text];
  return new Option('--set <NAME=VALUE>', 'set an option switch; may repeat').argParser(collect);
}

export function addMachineCommand(program: Command, name: string): Command {
  return program
    .command(name)
    .addArgument(instrumentArgument())
    .argument('[files...]', "scenarios (.play), MIDI files and the instrument's data files")
    .option('--seconds <N>', 'stop N emulated seconds after power-on (default: the end of the input, and a tail)')
    .addOption(setOption())
    .option('--rom <file>', 'run this program ROM, raw or Intel HEX, in place of the built one')
    .addOption(drumOption());
}

export async function setUp(name: string, options: MachineOptions): Promise<SetUp> {
  const { seconds, set = [], rom, drum } = options;
  const built = await loadInstrument(name);
  const program =
    rom === undefined
      ? built.roms.program
      : readRomImage(readInput(rom, MAX_IMAGE_FILE_BYTES), rom, MEMORY_MAP.ROM.size);
  const plain = {
    ...built,
    roms: await withDrums({ ...built.roms, program }, drum),
    settings: Object.assign({}, ...set.map((text) => parseSetting(text, built.wiring, '--set', null))),
    stopAt: seconds === undefined ? undefined : fromSeconds(parseSeconds(seconds)),
  };
  const isNew = (options.memory ?? options.link ?? options.loadState) === undefined;
  return isNew ? plain : (await import('./storage/origin.ts')).withOrigin(plain, options);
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
