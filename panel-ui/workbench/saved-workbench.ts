/** What a reload brings back. docs/reference/storage-formats.md gives the format. */

import * as v from 'valibot';
import { DEFAULT_BREAKPOINTS } from '../../emulator/debug/breakpoint-list.ts';
import { BREAKPOINTS } from '../../emulator/formats/storage/link.ts';

const StoredWorkbench = v.object({
  version: v.literal(1),
  isOpen: v.boolean(),
  /** The ids of the views in front. */
  views: v.array(v.string()),
  breakpoints: BREAKPOINTS,
  guards: v.array(v.picklist(DEFAULT_BREAKPOINTS.guards)),
});

type WorkbenchState = Omit<v.InferOutput<typeof StoredWorkbench>, 'version'>;

/** One instrument's workbench in one tab. */
export class SavedWorkbench {
  state: WorkbenchState = { isOpen: false, views: [], breakpoints: [], guards: [...DEFAULT_BREAKPOINTS.guards] };
  /** Whether the state came from storage. */
  readonly isStored: boolean = false;
  private readonly key: string;

  /** @param storage Throws where the browser blocks storage. */
  constructor(
    instrument: string,
    private readonly storage: () => Storage,
  ) {
    this.key = `tokkyo.workbench/${instrument}`;
    try {
      this.state = v.parse(StoredWorkbench, JSON.parse(storage().getItem(this.key) ?? ''));
      this.isStored = true;
    } catch {
      // There is none, or none that can be read.
    }
  }

  update(changes: { readonly [Name in keyof WorkbenchState]?: Readonly<WorkbenchState[Name]> }): void {
    // The schema also leaves out what the debugger has added to each breakpoint.
    const { success, output } = v.safeParse(StoredWorkbench, { ...this.state, ...changes, version: 1 });
    if (!success || JSON.stringify(output) === JSON.stringify(this.state)) return;
    this.state = output;
    try {
      this.storage().setItem(this.key, JSON.stringify(output));
    } catch {
      // The page has said already that nothing can be stored.
    }
  }
}
