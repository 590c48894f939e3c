import { MAX_RECORDING_MINUTES } from '../../emulator/runtime/recorders/performance.ts';
import { create } from '../page/dom.ts';
import { minutesAndSeconds } from '../page/file-player.ts';
import { button, type FilesHost, saveButton, section } from './section.ts';

const ABOUT = `Recording restarts the machine, with its memory and knobs, and takes down all that you do for up to ${MAX_RECORDING_MINUTES} minutes.`;

export function recordSection(host: FilesHost): HTMLElement {
  const { instrument, machine } = host;
  const { name } = instrument.wiring;
  const about = create('p', {}, ABOUT);
  const savers = [
    saveButton(host, 'Save as .play', `${name}.play`, () => machine.api.request('take-as-scenario')),
    saveButton(host, 'Save as WAV', `${name}.wav`, () => machine.api.request('take-as-wav')),
    saveButton(host, 'Save as MIDI', `${name}.mid`, () => machine.api.request('take-as-midi')),
  ];
  host.onOpen(async () => {
    const seconds = await machine.api.request('take-seconds');
    for (const saver of savers) saver.disabled = seconds === undefined;
    if (seconds === undefined) return;
    about.textContent = `Your recording lasts ${minutesAndSeconds(seconds)}. Save it before you record again or leave.`;
  });
  const start = button(host, 'Start recording', async () => {
    await machine.api.request('record');
    return void host.close();
  });
  return section('Record', about, start, ...savers);
}
