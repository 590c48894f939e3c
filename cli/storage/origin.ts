/** What `--memory`, `--link` and `--load-state` come to. Every file is read, or refused, before anything runs. */
import { existsSync } from 'node:fs';
import { InputError } from '../../emulator/base/input-error.ts';
import { quote } from '../../emulator/base/wording.ts';
import { type Blocks, blockPokes } from '../../emulator/board/battery.ts';
import type { TimedAction } from '../../emulator/board/performance.ts';
import type { SaveState } from '../../emulator/board/save-state.ts';
import type { RomSet } from '../../emulator/board/wiring.ts';
import { toSeconds } from '../../emulator/chips/clock.ts';
import { LONGEST_INSTRUCTION } from '../../emulator/debug/history/searches.ts';
import type { FirmwareSources } from '../../emulator/debug/symbols/source-map.ts';
import { STATE_FILE } from '../../emulator/formats/storage/kinds.ts';
import type { SharedBreakpoint } from '../../emulator/formats/storage/link.ts';
import { readMemoryFile } from '../../emulator/formats/storage/memory-file.ts';
import { readStateFile } from '../../emulator/formats/storage/state-file.ts';
import { knobsFor, knobTurns } from '../../emulator/runtime/battery.ts';
import type { Preview } from '../../emulator/runtime/data-file.ts';
import { readInput, STANDARD_OUTPUT } from '../files.ts';
import type { MachineOptions, SetUp } from '../machine-options.ts';

/** Where a machine comes from, if it is not new from the factory. */
export interface Origin {
  /** What the `--memory` file holds, if there is one yet. */
  readonly stored?: Blocks;
  /** Done at power-on, before anything that a file does. */
  readonly opening?: readonly TimedAction[];
  /** With no file, this plays in the place of the demo, which would record over the data. */
  readonly preview?: Preview & { readonly source: string; readonly turns: readonly TimedAction[] };
  /** Of a firmware that a link has edited. */
  readonly sources?: FirmwareSources;
  readonly breakpoints?: readonly SharedBreakpoint[];
  /** The state to go on from, and the symbols of today's firmware beside it. */
  readonly moment?: SaveState;
  readonly builtSymbols?: RomSet['symbols'];
}

export async function withOrigin(plain: SetUp, options: MachineOptions): Promise<SetUp> {
  const { memory, link, loadState } = options;
  const stored = memory === undefined ? undefined : readMemory(memory, plain);
  if (loadState !== undefined) return fromState({ ...plain, stored }, loadState, options);
  if (memory === undefined || stored === undefined)
    return link === undefined ? plain : (await import('./link-origin.ts')).fromLink(plain, link, options);
  if (link !== undefined) {
    throw new InputError(memory, null, "it has data of its own; to keep the link's, name a file that does not exist");
  }
  const { wiring, battery, roms } = plain;
  const knobs = knobsFor(wiring, battery.selection);
  const preview = { ...battery.preview(stored, knobs), source: memory, turns: knobTurns(battery.selection) };
  return { ...plain, stored, opening: blockPokes(stored, roms.symbols), preview };
}

/** Undefined while there is no such file. */
export function readMemory(path: string, { wiring, battery }: SetUp): Blocks | undefined {
  if (path === STANDARD_OUTPUT) throw new InputError('--memory', null, 'it needs a file, to read and then to write');
  if (!existsSync(path)) return undefined;
  // Up to a state's size, so that one is refused for what it is.
  const bytes = readInput(path, STATE_FILE.maxBytes);
  return readMemoryFile(bytes, path, wiring.name, battery.layout);
}

/** The options that saved a state may be given again. They cannot be changed in a machine that is running. */
function fromState(plain: SetUp, path: string, { rom }: MachineOptions): SetUp {
  const moment = readStateFile(readInput(path, STATE_FILE.maxBytes), path, plain.wiring);
  const refuse = (reason: string): never => {
    throw new InputError(path, null, reason);
  };
  for (const [name, value] of Object.entries(plain.settings)) {
    const saved = moment.settings[name] ?? value;
    if (saved !== value) refuse(`it was saved with ${name} set to ${quote(saved)}, which --set cannot change`);
  }
  if (rom !== undefined && !hasProgram(moment, plain.roms.program)) refuse(`it carries its ROM, which is not ${rom}`);
  const { t } = moment.state;
  if (plain.stopAt !== undefined && plain.stopAt < t - LONGEST_INSTRUCTION) {
    refuse(`it was saved ${toSeconds(t).toFixed(3)} s after power-on, and --seconds counts from power-on too`);
  }
  const { wiring, roms, settings } = moment;
  return { ...plain, wiring, roms, settings, moment, builtSymbols: plain.roms.symbols };
}

function hasProgram({ roms }: SaveState, program: Uint8Array): boolean {
  const [longer, shorter] = [roms.program, program].sort((a, b) => b.length - a.length);
  return longer.every((byte, address) => byte === (shorter[address] ?? 0xff));
}
