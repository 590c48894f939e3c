/** Reads what a user brings into the configuration of a machine. Each reader is loaded only when it is needed. */
import { InputError } from '../base/input-error.ts';
import { quote } from '../base/wording.ts';
import { MEMORY_MAP } from '../board/address-map.ts';
import type { Settings } from '../chips/option-switches.ts';
import { fullPath } from '../debug/symbols/source-paths.ts';
import type { SharedBreakpoint } from '../formats/storage/link.ts';
import { type KnobPositions, safeKnobsFor } from './battery.ts';
import { type MachineConfig, type RomOverrides, type RomPatch, romsOf } from './boot.ts';
import type { UserFile } from './files.ts';
import { type BuiltInstrument, chartsOf } from './instrument.ts';

const ERASED_ROM = 0xff;

/** `settings` and `rom` outrank a link's, and must agree with a state's. */
export interface Setup {
  readonly settings?: Settings;
  /** A program ROM, raw or Intel HEX. */
  readonly rom?: UserFile;
  readonly patch?: RomPatch;
  readonly memory?: UserFile;
  /** `packed` is what follows `link=`. */
  readonly link?: { readonly name: string; readonly packed: string };
  readonly state?: UserFile;
}

/** A configuration, and what else its files held. */
export interface LoadedSetup<Built extends BuiltInstrument = BuiltInstrument> extends MachineConfig<Built> {
  /** Where `blocks` came from, and the knobs to turn for them to be heard. */
  readonly origin?: { readonly name: string; readonly selection?: KnobPositions };
  readonly breakpoints?: readonly SharedBreakpoint[];
  /** A link's source files, by their paths in today's firmware. */
  readonly edits?: Readonly<Record<string, string>>;
  /** An edit may not fit a later firmware. The built one then runs, with the rest of the link. */
  readonly warning?: string;
  /** What is wrong with the edits, for a front end that refuses them instead. */
  readonly editError?: string;
}

/** Every file is read, or refused with an `InputError`, before anything runs. Only what was given is set. */
export async function loadSetup<Built extends BuiltInstrument>(
  instrument: Built,
  { rom, memory, link, state, ...given }: Setup,
): Promise<LoadedSetup<Built>> {
  let loaded: LoadedSetup<Built> = { instrument, ...given };
  const add = (part: Partial<LoadedSetup<Built>>): void => {
    loaded = { ...loaded, ...part };
  };
  if (rom) add(await loadRom(rom));
  if (memory) add(await loadMemory(instrument, memory));
  if (link && memory) {
    const reason = "it has data of its own; to keep the link's, name a file that does not exist";
    throw new InputError(memory.name, null, reason);
  }
  if (link) add(await loadLink(loaded, link));
  if (state) add(await loadState(loaded, state));
  if ((loaded.rom || loaded.firmware) && instrument.loadWaves) add({ waves: await instrument.loadWaves() });
  // A patch that does not fit is refused here.
  if (loaded.patch) romsOf(loaded);
  return loaded;
}

type SetupPart = Omit<LoadedSetup, 'instrument'>;

async function loadRom({ name, bytes }: UserFile): Promise<RomOverrides> {
  const { readRomImage } = await import('../formats/rom/image.ts');
  return { rom: { name, program: readRomImage(bytes, name, MEMORY_MAP.ROM.size) } };
}

async function loadMemory({ wiring, battery }: BuiltInstrument, { name, bytes }: UserFile): Promise<SetupPart> {
  const { readMemoryFile } = await import('../formats/storage/memory-file.ts');
  const { unpackKnobs } = await import('../formats/storage/knobs.ts');
  const { blocks, knobs: packed } = readMemoryFile(bytes, name, wiring.name, battery.layout);
  const knobs = unpackKnobs(wiring, packed);
  return { blocks, origin: { name, selection: { ...safeKnobsFor(battery, knobs), ...battery.selection } } };
}

async function loadLink(config: MachineConfig, { name, packed }: Required<Setup>['link']): Promise<SetupPart> {
  const { instrument, rom } = config;
  const { readLink } = await import('../formats/storage/link.ts');
  const { edits, settings, ...rest } = readLink(packed, name, instrument.wiring, instrument.battery.layout);
  const isEdited = Object.keys(edits).length > 0;
  return {
    ...rest,
    ...(isEdited && (rom ? { edits } : await assembleEdits(instrument, edits))),
    settings: { ...settings, ...config.settings },
    origin: { name: 'the link' },
  };
}

async function assembleEdits(instrument: BuiltInstrument, texts: Readonly<Record<string, string>>): Promise<SetupPart> {
  const [{ entry, files }, charts, { buildFirmware }] = await Promise.all([
    instrument.loadSources(),
    chartsOf(instrument),
    import('./firmware.ts'),
  ]);
  const edits = Object.fromEntries(Object.entries(texts).map(([path, text]) => [fullPath(path, files), text]));
  const all = new Map(Object.entries({ ...files, ...edits }));
  try {
    const firmware = buildFirmware(entry, (path) => all.get(path), charts, instrument.wiring.options);
    const unused = Object.keys(edits).filter((path) => !Object.hasOwn(firmware.sources.files, path));
    if (unused.length === 0) return { edits, firmware };
    const reason = `edits ${unused.map(quote).join(', ')}, which the firmware does not include`;
    return { edits, firmware, warning: `The link ${reason}. The rest of the link runs.`, editError: `it ${reason}` };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      edits,
      warning: `The link's firmware edits do not assemble, so the built firmware runs: ${error.message}`,
      editError: `its firmware edits do not assemble: ${error.message}`,
    };
  }
}

/** The settings and the ROM that a state was saved with may be given again, but a running machine cannot change them. */
async function loadState(config: MachineConfig, { name, bytes }: UserFile): Promise<SetupPart> {
  const { instrument, settings = {}, rom } = config;
  const { readStateFile } = await import('../formats/storage/state-file.ts');
  const state = readStateFile(bytes, name, instrument.wiring);
  for (const [option, value] of Object.entries(settings)) {
    const saved = state.settings[option] ?? value;
    if (saved === value) continue;
    throw new InputError(name, null, `it was saved with ${option} set to ${quote(saved)}, which --set cannot change`);
  }
  if (rom && !isSameProgram(rom.program, state.roms.program)) {
    throw new InputError(name, null, `it carries its ROM, which is not ${rom.name}`);
  }
  const { script: actions, scriptEnd: end } = state;
  const isPlaying = actions.length > 0 || end > state.state.t;
  return { state, performance: isPlaying ? { name, actions, end, stopsAtEnd: true, settings: {} } : undefined };
}

export function isSameProgram(one: Uint8Array, other: Uint8Array): boolean {
  const [longer, shorter] = [one, other].sort((a, b) => b.length - a.length);
  return longer.every((byte, address) => byte === (shorter[address] ?? ERASED_ROM));
}
