import { render } from 'preact';
import { chartsOf } from '../../emulator/runtime/instrument.ts';
import { loadRomSet, loadSources } from '../../roms/rom-files.ts';
import type { MachineClient } from '../client/machine-client.ts';
import type { Faceplate } from '../draw/scene.ts';
import type { PanelInstrument } from '../instruments/common/instrument.ts';
import { readRomFile } from '../read-rom-file.ts';
import { temporaryStorage } from '../storage/temporary-storage.ts';
import { arrangementOf, viewsInFront } from './arrangement.ts';
import type { WorkbenchContext } from './context.ts';
import { ControlBar } from './control/control-bar.tsx';
import { Panes } from './panes.tsx';
import type { SavedWorkbench } from './saved-workbench.ts';
import { WorkbenchStore } from './store.ts';
import { IsShown } from './use-inspection.ts';
import './shared.css';
import './layout.css';

export interface WorkbenchOptions {
  readonly instrument: PanelInstrument;
  readonly machine: MachineClient;
  readonly keyLabel: Faceplate['keyLabel'];
  /** Firmware edits and breakpoints are then not saved in the browser. */
  readonly isTemporary: boolean;
}

export interface MountedWorkbench {
  setOpen(isOpen: boolean): void;
  context(): WorkbenchContext;
  /** From now on it shows one view at a time, with all the tabs in one row. */
  simplify(): void;
}

export async function mountWorkbench(
  container: HTMLElement,
  options: WorkbenchOptions,
  saved: SavedWorkbench,
): Promise<MountedWorkbench> {
  const { instrument, machine, keyLabel, isTemporary } = options;
  const editStorage = isTemporary ? temporaryStorage() : undefined;
  const { name } = instrument.wiring;
  const [charts, roms, sources, { snapshot }] = await Promise.all([
    chartsOf(instrument),
    loadRomSet(name, readRomFile, false),
    loadSources(name, readRomFile),
    machine.next('snapshot'),
  ]);
  let isOpen = false;
  const store = new WorkbenchStore(
    { instrument, charts, roms, sources },
    machine,
    snapshot.status,
    () => isOpen && draw(),
    () => editStorage ?? localStorage,
  );

  store.arrangement = arrangementOf(saved.state.views);

  function draw(): void {
    const workbench = store.context();
    const { isWatched, breakpoints, guards } = workbench.status;
    if (isWatched) saved.update({ breakpoints, guards, views: viewsInFront(store.arrangement) });
    render(
      <IsShown.Provider value={isOpen}>
        <Panes workbench={workbench} arrangement={store.arrangement} arrange={store.arrange} />
        <ControlBar workbench={workbench} message={store.message} keyLabel={keyLabel} />
      </IsShown.Provider>,
      container,
    );
  }

  // The page's messages float above the control bar, whose height depends on how its buttons wrap.
  const barObserver = new ResizeObserver(([{ target }]) =>
    document.body.style.setProperty('--control-bar-height', `${target.clientHeight}px`),
  );

  blurAfterPointerUse(container);
  return {
    context: () => store.context(),
    simplify: () => store.arrange({ ...store.arrangement, alone: 'chart' }),
    setOpen(open): void {
      isOpen = open;
      container.hidden = !isOpen;
      document.body.classList.toggle('has-workbench', isOpen);
      store.context().attempt({ type: 'set-open', isOpen });
      draw();
      barObserver.observe(container.querySelector('.workbench-bar') as Element);
    },
  };
}

/** A button or a list that was worked by pointer gives up the focus, so that the keys go on playing the panel. */
function blurAfterPointerUse(container: HTMLElement): void {
  let isPointing = false;
  container.addEventListener('pointerdown', () => {
    isPointing = true;
  });
  container.addEventListener('keydown', (event) => {
    const { target, key, ctrlKey, metaKey } = event;
    // A list in which the pointer picked what was chosen already reports nothing, so it gives way at the first key.
    const isForPanel = isPointing && target instanceof HTMLSelectElement && key.length === 1 && !ctrlKey && !metaKey;
    if (key !== 'Shift') isPointing = false;
    if (!isForPanel) return;
    event.preventDefault();
    event.stopPropagation();
    target.blur();
    document.body.dispatchEvent(new KeyboardEvent('keydown', event));
  });
  const blurring = (selector: string) => (): void => {
    const focused = document.activeElement;
    if (isPointing && focused instanceof HTMLElement && focused.matches(selector)) focused.blur();
  };
  container.addEventListener('click', blurring('button, summary, [type=checkbox], [type=radio], [type=range]'));
  container.addEventListener('change', blurring('select, [type=checkbox], [type=radio], [type=range]'));
}
