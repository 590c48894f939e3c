/** Reads the files that a command line names, and hands them to the runtime. */
import { existsSync } from 'node:fs';
import { InputError, InputWarning } from '../emulator/base/input-error.ts';
import { quote } from '../emulator/base/wording.ts';
import { fromSeconds, toSeconds } from '../emulator/chips/clock.ts';
import { LONGEST_INSTRUCTION } from '../emulator/debug/history/searches.ts';
import { shortPath } from '../emulator/debug/symbols/source-paths.ts';
import { MAX_PERFORMANCE_FILE_BYTES } from '../emulator/formats/limits.ts';
import { MAX_IMAGE_FILE_BYTES } from '../emulator/formats/rom/image.ts';
import { parseSetting } from '../emulator/formats/scenario/settings.ts';
import { LINK, STATE_FILE } from '../emulator/formats/storage/kinds.ts';
import { decodeText } from '../emulator/formats/text.ts';
import type { RomPatch } from '../emulator/runtime/boot.ts';
import type { UserFile } from '../emulator/runtime/files.ts';
import { type ChosenPerformance, choosePerformance } from '../emulator/runtime/performances.ts';
import { type LoadedSetup, loadSetup, type Setup } from '../emulator/runtime/setup.ts';
import { type ListedInstrument, loadInstrument } from '../library/built-instrument.ts';
import { findSound, instrumentCode, noSuchSound } from '../roms/drums/names.ts';
import { checkOutputs } from './io/check-outputs.ts';
import { readInput } from './io/files.ts';
import { STANDARD_OUTPUT } from './io/paths.ts';
import { type MachineOptions, parseSeconds } from './machine-options.ts';

/** Room for its text in UTF-16, and the address before it. */
const MAX_LINK_FILE_BYTES = 4 * LINK.maxBytes;

export interface CommandSetup extends LoadedSetup<ListedInstrument> {
  /** From `--seconds`, in T-states. */
  readonly stopAt: number | undefined;
}

export async function setUp(name: string, options: MachineOptions): Promise<CommandSetup> {
  const { seconds, set = [], rom, drum, memory, link, loadState } = options;
  const instrument = await loadInstrument(name);
  const stopAt = seconds === undefined ? undefined : fromSeconds(parseSeconds(seconds));
  const setup = await loadSetup(instrument, {
    settings: Object.assign({}, ...set.map((text) => parseSetting(text, instrument.wiring, '--set', null))),
    rom: rom === undefined ? undefined : readUserFile(rom, MAX_IMAGE_FILE_BYTES),
    patch: drum && (await readDrums(drum)),
    memory: memory === undefined ? undefined : readMemory(memory),
    link: link === undefined ? undefined : await readLink(link, instrument.wiring.name),
    state: loadState === undefined ? undefined : readUserFile(loadState, STATE_FILE.maxBytes),
  });
  const savedAt = setup.state?.state.t ?? 0;
  if (loadState !== undefined && stopAt !== undefined && stopAt < savedAt - LONGEST_INSTRUCTION) {
    const reason = `it was saved ${toSeconds(savedAt).toFixed(3)} s after power-on, and --seconds counts from power-on too`;
    throw new InputError(loadState, null, reason);
  }
  if (link !== undefined) checkEdits(setup, linkName(link));
  return { ...setup, stopAt };
}

/** The page falls back on the built firmware. A command's result would then pass for that of the edits. */
function checkEdits({ edits = {}, editError, firmware, rom }: LoadedSetup, name: string): void {
  if (editError !== undefined) throw new InputError(name, null, editError);
  const edited = Object.keys(edits).map(shortPath).join(', ');
  const warnings = [
    ...(rom && edited ? [new InputWarning(name, null, `${rom.name} runs in the place of its edits to ${edited}`)] : []),
    ...(firmware?.warnings ?? []).map(({ file, line, reason }) => new InputWarning(file, line, reason)),
  ];
  for (const { message } of warnings) console.error(message);
}

/** The same, with what is to be played. */
export async function setUpRun(
  name: string,
  paths: readonly string[],
  options: MachineOptions,
): Promise<CommandSetup & { readonly performance: ChosenPerformance }> {
  const setup = await setUp(name, options);
  const performance = await choosePerformance(setup, readPerformanceFiles(paths));
  printRemarks([performance]);
  return { ...setup, performance };
}

/** A data file is part of several runs, and its warnings are printed once. */
export function printRemarks(performances: readonly ChosenPerformance[]): void {
  const lines = performances.flatMap(({ warnings = [], notice = [] }) =>
    [warnings.map(({ message }) => message), notice].flat(),
  );
  for (const line of new Set(lines)) console.error(line);
}

export function readPerformanceFiles(paths: readonly string[]): UserFile[] {
  return paths.map((path) => readUserFile(path, MAX_PERFORMANCE_FILE_BYTES));
}

/** Undefined while there is no such file. */
export function readMemory(path: string): UserFile | undefined {
  if (path === STANDARD_OUTPUT) throw new InputError('--memory', null, 'it needs a file, to read and then to write');
  // Up to a state's size, so that one is refused for what it is.
  return existsSync(path) ? readUserFile(path, STATE_FILE.maxBytes) : undefined;
}

/** Refuses every output that could not be written, or would overwrite an input. */
export function checkRunOutputs(
  { memory, saveState, loadState, link, rom, drum }: MachineOptions,
  inputs: readonly string[],
  outputs: readonly (string | undefined)[] = [],
): void {
  const read = [...inputs, ...parseDrums(drum).map(({ file }) => file), rom, link];
  // Only a state may take the place of the one that was loaded.
  checkOutputs([...read, loadState], [...outputs, memory]);
  checkOutputs(read, [...outputs, memory, saveState]);
}

function readUserFile(path: string, maxBytes: number): UserFile {
  return { name: path, bytes: readInput(path, maxBytes) };
}

function linkName(typed: string): string {
  return existsSync(typed) ? typed : '--link';
}

/** Only the text after `#` is read: nothing is fetched. */
async function readLink(typed: string, instrument: string): Promise<Setup['link']> {
  const { splitLink } = await import('../emulator/formats/storage/link.ts');
  const isFile = existsSync(typed);
  const name = linkName(typed);
  const found = splitLink(isFile ? decodeText(readInput(typed, MAX_LINK_FILE_BYTES), typed) : typed);
  if (found !== undefined) return { name, packed: found.packed };
  const advice = isFile ? '' : '. In a shell, put it in quotes';
  throw new InputError(name, null, `this is not a link, which has #${instrument}&link= in it${advice}`);
}

async function readDrums(typed: readonly string[]): Promise<RomPatch> {
  const [{ MAX_WAV_FILE_BYTES }, { sampleWav }, { OwnSounds }] = await Promise.all([
    import('../emulator/formats/wav/reader.ts'),
    import('../roms/drums/sampler.ts'),
    import('../roms/drums/own-sounds.ts'),
  ]);
  return new OwnSounds(
    parseDrums(typed).map(({ code, file }) => ({
      code,
      file,
      wave: sampleWav(readInput(file, MAX_WAV_FILE_BYTES), file),
    })),
  );
}

function parseDrums(typed: readonly string[] = []): { code: number; file: string }[] {
  return typed.map((text) => {
    const [, name, file] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
    if (file === undefined)
      throw new InputError('--drum', null, `${quote(text)} is not SOUND=FILE, as in snare=mine.wav`);
    const sound = findSound(name);
    if (sound === undefined) throw new InputError('--drum', null, noSuchSound(name));
    return { code: instrumentCode(sound), file };
  });
}
