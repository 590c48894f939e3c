import { fromBase64Url } from '../../emulator/formats/storage/base64url.ts';
import { create } from '../page/dom.ts';
import { isSuperseded, type Slot } from '../storage/memory-slots.ts';
import { describeStorageFailure } from '../storage/storage-failure.ts';
import { button, type FilesHost, fileButton, saveButton, section } from './section.ts';

const EXTENSION = '.memory';

export function memorySection(host: FilesHost): HTMLElement {
  const { instrument, machine, autosave } = host;
  const { about, recall } = instrument.battery;
  const { name } = instrument.wiring;
  const fate = autosave.isTemporary
    ? 'This is a visit, so the browser keeps it only if you ask.'
    : 'The browser keeps it as you play, and whatever is replaced is listed here.';
  const dataButtons = (instrument.dataFiles ?? [])
    .filter(({ write }) => write)
    .map(({ name: kind, extensions: [extension] }) =>
      saveButton(host, `Save the ${kind} as ${extension}`, name + extension, () =>
        machine.api.request('write-data', extension),
      ),
    );
  const keep = button(host, 'Keep it in this browser', async () => {
    autosave.keep(await machine.api.request('pack-memory'));
    return 'It is kept beside your own, and a new tab opens it.';
  });
  const element = section(
    'Memory',
    `The battery holds ${about}. ${fate}`,
    ...(autosave.isTemporary ? [keep] : []),
    saveButton(host, 'Export', name + EXTENSION, async () => fromBase64Url(await machine.api.request('pack-memory'))),
    fileButton(host, 'Import…', EXTENSION, async (file) => {
      await machine.api.request('open-memory', file);
      return `${file.name} is in the memory. ${recall}`;
    }),
    ...dataButtons,
    button(host, 'Start afresh', async () => {
      await machine.api.request('new-memory');
      return 'The memory is as it left the factory.';
    }),
  );
  element.append(storedMemories(host));
  return element;
}

function storedMemories(host: FilesHost): HTMLElement {
  const { instrument, machine, autosave } = host;
  const list = create('ul', { className: 'stored', ariaLabel: 'Other memories in this browser' });

  const row = (slot: Slot, slots: readonly Slot[]): HTMLElement => {
    const when = new Date(slot.savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'medium' });
    const open = button(host, 'Open', async () => {
      await machine.api.request('open-stored-memory', slot.memory);
      return `The memory of ${when} is back. ${instrument.battery.recall}`;
    });
    const remove = button(host, 'Delete', () => {
      if (!confirm(`Delete the memory of ${when} for good?`)) return undefined;
      autosave.slots.remove(slot.id);
      refresh();
      return `The memory of ${when} is deleted.`;
    });
    for (const each of [open, remove]) each.ariaLabel = `${each.textContent} the memory of ${when}`;
    return create('li', {}, `${isSuperseded(slot, slots) ? 'An earlier' : 'Another'} memory, ${when}`, open, remove);
  };
  const refresh = (): void => {
    try {
      const slots = autosave.slots.all;
      list.replaceChildren(...slots.filter(({ id }) => id !== autosave.current?.id).map((slot) => row(slot, slots)));
    } catch (error) {
      list.replaceChildren(create('li', {}, `${describeStorageFailure(error)}, so nothing is kept there.`));
    }
  };
  host.onOpen(refresh);
  machine.on('memory', ({ isForeign }) => isForeign && refresh());
  return list;
}
