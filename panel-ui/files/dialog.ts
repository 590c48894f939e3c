/** The one place for everything that goes into or out of the page. */
import { create } from '../page/dom.ts';
import { linkSection } from './link-section.ts';
import { memorySection } from './memory-section.ts';
import { drumSection, romSection } from './own-rom-sections.ts';
import { playSection } from './play-section.ts';
import { recordSection } from './record-section.ts';
import type { FilesHost, Section, Site } from './section.ts';
import { stateSection } from './state-section.ts';
import './files.css';

const SECTIONS: readonly Section[] = [
  // In the order shown.
  playSection,
  recordSection,
  linkSection,
  memorySection,
  stateSection,
  drumSection,
  romSection,
];

/** Returns the function that opens it. */
export function mountFilesDialog(site: Site): () => void {
  const dialog = create('dialog', { id: 'files', ariaLabel: 'Files' });
  const closer = create('button', { type: 'button' }, 'Close');
  const outcome = create('p', { id: 'files-outcome', role: 'status' });
  const openListeners: (() => void)[] = [];

  const say = (text: string, isFault = false): void => {
    outcome.textContent = text;
    outcome.classList.toggle('faulty', isFault);
  };
  const host: FilesHost = {
    ...site,
    async attempt(work): Promise<void> {
      say('');
      try {
        const text = await work();
        if (text !== undefined) say(text);
      } catch (error) {
        say(error instanceof Error ? error.message : String(error), true);
      }
    },
    close: () => dialog.close(),
    onOpen: (listener) => openListeners.push(listener),
  };

  // The page's own line for problems is behind the dialog.
  site.machine.on('problem', ({ message }) => say(message, true));
  closer.addEventListener('click', host.close);
  // Its children fill it, so only a click on the backdrop has the dialog for its target.
  dialog.addEventListener('click', ({ target }) => target === dialog && dialog.close());
  // The keys must not play the panel behind it.
  dialog.addEventListener('keydown', (event) => event.stopPropagation());
  dialog.append(
    create('div', { className: 'heading' }, create('h2', {}, 'Files'), closer),
    create('div', { className: 'sections' }, ...SECTIONS.flatMap((make) => make(host) ?? [])),
    outcome,
  );
  document.body.append(dialog);

  return () => {
    say('');
    for (const listener of openListeners) listener();
    if (!dialog.open) dialog.showModal();
  };
}
