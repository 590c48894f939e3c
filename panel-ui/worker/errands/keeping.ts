/** Memory, states, data files and links, into and out of the player's machine. */
import type { Blocks } from '../../../emulator/board/battery.ts';
import { withDefaults } from '../../../emulator/chips/option-switches.ts';
import { fromBase64Url, toBase64Url } from '../../../emulator/formats/base64url.ts';
import { InputError } from '../../../emulator/formats/input-error.ts';
import { readLink, writeLink } from '../../../emulator/formats/link.ts';
import { readMemoryFile, writeMemoryFile } from '../../../emulator/formats/memory-file.ts';
import { STATE_FILE } from '../../../emulator/formats/sealed-kinds.ts';
import { loadStateFile, saveStateFile } from '../../../firmware/common/keeping.ts';
import { probeOf } from '../../../firmware/common/live-view.ts';
import type { Operator } from '../operator.ts';
import type { Inheritance, Reply } from '../protocol.ts';
import { readUserFile } from '../user-file.ts';

const STORED = 'The memory that this browser kept';

/** A memory file, as the text that the browser's storage takes. */
export function packMemory({ stage }: Operator, blocks: Blocks): string {
  return toBase64Url(writeMemoryFile(stage.original.instrument.wiring.name, blocks));
}

/** A machine that cannot have its inheritance starts as a new one. */
export function inherit(operator: Operator, inheritance: Inheritance): Reply {
  try {
    if ('link' in inheritance) return followLink(operator, inheritance.link);
    loadMemory(operator, fromBase64Url(inheritance.memory), STORED);
    return { type: 'inherited' };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { type: 'inherited', refusal: error.message };
  }
}

function followLink(operator: Operator, packed: string): Reply {
  const { wiring, battery } = operator.stage.original.instrument;
  const { settings, blocks, knobs, edits, breakpoints } = readLink(packed, 'The link', wiring, battery.layout);
  operator.stage.restart(settings, { blocks, knobs });
  operator.shelve(breakpoints);
  return { type: 'inherited', edits, breakpoints: breakpoints.length };
}

function loadMemory({ stage }: Operator, bytes: Uint8Array, file: string): void {
  const { wiring, battery } = stage.original.instrument;
  const blocks = readMemoryFile(bytes, file, wiring.name, battery.layout);
  stage.restart(undefined, { blocks, knobs: { ...stage.belongings.knobs, ...battery.selection } });
}

export const keepingErrands = {
  'pack-memory': (operator: Operator): string => packMemory(operator, operator.stage.belongings.blocks),
  'open-stored-memory': (operator: Operator, memory: string): void =>
    loadMemory(operator, fromBase64Url(memory), STORED),
  // Up to a state's size, so that one is refused for what it is.
  'open-memory': async (operator: Operator, file: File): Promise<void> =>
    loadMemory(operator, await readUserFile(file, STATE_FILE.maxBytes), file.name),
  'new-memory': ({ stage }: Operator): void => stage.restart(undefined, { ...stage.belongings, blocks: {} }),

  'save-state': ({ debug }: Operator): Uint8Array<ArrayBuffer> => saveStateFile(debug.machine),
  /** Tells whether its ROM is the one that the workbench has the source of. */
  async 'open-state'({ stage }: Operator, file: File): Promise<boolean> {
    const { instrument, roms } = stage.original;
    const machine = loadStateFile(instrument.wiring.name, await readUserFile(file, STATE_FILE.maxBytes), file.name);
    stage.resume(machine);
    return (stage.fittings.firmware ?? roms).program.every((byte, address) => byte === machine.board.memory[address]);
  },

  'write-data'({ stage }: Operator, extension: string): string {
    const kind = stage.original.instrument.dataFiles?.find(({ extensions }) => extensions.includes(extension));
    if (kind?.write === undefined) throw new RangeError(`this instrument writes no ${extension} file`);
    return kind.write(probeOf(stage.player.machine), stage.dataTitle);
  },

  'make-link'({ stage, breakpoints }: Operator): string {
    const { instrument, sources } = stage.original;
    const running = Object.entries(stage.fittings.firmware?.sources.files ?? {});
    return writeLink(instrument.wiring, {
      ...stage.belongings,
      settings: withDefaults(instrument.wiring.options, stage.player.settings),
      edits: Object.fromEntries(running.filter(([file, text]) => text !== sources.files[file])),
      breakpoints,
    });
  },
};
