/** Where a machine's memory, its whole state and a link to it are saved. setup.ts reads them back. */
import type { Blocks } from '../board/battery.ts';
import { withDefaults } from '../chips/option-switches.ts';
import { shortPath } from '../debug/symbols/source-paths.ts';
import { type SharedBreakpoint, writeLink } from '../formats/storage/link.ts';
import { writeMemoryFile } from '../formats/storage/memory-file.ts';
import { writeStateFile } from '../formats/storage/state-file.ts';
import type { MachineConfig } from './boot.ts';
import type { Session } from './session.ts';

export function saveMemory(session: Session, blocks: Blocks = session.blocks): Uint8Array<ArrayBuffer> {
  return writeMemoryFile(session.instrument.wiring.name, blocks);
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
  const { instrument, firmware, settings = {}, blocks = {}, knobs = {} } = config;
  const built = firmware ? (await instrument.loadSources()).files : {};
  const edits = Object.entries(firmware?.sources.files ?? {}).filter(([file, text]) => text !== built[file]);
  return writeLink(instrument.wiring, {
    blocks,
    knobs,
    settings: withDefaults(instrument.wiring.options, settings),
    edits: Object.fromEntries(edits.map(([file, text]) => [shortPath(file), text])),
    breakpoints,
  });
}
