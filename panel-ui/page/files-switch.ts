import type { Site } from '../files/section.ts';
import { byId, onClick, setText } from './dom.ts';
import { minutesAndSeconds } from './file-player.ts';
import { loadLateStyles } from './late-styles.ts';
import { showProblem } from './problems.ts';

/** The buttons that open the Files dialog and end a recording. None of the dialog is fetched before it is wanted. */
export function mountFilesSwitch(site: Site): void {
  const button = byId('files-switch');
  let open: (() => void) | undefined;

  const show = async (): Promise<void> => {
    if (button.ariaBusy === 'true') return;
    button.ariaBusy = 'true';
    try {
      const [{ mountFilesDialog }] = await Promise.all([import('../files/dialog.ts'), loadLateStyles()]);
      open ??= mountFilesDialog(site);
      open();
    } catch (error) {
      showProblem(`Files cannot be opened (${error instanceof Error ? error.message : error}). Reload the page.`);
    }
    button.ariaBusy = 'false';
  };
  onClick(button, show);

  onClick(byId('recording'), () => site.machine.api.request('stop-recording'));
  site.machine.on('recorded', show);
  site.machine.on('snapshot', ({ snapshot: { recording } }) => {
    byId('recording').toggleAttribute('hidden', recording === undefined);
    setText(byId('recorded-time'), minutesAndSeconds(recording ?? 0));
  });
}
