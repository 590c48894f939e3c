/** What the table editor shows, and what a change to it sends to the machine. */
import type { TableEditor } from '../instruments/common/editors.ts';
import { Store } from '../ui/store.ts';
import type { Snapshot } from '../worker/protocol.ts';
import { readDraft } from './draft.ts';
import { type EditorApi, MemoryLink } from './memory-link.ts';

export type Cells = readonly (readonly string[])[];

export class TableModel {
  /** As they were typed. */
  readonly cells = new Store<Cells>([]);
  private readonly link: MemoryLink;
  private isOwn = false;

  constructor(
    private readonly editor: TableEditor,
    api: EditorApi,
  ) {
    this.link = new MemoryLink(api);
  }

  follow(snapshot: Snapshot): void {
    const { editor, link } = this;
    const viewState = link.viewStateIn(snapshot);
    if (viewState === undefined) return;
    this.isOwn = editor.isOwn(viewState) && !snapshot.hasScenario;
    const rows = editor.rowsIn(viewState);
    if (rows.length > 0 && link.hasChanged(editor.format(rows))) this.cells.set(rows.map((row) => row.map(String)));
  }

  /** Sends the cells, unless they have a fault or the machine has them already. */
  load(): void {
    const { editor, link } = this;
    const { rows, faults } = readDraft(this.cells.value, editor);
    if (faults.length > 0 || rows.length === 0) return;
    const text = editor.format(rows);
    if (text === link.content) return;
    link.send({ content: text, fileName: editor.fileName, text, isWhole: !this.isOwn });
    this.isOwn = true;
  }
}
