import type { Host, Workbench } from '../workbench/mount.tsx';
import { byId, onClick, setText } from './dom.ts';
import { loadLateStyles } from './late-styles.ts';
import { messageOf, showProblem } from './problems.ts';

export interface WorkbenchSwitch {
  /** Fetches the workbench if need be, and leaves it open or closed as it was. */
  load(): Promise<Workbench>;
  setOpen(isOpen: boolean): Promise<void>;
}

async function fetchWorkbench(host: Host): Promise<Workbench> {
  const [{ mountWorkbench }] = await Promise.all([import('../workbench/mount.tsx'), loadLateStyles()]);
  return mountWorkbench(byId('workbench'), host);
}

/** The button that opens and closes the workbench. None of it is fetched before it is first wanted. */
export function mountWorkbenchSwitch(host: Host): WorkbenchSwitch {
  const button = byId<HTMLButtonElement>('workbench-switch');
  let loading: Promise<Workbench> | undefined;
  let isOpen = false;

  const load = (): Promise<Workbench> => {
    loading ??= fetchWorkbench(host).catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
    return loading;
  };
  const setOpen = async (open: boolean): Promise<void> => {
    if (open === isOpen) return;
    const workbench = await load();
    isOpen = open;
    byId('workbench').hidden = !isOpen;
    document.body.classList.toggle('has-workbench', isOpen);
    button.textContent = isOpen ? 'Close the workbench' : 'Open the workbench';
    button.ariaExpanded = String(isOpen);
    workbench.setOpen(isOpen);
  };

  onClick(button, async () => {
    if (button.ariaBusy === 'true') return;
    button.ariaBusy = 'true';
    await setOpen(!isOpen).catch((error: unknown) =>
      showProblem(`The workbench cannot be opened (${messageOf(error)}). Reload the page.`),
    );
    button.ariaBusy = 'false';
    // In a narrow window the panes are under the panel, out of sight.
    if (isOpen) byId('workbench').firstElementChild?.scrollIntoView({ block: 'nearest' });
  });
  host.machine.on('snapshot', ({ snapshot: { status } }) => {
    byId('edited').toggleAttribute('hidden', !status.isEdited && status.ownRom === null);
    setText(byId('edited'), `${status.ownRom ?? 'Edited firmware'} is running`);
  });
  return { load, setOpen };
}
