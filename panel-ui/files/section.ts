/** What the sections of the Files dialog are given, and the parts that they are made of. */

import type { MachineClient } from '../client/machine-client.ts';
import type { PanelInstrument } from '../instruments/common/instrument.ts';
import { create, download } from '../page/dom.ts';
import type { Autosave } from '../storage/autosave.ts';

export interface Site {
  readonly instrument: PanelInstrument;
  readonly machine: MachineClient;
  readonly autosave: Autosave;
}

/** The text that it gives, or the error that it throws, is shown in the dialog. */
export type Work = () => string | undefined | Promise<string | undefined>;

export interface FilesHost extends Site {
  attempt(work: Work): Promise<void>;
  close(): void;
  onOpen(listener: () => void): void;
}

/** Undefined where the instrument has no use for it. */
export type Section = (host: FilesHost) => HTMLElement | undefined;

export function section(title: string, about: string | HTMLElement, ...buttons: HTMLElement[]): HTMLElement {
  return create(
    'section',
    { ariaLabel: title },
    create('h3', {}, title),
    typeof about === 'string' ? create('p', {}, about) : about,
    create('div', { className: 'buttons' }, ...buttons),
  );
}

export function button(host: FilesHost, label: string, work: Work): HTMLButtonElement {
  const element = create('button', { type: 'button' }, label);
  element.addEventListener('click', async () => {
    if (element.ariaBusy === 'true') return;
    element.ariaBusy = 'true';
    await host.attempt(work);
    element.ariaBusy = 'false';
  });
  return element;
}

/** Saves what `make` gives under this name. */
export function saveButton(
  host: FilesHost,
  label: string,
  name: string,
  make: () => Promise<BlobPart>,
): HTMLButtonElement {
  return button(host, label, async () => {
    download(new File([await make()], name));
    return `Saved as ${name}.`;
  });
}

/** @param accept The extensions that the browser offers first, as `.wav,.wave`. */
export function fileButton(
  host: FilesHost,
  label: string,
  accept: string,
  work: (file: File) => ReturnType<Work>,
): HTMLButtonElement {
  const picker = create('input', { type: 'file', accept });
  picker.addEventListener('change', () => {
    const [file] = picker.files ?? [];
    // So that the same file can be chosen again.
    picker.value = '';
    if (file) host.attempt(() => work(file));
  });
  return button(host, label, () => void picker.click());
}
