import type { Site } from '../files/section.ts';
import { byId, onClick } from './dom.ts';
import { loadLateStyles } from './late-styles.ts';
import { showProblem } from './problems.ts';

/** The button that opens the Files dialog. None of it is fetched before the first click. */
export function mountFilesSwitch(site: Site): void {
  const button = byId('files-switch');
  let open: (() => void) | undefined;

  onClick(button, async () => {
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
  });
}
