import { MAX_IMAGE_FILE_BYTES } from '../../../emulator/formats/rom/image.ts';
import { STATE_FILE } from '../../../emulator/formats/storage/kinds.ts';
import { MAX_WAV_FILE_BYTES } from '../../../emulator/formats/wav/reader.ts';
import { memoryReader } from '../../../emulator/runtime/data-file.ts';
import { saveLink, saveMemory, saveState } from '../../../emulator/runtime/save.ts';
import { isSameProgram, loadSetup, type Setup } from '../../../emulator/runtime/setup.ts';
import { OwnSounds, ownSoundsIn, secondsOf } from '../../../roms/drums/own-sounds.ts';
import { sampleWav } from '../../../roms/drums/sampler.ts';
import type { Controller } from '../controller.ts';
import { removeStoredDrums, storeDrum } from '../stored-drums.ts';
import { readUserFile } from '../user-file.ts';

/** Restarts the player's machine with what these files hold. A memory is also selected, so that it can be heard. */
async function restartWith({ host }: Controller, setup: Setup): Promise<void> {
  const loaded = await loadSetup(host.player.instrument, setup);
  const { instrument, origin, state } = loaded;
  host.restart({
    ...loaded,
    ...(origin && {
      knobs: { ...host.knobsWith(loaded.blocks ?? {}), ...origin.selection },
      selected: instrument.battery.selector?.memory,
    }),
    // So that the drums of a save state outlast the next restart.
    ...(state &&
      !instrument.isDrumless && { patch: ownSoundsIn(state.roms.waves, instrument.roms.waves) ?? host.config.patch }),
  });
}

export const storageRequests = {
  'save-memory': ({ host }: Controller): Uint8Array<ArrayBuffer> => saveMemory(host.player, host.controls.knobs),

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

  /** Gives the seconds that the sound lasts in the wave ROM, and whether the browser has stored it. */
  async 'open-drum'(
    { host }: Controller,
    { code, file, stores }: { code: number; file: File; stores?: boolean },
  ): Promise<{ seconds: number; isStored: boolean }> {
    const sound = {
      code,
      file: file.name,
      wave: sampleWav((await readUserFile(file, MAX_WAV_FILE_BYTES)).bytes, file.name),
    };
    const { patch, instrument } = host.config;
    const others = patch instanceof OwnSounds ? patch.sounds.filter((other) => other.code !== code) : [];
    host.restart({ patch: new OwnSounds([...others, sound]) });
    const isStored =
      stores === true &&
      (await storeDrum(instrument.wiring.name, sound).then(
        () => true,
        () => false,
      ));
    return { seconds: secondsOf(sound.wave), isStored };
  },

  async 'drop-drums'({ host }: Controller, stores: boolean): Promise<void> {
    host.restart({ patch: undefined });
    // Where the browser blocks storage, none can have been stored.
    if (stores) await removeStoredDrums(host.player.instrument.wiring.name).catch(() => {});
  },
};
