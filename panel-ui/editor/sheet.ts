import type { CellFault, EditorColumn, Rows } from '../instruments/common/editors.ts';
import { create, setAttribute, setText } from '../page/dom.ts';

/** How many rows each key moves the focus by, as in a spreadsheet. */
const MOVES: Readonly<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1, Enter: 1 };

interface Line {
  /** The row of cells, and under it the row that explains their faults. */
  readonly element: HTMLTableSectionElement;
  readonly heading: HTMLElement;
  readonly inputs: readonly HTMLInputElement[];
  readonly remover: HTMLButtonElement;
  readonly explanation: HTMLElement;
}

/** A table of text fields, whose rows can be added and removed. */
export class Sheet {
  readonly element: HTMLTableElement;
  private lines: Line[] = [];

  constructor(
    private readonly columns: readonly EditorColumn[],
    private readonly onChange: () => void,
  ) {
    const headings = columns.map(({ title, meaning }) =>
      create('th', { scope: 'col' }, title, ' ', create('small', {}, meaning)),
    );
    const header = create('tr', {}, create('th', { scope: 'col', ariaLabel: 'Row' }), ...headings, create('td', {}));
    this.element = create('table', { oninput: onChange }, create('thead', {}, header));
  }

  get cells(): string[][] {
    return this.lines.map(({ inputs }) => inputs.map(({ value }) => value));
  }

  show(rows: Rows): void {
    for (const { element } of this.lines) element.remove();
    this.lines = [];
    for (const row of rows) this.append(row);
    this.renumber();
  }

  add(row: readonly number[]): void {
    const { inputs } = this.append(row);
    this.renumber();
    inputs[0].focus();
    inputs[0].select();
    this.onChange();
  }

  explain(faults: readonly CellFault[]): void {
    for (const [row, { inputs, explanation }] of this.lines.entries()) {
      const own = faults.filter((fault) => fault.row === row);
      setText(explanation, own.map(({ message }) => message).join(' '));
      for (const [column, input] of inputs.entries()) {
        setAttribute(input, 'aria-invalid', String(own.some((fault) => fault.column === column)));
      }
    }
  }

  focusOn(row: number, column: number): void {
    const input = this.lines[row]?.inputs[column];
    input?.focus();
    input?.select();
  }

  private append(values: readonly number[]): Line {
    const inputs = this.columns.map(({ min }, column) => {
      // A phone's numeric keypad has no minus sign.
      const inputMode = min < 0 ? 'text' : 'numeric';
      const input = create('input', { value: `${values[column]}`, inputMode, autocomplete: 'off', spellcheck: false });
      input.addEventListener('keydown', (event) => {
        if (!Object.hasOwn(MOVES, event.key) || event.isComposing) return;
        event.preventDefault();
        this.focusOn(this.lines.indexOf(line) + MOVES[event.key], column);
      });
      return input;
    });
    const heading = create('th', { scope: 'row' });
    const remover = create('button', { type: 'button', onclick: () => this.remove(line) }, '×');
    const explanation = create('td', { colSpan: inputs.length + 2 });
    const element = create(
      'tbody',
      {},
      create('tr', {}, heading, ...[...inputs, remover].map((field) => create('td', {}, field))),
      create('tr', { className: 'fault' }, explanation),
    );
    const line: Line = { element, heading, inputs, remover, explanation };
    this.lines.push(line);
    this.element.append(element);
    return line;
  }

  private remove(line: Line): void {
    const row = this.lines.indexOf(line);
    this.lines.splice(row, 1);
    line.element.remove();
    this.renumber();
    const next = this.lines[Math.min(row, this.lines.length - 1)];
    (next.remover.disabled ? next.inputs[0] : next.remover).focus();
    this.onChange();
  }

  private renumber(): void {
    for (const [index, { heading, inputs, remover, explanation }] of this.lines.entries()) {
      const row = index + 1;
      heading.textContent = `${row}`;
      explanation.id = `editor-fault-${row}`;
      remover.ariaLabel = `Remove row ${row}`;
      remover.disabled = this.lines.length === 1;
      for (const [column, input] of inputs.entries()) {
        input.ariaLabel = `${this.columns[column].title}, row ${row}`;
        input.setAttribute('aria-describedby', explanation.id);
      }
    }
  }
}
