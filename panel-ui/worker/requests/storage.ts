/** Memory, states, data files and links, into and out of the player's machine. */

import { InputError } from '../../../emulator/base/input-error.ts';
import type { Blocks } from '../../../emulator/board/battery.ts';
import { withDefaults } from '../../../emulator/chips/option-switches.ts';
import { fromBase64Url, toBase64Url } from '../../../emulator/formats/storage/base64url.ts';
import { STATE_FILE } from '../../../emulator/formats/storage/kinds.ts';
import { readLink, writeLink } from '../../../emulator/formats/storage/link.ts';
import { readMemoryFile, writeMemoryFile } from '../../../emulator/formats/storage/memory-file.ts';
import { memoryReader } from '../../../emulator/runtime/data-file.ts';
import { loadStateFile, saveStateFile } from '../../../emulator/runtime/keeping.ts';
import type { Controller } from '../controller.ts';
import type { Inheritance, Reply } from '../protocol.ts';
import { readUserFile } from '../user-file.ts';

const STORED = 'The memory that this browser kept';

/** A memory file, as the text that the browser's storage takes. */
export function packMemory({ host }: Controller, blocks: Blocks): string {
  return toBase64Url(writeMemoryFile(host.original.instrument.wiring.name, blocks));
}

/** A machine that cannot have its inheritance starts as a new one. */
export function inherit(controller: Controller, inheritance: Inheritance): Reply {
  try {
    if ('link' in inheritance) return followLink(controller, inheritance.link);
    loadMemory(controller, fromBase64Url(inheritance.memory), STORED);
    return { type: 'inherited' };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { type: 'inherited', refusal: error.message };
  }
}

function followLink(controller: Controller, packed: string): Reply {
  const { wiring, battery } = controller.host.original.instrument;
  const { settings, blocks, knobs, edits, breakpoints } = readLink(packed, 'The link', wiring, battery.layout);
  controller.host.restart(settings, { blocks, knobs });
  controller.shelve(breakpoints);
  return { type: 'inherited', edits, breakpoints: breakpoints.length };
}

function loadMemory({ host }: Controller, bytes: Uint8Array, file: string): void {
  const { wiring, battery } = host.original.instrument;
  const blocks = readMemoryFile(bytes, file, wiring.name, battery.layout);
  host.restart(undefined, { blocks, knobs: { ...host.belongings.knobs, ...battery.selection } });
}

export const storageRequests = {
  'pack-memory': (controller: Controller): string => packMemory(controller, controller.host.belongings.blocks),
  'open-stored-memory': (controller: Controller, memory: string): void =>
    loadMemory(controller, fromBase64Url(memory), STORED),
  // Up to a state's size, so that one is refused for what it is.
  'open-memory': async (controller: Controller, file: File): Promise<void> =>
    loadMemory(controller, await readUserFile(file, STATE_FILE.maxBytes), file.name),
  'new-memory': ({ host }: Controller): void => host.restart(undefined, { ...host.belongings, blocks: {} }),

  'save-state': ({ debug }: Controller): Uint8Array<ArrayBuffer> => saveStateFile(debug.machine),
  /** Tells whether its ROM is the one that the workbench has the source of. */
  async 'open-state'({ host }: Controller, file: File): Promise<boolean> {
    const { instrument, roms } = host.original;
    const machine = loadStateFile(instrument.wiring, await readUserFile(file, STATE_FILE.maxBytes), file.name);
    host.resume(machine);
    return (host.fittings.firmware ?? roms).program.every((byte, address) => byte === machine.board.memory[address]);
  },

  'write-data'({ host }: Controller, extension: string): string {
    const kind = host.original.instrument.dataFiles?.find(({ extensions }) => extensions.includes(extension));
    if (kind?.write === undefined) throw new RangeError(`this instrument writes no ${extension} file`);
    return kind.write(memoryReader(host.player.machine), host.dataTitle);
  },

  'make-link'({ host, breakpoints }: Controller): string {
    const { instrument, sources } = host.original;
    const running = Object.entries(host.fittings.firmware?.sources.files ?? {});
    return writeLink(instrument.wiring, {
      ...host.belongings,
      settings: withDefaults(instrument.wiring.options, host.player.settings),
      edits: Object.fromEntries(running.filter(([file, text]) => text !== sources.files[file])),
      breakpoints,
    });
  },
};
