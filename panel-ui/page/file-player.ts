import { alternatives } from '../../emulator/base/wording.ts';
import type { DataFile } from '../../emulator/runtime/data-file.ts';
import type { MachineClient } from '../client/machine-client.ts';
import { byId, onClick, setText } from './dom.ts';
import { clearProblem, showProblem } from './problems.ts';

export function minutesAndSeconds(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;
}

function listenForDrops(onFiles: (files: File[]) => void): void {
  const highlight = (on: boolean): boolean => document.body.classList.toggle('dropping', on);
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') === true;
  addEventListener('dragover', (event) => {
    if (highlight(hasFiles(event))) event.preventDefault();
  });
  // With no element to go to, the drag has left the window.
  addEventListener('dragleave', (event) => highlight(event.relatedTarget !== null && hasFiles(event)));
  addEventListener('drop', (event) => {
    highlight(false);
    if (!hasFiles(event)) return;
    event.preventDefault();
    onFiles([...(event.dataTransfer?.files ?? [])]);
  });
}

/**
 * The demo, opened and dropped files, and the line above the panel: their progress, or else the hint.
 * @param onOpen Is told before a file is opened, since it may replace the memory.
 */
export function mountFilePlayer(machine: MachineClient, dataFiles: readonly DataFile[], onOpen: () => void): void {
  const own = dataFiles.map(({ name, extensions }) => `a ${extensions[0]} ${name}`);
  const kinds = alternatives(['a MIDI file', 'a .play scenario', ...own]);
  document.body.dataset.fileKinds = kinds;

  const playFirst = (files: File[]): void => {
    if (files.length === 0) return;
    onOpen();
    clearProblem();
    machine.api.playFile(files[0]);
    if (files.length > 1) showProblem(`One file plays at a time, so only ${files[0].name} was opened.`);
  };
  const picker = byId<HTMLInputElement>('file');
  picker.addEventListener('change', () => {
    playFirst([...(picker.files ?? [])]);
    // So that the same file can be chosen again.
    picker.value = '';
  });
  listenForDrops(playFirst);
  onClick(byId('demo'), () => {
    clearProblem();
    machine.api.playDemo();
  });
  onClick(byId('stop'), () => machine.api.stopPlaying());

  machine.on('snapshot', ({ snapshot: { playing, hint } }) => {
    byId('playing').toggleAttribute('hidden', playing === undefined);
    byId('hint').toggleAttribute('hidden', playing !== undefined);
    if (hint && !playing) setText(byId('hint'), hint.text);
    if (!playing) return;
    setText(byId('playing-name'), playing.name);
    setText(byId('playing-time'), `${minutesAndSeconds(playing.seconds)} / ${minutesAndSeconds(playing.length)}`);
    byId<HTMLProgressElement>('progress').value = playing.length > 0 ? playing.seconds / playing.length : 1;
  });
}
