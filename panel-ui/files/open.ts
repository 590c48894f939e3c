/** Opens each kind of file, for the dialog's buttons and for a drop alike. Each gives what to tell the user. */
import { hasMark } from '../../emulator/formats/file-kind.ts';
import { MEMORY_FILE, STATE_FILE } from '../../emulator/formats/storage/kinds.ts';
import { type DrumName, findSound, instrumentCode, SOUND_NAMES, SOUNDS } from '../../roms/drums/names.ts';
import type { MachineClient } from '../client/machine-client.ts';
import type { PanelInstrument } from '../instruments/common/instrument.ts';
import type { Autosave } from '../storage/autosave.ts';
import { clearNotice } from '../ui/page.tsx';
import { Store } from '../ui/store.ts';

export interface FileTarget {
  readonly instrument: PanelInstrument;
  readonly machine: MachineClient;
  readonly autosave: Autosave;
}

export const ROM_EXTENSIONS = ['.bin', '.rom', '.hex', '.ihx'];
export const RESTARTED = 'The machine has restarted, with its memory and knobs.';

/** The sound that a WAV file replaces. */
export const chosenDrum = new Store<DrumName>(SOUNDS[0]);

/** It goes by the contents, or failing that by the name. A file to play gives nothing to tell. */
export async function openAnyFile(target: FileTarget, file: File): Promise<string | undefined> {
  // It is about the memory as it was, and beside a refusal it would look like a success.
  clearNotice();
  const start = new Uint8Array(
    await file
      .slice(0, 12)
      .arrayBuffer()
      .catch(() => new ArrayBuffer(0)),
  );
  const isNamed = (...extensions: string[]): boolean =>
    extensions.some((each) => file.name.toLowerCase().endsWith(each));
  if (hasMark(start, 0, MEMORY_FILE.signature)) return openMemory(target, file);
  if (hasMark(start, 0, STATE_FILE.signature) || isNamed('.state')) return openState(target, file);
  if (isNamed('.memory')) return openMemory(target, file);
  if (hasMark(start, 8, 'WAVE') || isNamed('.wav', '.wave')) {
    if (target.instrument.isDrumless)
      throw new Error(`${file.name}: this instrument has no drums for a WAV file to replace`);
    const stem = file.name.replace(/\.\w+$/, '');
    return openDrum(target, file, (/[a-z]/i.test(stem) ? findSound(stem) : undefined) ?? chosenDrum.value);
  }
  if (isNamed(...ROM_EXTENSIONS) && !hasMark(start, 0, 'MThd')) return openRom(target, file);
  const outcome = await target.machine.api.openFile(file);
  if (outcome === 'playing') return undefined;
  return `Loaded ${file.name}. ${outcome === 'loaded' ? 'Undo brings the old memory back.' : 'The memory held it already.'}`;
}

export async function openMemory({ machine, instrument }: FileTarget, file: File): Promise<string> {
  await machine.api.request('open-memory', file);
  return `Imported ${file.name}. ${instrument.battery.recall}`;
}

export async function openState({ machine }: FileTarget, file: File): Promise<string> {
  const otherRom =
    ' It runs the ROM that it was saved with until a restart, but the workbench shows the current source.';
  return `Loaded the state in ${file.name}.${(await machine.api.request('open-state', file)) ? '' : otherRom}`;
}

export async function openDrum({ machine, autosave }: FileTarget, file: File, sound: DrumName): Promise<string> {
  const code = instrumentCode(sound);
  const { seconds, isStored } = await machine.api.request('open-drum', { code, file, stores: !autosave.isTemporary });
  const lasts = isStored ? '' : ' The browser has not stored it, so it lasts until you leave the page.';
  return `Sound ${code} · ${SOUND_NAMES[sound]} is now ${file.name}, which lasts ${seconds.toFixed(2)} s. ${RESTARTED}${lasts}`;
}

export async function openRom({ machine }: FileTarget, file: File): Promise<string> {
  await machine.api.request('open-rom', file);
  return `${file.name} is running. ${RESTARTED} If the panel stays blank, choose Files → Remove the ROM.`;
}
