import { type FilesHost, fileButton, saveButton, section } from './section.ts';

const EXTENSION = '.state';
const OTHER_ROM = " It runs the ROM that it was saved with, until a restart; the workbench shows today's source.";

export function stateSection(host: FilesHost): HTMLElement {
  const { instrument, machine } = host;
  return section(
    'State',
    'The whole machine at one moment, ROMs and all. It goes on from there, here or with --load-state.',
    saveButton(host, 'Save this moment', instrument.wiring.name + EXTENSION, () => machine.api.request('save-state')),
    fileButton(host, 'Load a state…', EXTENSION, async (file) => {
      const isKnownRom = await machine.api.request('open-state', file);
      return `The machine goes on from ${file.name}.${isKnownRom ? '' : OTHER_ROM}`;
    }),
  );
}
