import { createRef } from 'preact';
import { withStyles } from '../ui/page.tsx';
import { Store } from '../ui/store.ts';
import type { MountedWorkbench, WorkbenchOptions } from './mount.tsx';

/** Opens and closes the workbench. This is the only part of it that is fetched before it is wanted. */
export class WorkbenchLoader {
  readonly container = createRef<HTMLDivElement>();
  readonly isOpen = new Store(false);
  private loading: Promise<MountedWorkbench> | undefined;

  constructor(private readonly options: WorkbenchOptions) {}

  /** Leaves it open or closed as it was. */
  load(): Promise<MountedWorkbench> {
    this.loading ??= withStyles(import('./mount.tsx'))
      .then(({ mountWorkbench }) => mountWorkbench(this.container.current as HTMLElement, this.options))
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
  }
}
