/** The editor of an instrument's table. It shows what the machine has selected, and sends each change back as a file. */
import { counted } from '../../emulator/base/wording.ts';
import type { MachineClient } from '../client/machine-client.ts';
import type { TableEditor } from '../instruments/common/editors.ts';
import type { ViewState } from '../instruments/common/live-view.ts';
import { create, download, setText } from '../page/dom.ts';
import { type Draft, readDraft } from './draft.ts';
import './editor.css';
import { Sheet } from './sheet.ts';

/** So that the first digits of a number are not played as they are typed. */
const TYPING_PAUSE_MS = 150;

export function mountEditor(container: HTMLElement, editor: TableEditor, machine: MachineClient): void {
  const origin = create('p', { className: 'origin' });
  const status = create('p', { role: 'status' });
  const adder = create('button', { type: 'button' }, 'Add a row');
  const exporter = create('button', { type: 'button', className: 'primary' }, 'Export CSV');
  let draft: Draft = { rows: [], faults: [] };
  let inMachine = '';
  /** Sent, and not yet seen in the machine. When these come back, they must not undo later typing. */
  let underWay: string[] = [];
  let pause: ReturnType<typeof setTimeout> | undefined;

  const fileOf = (text: string): File => new File([text], editor.fileName, { type: 'text/csv' });

  const check = (): void => {
    const { cells } = sheet;
    draft = readDraft(cells, editor);
    const { rows, faults } = draft;
    sheet.explain(faults);
    adder.disabled = cells.length >= editor.maxRows;
    status.classList.toggle('faulty', faults.length > 0);
    const limit = adder.disabled ? ' Memory holds no more rows.' : '';
    setText(
      status,
      faults.length > 0
        ? `${counted(faults.length, 'value')} to mend, from row ${faults[0].row + 1}. The last good table plays.`
        : editor.summary(rows) + limit,
    );
  };

  const send = (): void => {
    if (draft.faults.length > 0) return;
    const text = editor.format(draft.rows);
    if (text === (underWay.at(-1) ?? inMachine)) return;
    underWay.push(text);
    machine.api.playFile(fileOf(text));
  };

  const sheet = new Sheet(editor.columns, () => {
    check();
    clearTimeout(pause);
    pause = setTimeout(send, TYPING_PAUSE_MS);
  });

  const follow = (viewState: ViewState): void => {
    setText(origin, editor.origin(viewState));
    const rows = editor.rowsIn(viewState);
    const text = rows.length > 0 ? editor.format(rows) : inMachine;
    if (text === inMachine) return;
    inMachine = text;
    const own = underWay.indexOf(text);
    underWay = own < 0 ? [] : underWay.slice(own + 1);
    if (own >= 0) return;
    sheet.show(rows);
    check();
  };

  adder.addEventListener('click', () => sheet.add(editor.nextRow(draft.rows)));
  exporter.addEventListener('click', () => {
    const [fault] = draft.faults;
    if (fault) sheet.focusOn(fault.row, fault.column);
    else if (draft.rows.length > 0) download(fileOf(editor.format(draft.rows)));
  });
  machine.on('snapshot', ({ snapshot: { outputs } }) => {
    if (outputs.viewState && !container.hidden) follow(outputs.viewState);
  });

  container.ariaLabel = editor.title;
  container.append(
    create('h2', {}, editor.title),
    origin,
    create('div', { className: 'sheet' }, sheet.element),
    status,
    create('div', { className: 'actions' }, adder, exporter),
  );
}
