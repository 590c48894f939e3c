import { withDefaults } from '../chips/option-switches.ts';
import { shortPath } from '../debug/symbols/source-paths.ts';
import { packKnobs } from '../formats/storage/knobs.ts';
import { type SharedBreakpoint, writeLink } from '../formats/storage/link.ts';
import { writeMemoryFile } from '../formats/storage/memory-file.ts';
import { writeStateFile } from '../formats/storage/state-file.ts';
import type { KnobPositions } from './battery.ts';
import type { MachineConfig } from './boot.ts';
import type { Session } from './session.ts';

/** @param knobs Those that it is to be played with, which hold its tempo and metre. */
export function saveMemory(
  { instrument: { wiring }, blocks }: Session,
  knobs?: KnobPositions,
): Uint8Array<ArrayBuffer> {
  return writeMemoryFile(wiring.name, blocks, knobs && packKnobs(wiring, knobs));
}

/**
 * The whole machine, with its ROMs and the rest of what it plays.
 * @param name What an error calls the file.
 */
export function saveState(session: Session, name: string, heardUntil?: number): Uint8Array<ArrayBuffer> {
  return writeStateFile(session.capture(heardUntil), name);
}

/** The fragment of a URL, with its `#`. Of edited firmware it holds only the files that differ. */
export async function saveLink(config: MachineConfig, breakpoints: readonly SharedBreakpoint[]): Promise<string> {
  const { instrument, firmware, settings = {}, blocks = {}, knobs = {}, selected } = config;
  const built = firmware ? (await instrument.loadSources()).files : {};
  const edits = Object.entries(firmware?.sources.files ?? {}).filter(([file, text]) => text !== built[file]);
  return writeLink(instrument.wiring, {
    blocks,
    knobs,
    selected,
    settings: withDefaults(instrument.wiring.options, settings),
    edits: Object.fromEntries(edits.map(([file, text]) => [shortPath(file), text])),
    breakpoints,
  });
}
