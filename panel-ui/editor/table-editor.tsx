/** The editor of an instrument's table. It shows what the machine has selected, and sends each change back as a file. */
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { counted } from '../../emulator/base/wording.ts';
import type { MachineClient } from '../client/machine-client.ts';
import type { TableEditor } from '../instruments/common/editors.ts';
import { download } from '../ui/controls.tsx';
import { useSnapshot, useStore } from '../ui/store.ts';
import { readDraft } from './draft.ts';
import { SCENARIO_ORIGIN, useFollowing } from './memory-link.ts';
import { type Cells, TableModel } from './table-model.ts';
import './editor.css';

/** So that the first digits of a number are not played as they are typed. */
const TYPING_PAUSE_MS = 150;
/** How many rows each key moves the focus by, as in a spreadsheet. */
const MOVES: Readonly<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1, Enter: 1 };

interface TableEditorProps {
  readonly editor: TableEditor;
  readonly machine: MachineClient;
  readonly isOpen: boolean;
}

export function TableEditorView({ editor, machine, isOpen }: TableEditorProps): JSX.Element {
  const { columns } = editor;
  const model = useMemo(() => new TableModel(editor, machine.api), []);
  const cells = useStore(model.cells, (all) => all);
  const origin = useSnapshot(machine, ({ outputs: { viewState }, hasScenario }) =>
    hasScenario ? SCENARIO_ORIGIN : viewState && editor.origin(viewState),
  );
  const table = useRef<HTMLTableElement>(null);
  const nextFocus = useRef<[row: number, column: number] | undefined>(undefined);
  const pause = useRef<ReturnType<typeof setTimeout> | undefined>(undefined);
  const { rows, faults } = readDraft(cells, editor);
  const warnings = faults.length > 0 || rows.length === 0 ? [] : editor.warningsIn(rows);
  useFollowing(machine, isOpen, (snapshot) => model.follow(snapshot));

  /** The column after the last is the button that removes the row. */
  const focusOn = (row: number, column: number): void => {
    const field = table.current?.tBodies[row]?.querySelectorAll<HTMLElement>('input, button')[column];
    field?.focus();
    if (field instanceof HTMLInputElement) field.select();
  };
  useLayoutEffect(() => {
    if (nextFocus.current) focusOn(...nextFocus.current);
    nextFocus.current = undefined;
  });

  const change = (typed: Cells, focus?: [row: number, column: number]): void => {
    model.cells.set(typed);
    nextFocus.current = focus;
    clearTimeout(pause.current);
    pause.current = setTimeout(() => model.load(), TYPING_PAUSE_MS);
  };

  const add = (): void => change([...cells, editor.nextRow(rows).map(String)], [cells.length, 0]);
  const remove = (row: number): void =>
    change(cells.toSpliced(row, 1), [Math.min(row, cells.length - 2), cells.length > 2 ? columns.length : 0]);
  const exportCsv = (): void => {
    if (faults.length > 0) focusOn(faults[0].row, faults[0].column);
    else if (rows.length > 0) download(new File([editor.format(rows)], editor.fileName, { type: 'text/csv' }));
  };
  const isFull = cells.length >= editor.maxRows;
  const status =
    faults.length > 0
      ? `Not loaded: ${counted(faults.length, 'value')} to correct, from row ${faults[0].row + 1}.`
      : cells.length > 0 && `${editor.summary(rows)}${isFull ? ' Memory holds no more rows.' : ''}`;

  const renderRow = (values: readonly string[], row: number): JSX.Element => {
    const own = faults.filter((fault) => fault.row === row);
    const warned = warnings.filter((warning) => warning.row === row);
    const number = row + 1;
    return (
      <tbody key={row}>
        <tr>
          <th scope="row">{number}</th>
          {columns.map(({ title, min }, column) => (
            <td key={title}>
              <input
                value={values[column]}
                // A phone's numeric keypad has no minus sign.
                inputMode={min < 0 ? 'text' : 'numeric'}
                autocomplete="off"
                spellcheck={false}
                aria-label={`${title}, row ${number}`}
                aria-describedby={`editor-fault-${number}`}
                aria-invalid={own.some((fault) => fault.column === column)}
                class={warned.some((warning) => warning.column === column) ? 'warned' : undefined}
                onInput={({ currentTarget }): void => change(cells.with(row, values.with(column, currentTarget.value)))}
                onKeyDown={(event): void => {
                  if (!Object.hasOwn(MOVES, event.key) || event.isComposing) return;
                  event.preventDefault();
                  focusOn(row + MOVES[event.key], column);
                }}
              />
            </td>
          ))}
          <td>
            <button
              type="button"
              aria-label={`Remove row ${number}`}
              disabled={cells.length === 1}
              onClick={(): void => remove(row)}
            >
              ×
            </button>
          </td>
        </tr>
        <tr class="fault">
          <td
            id={`editor-fault-${number}`}
            colSpan={columns.length + 2}
            class={warned.length > 0 ? 'warned' : undefined}
          >
            {[...own.map(({ message }) => message), ...warned.map(({ message }) => `Warning: ${message}.`)].join(' ') ||
              undefined}
          </td>
        </tr>
      </tbody>
    );
  };

  return (
    <>
      <h2>{editor.title}</h2>
      <p class="origin">{origin}</p>
      <div class="sheet">
        <table ref={table}>
          <thead>
            <tr>
              <th scope="col" aria-label="Row" />
              {columns.map(({ title, meaning }) => (
                <th key={title} scope="col">
                  {title} <small>{meaning}</small>
                </th>
              ))}
              <td />
            </tr>
          </thead>
          {cells.map(renderRow)}
        </table>
      </div>
      <p role="status" class={faults.length > 0 ? 'faulty' : undefined}>
        {status}
      </p>
      <div class="actions">
        <button type="button" disabled={isFull} onClick={add}>
          Add a row
        </button>
        <button type="button" class="primary" onClick={exportCsv}>
          Export CSV
        </button>
      </div>
    </>
  );
}
