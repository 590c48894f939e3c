import { MAX_IMAGE_FILE_BYTES } from '../../../emulator/formats/rom/image.ts';
import { toBase64Url } from '../../../emulator/formats/storage/base64url.ts';
import { STATE_FILE } from '../../../emulator/formats/storage/kinds.ts';
import { MAX_WAV_FILE_BYTES } from '../../../emulator/formats/wav/reader.ts';
import { memoryReader } from '../../../emulator/runtime/data-file.ts';
import { saveLink, saveMemory, saveState } from '../../../emulator/runtime/save.ts';
import { isSameProgram, loadSetup, type Setup } from '../../../emulator/runtime/setup.ts';
import { OwnSounds, secondsOf } from '../../../roms/drums/own-sounds.ts';
import { sampleWav } from '../../../roms/drums/sampler.ts';
import type { Controller } from '../controller.ts';
import { readUserFile, storedMemory } from '../user-file.ts';

/** Restarts the player's machine with what these files hold. A memory is also selected, so that it can be heard. */
async function restartWith({ host }: Controller, setup: Setup): Promise<void> {
  const loaded = await loadSetup(host.player.instrument, setup);
  host.restart({ ...loaded, knobs: { ...host.config.knobs, ...loaded.origin?.selection } });
}

export const storageRequests = {
  'pack-memory': ({ host }: Controller): string => toBase64Url(saveMemory(host.player)),

  'open-stored-memory': (controller: Controller, memory: string): Promise<void> =>
    restartWith(controller, { memory: storedMemory(memory) }),

  // Up to a state's size, so that one is refused for what it is.
  'open-memory': async (controller: Controller, file: File): Promise<void> =>
    restartWith(controller, { memory: await readUserFile(file, STATE_FILE.maxBytes) }),

  'new-memory': ({ host }: Controller): void => host.restart({ blocks: {} }),

  'save-state': ({ host }: Controller): Uint8Array<ArrayBuffer> => saveState(host.session, 'The state'),

  /** Tells whether its ROM is the one that the workbench has the source of. */
  async 'open-state'(controller: Controller, file: File): Promise<boolean> {
    await restartWith(controller, { state: await readUserFile(file, STATE_FILE.maxBytes) });
    const { config, instrument, machine } = controller.host.session;
    return isSameProgram((config.firmware ?? instrument.roms).program, machine.roms.program);
  },

  'write-data'({ host }: Controller, extension: string): string {
    const kind = host.player.instrument.dataFiles?.find(({ extensions }) => extensions.includes(extension));
    if (kind?.write === undefined) throw new RangeError(`this instrument writes no ${extension} file`);
    return kind.write(memoryReader(host.player.machine), host.dataTitle);
  },

  'make-link': ({ host, breakpoints }: Controller): Promise<string> => saveLink(host.config, breakpoints),

  'open-rom': async (controller: Controller, file: File): Promise<void> =>
    restartWith(controller, { rom: await readUserFile(file, MAX_IMAGE_FILE_BYTES) }),

  'drop-rom': ({ host }: Controller): void => host.restart({ rom: undefined }),

  /** Gives the seconds that the sound lasts in the wave ROM. */
  async 'open-drum'({ host }: Controller, { code, file }: { code: number; file: File }): Promise<number> {
    const wave = sampleWav((await readUserFile(file, MAX_WAV_FILE_BYTES)).bytes, file.name);
    const { patch } = host.config;
    const others = patch instanceof OwnSounds ? patch.sounds.filter((sound) => sound.code !== code) : [];
    host.restart({ patch: new OwnSounds([...others, { code, file: file.name, wave }]) });
    return secondsOf(wave);
  },

  'drop-drums': ({ host }: Controller): void => host.restart({ patch: undefined }),
};
