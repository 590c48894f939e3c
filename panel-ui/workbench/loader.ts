import { createRef } from 'preact';
import { temporaryStorage } from '../storage/temporary-storage.ts';
import { withStyles } from '../ui/page.tsx';
import { Store } from '../ui/store.ts';
import type { MountedWorkbench, WorkbenchOptions } from './mount.tsx';
import { SavedWorkbench } from './saved-workbench.ts';

/** Opens and closes the workbench. This is the only part of it that is fetched before it is wanted. */
export class WorkbenchLoader {
  readonly container = createRef<HTMLDivElement>();
  readonly isOpen = new Store(false);
  /** Undefined until it has loaded. */
  mounted: MountedWorkbench | undefined;
  private loading: Promise<MountedWorkbench> | undefined;
  private readonly saved: SavedWorkbench;

  constructor(private readonly options: WorkbenchOptions) {
    const temporary = options.isTemporary ? temporaryStorage() : undefined;
    this.saved = new SavedWorkbench(options.instrument.wiring.name, () => temporary ?? sessionStorage);
  }

  /** Brings back what this tab had before a reload. */
  async resume(): Promise<void> {
    const { saved, options } = this;
    const { isOpen, breakpoints, guards } = saved.state;
    if (saved.isStored) await options.machine.api.command({ type: 'set-breakpoints', list: { breakpoints, guards } });
    if (isOpen) await this.setOpen(true);
  }

  /** Leaves it open or closed as it was. */
  load(): Promise<MountedWorkbench> {
    this.loading ??= withStyles(import('./mount.tsx'))
      .then(({ mountWorkbench }) => mountWorkbench(this.container.current as HTMLElement, this.options, this.saved))
      .then((mounted) => {
        this.mounted = mounted;
        return mounted;
      })
      .catch((error: unknown) => {
        this.loading = undefined;
        throw error;
      });
    return this.loading;
  }

  async setOpen(isOpen: boolean): Promise<void> {
    if (isOpen === this.isOpen.value) return;
    (await this.load()).setOpen(isOpen);
    this.isOpen.set(isOpen);
    this.saved.update({ isOpen });
  }
}
