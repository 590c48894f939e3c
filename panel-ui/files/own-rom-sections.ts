import { instrumentCode, SOUND_NAMES, SOUNDS } from '../../roms/drums/names.ts';
import { create } from '../page/dom.ts';
import { button, type FilesHost, fileButton, section } from './section.ts';

export function drumSection(host: FilesHost): HTMLElement | undefined {
  const { instrument, machine } = host;
  if (instrument.isDrumless) return undefined;
  const choice = create('select', { ariaLabel: 'The sound to replace' });
  for (const sound of SOUNDS) {
    const code = instrumentCode(sound);
    choice.add(new Option(`${code} · ${SOUND_NAMES[sound]}`, `${code}`));
  }
  return section(
    'Drums',
    'A WAV file of your own takes the place of a sound, until the page is left. A state keeps it; a link does not.',
    choice,
    fileButton(host, 'Load a WAV…', '.wav,.wave', async (file) => {
      const { text, value } = choice.selectedOptions[0];
      const seconds = await machine.api.request('open-drum', { code: Number(value), file });
      return `Sound ${text} is now ${file.name}, which lasts ${seconds.toFixed(2)} s.`;
    }),
    button(host, 'Factory sounds', async () => {
      await machine.api.request('drop-drums');
      return "The sounds are the factory's.";
    }),
  );
}

export function romSection(host: FilesHost): HTMLElement {
  const { machine } = host;
  return section(
    'ROM',
    'A program of your own, as raw bytes or Intel HEX, runs in the place of the firmware and with its symbols.',
    fileButton(host, 'Load a ROM…', '.bin,.rom,.hex,.ihx', async (file) => {
      await machine.api.request('open-rom', file);
      return `${file.name} is running.`;
    }),
    button(host, 'Take it out', async () => {
      await machine.api.request('drop-rom');
      return 'The firmware is running.';
    }),
  );
}
