import { loadExamples } from '../../roms/rom-files.ts';
import type { MachineClient } from '../client/machine-client.ts';
import type { EditorOffer } from '../instruments/common/editors.ts';
import { readRomFile } from '../read-rom-file.ts';
import { byId, create, onClick } from './dom.ts';
import { loadLateStyles } from './late-styles.ts';
import { showProblem } from './problems.ts';

/** The button that opens and closes an instrument's editor. None of it is fetched before the first click. */
export function mountEditorSwitch({ label, load }: EditorOffer, instrument: string, machine: MachineClient): void {
  const button = create('button', { id: 'editor-switch', type: 'button', ariaExpanded: 'false' }, label);
  const container = create('section', { id: 'editor', hidden: true, tabIndex: -1 });
  button.setAttribute('aria-controls', container.id);
  byId('panel').after(button, container);

  const fill = async (): Promise<void> => {
    const [editor] = await Promise.all([load(), loadLateStyles()]);
    if ('columns' in editor) return (await import('../editor/mount.ts')).mountEditor(container, editor, machine);
    const [{ mountTextEditor }, examples] = await Promise.all([
      import('../editor/mount-text.ts'),
      loadExamples(instrument, readRomFile),
    ]);
    mountTextEditor(container, editor, examples, machine);
  };

  onClick(button, async () => {
    if (button.ariaBusy === 'true') return;
    button.ariaBusy = 'true';
    try {
      if (container.childElementCount === 0) await fill();
      container.hidden = !container.hidden;
    } catch (error) {
      showProblem(`The editor cannot be opened (${error instanceof Error ? error.message : error}). Reload the page.`);
    }
    button.ariaBusy = 'false';
    button.textContent = container.hidden ? label : 'Close the editor';
    button.ariaExpanded = String(!container.hidden);
    if (!container.hidden) container.focus();
  });
}
