// biome-ignore-all lint/a11y/noNoninteractiveElementToInteractiveRole: a table with a cursor is what ARIA calls a grid.
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { MemoryTable } from '../../instruments/common/memory-tables.ts';
import type { ViewProps } from '../context.ts';
import { goToLastWrite, poke } from './byte-bar.tsx';
import { type GridPosition, moveInGrid } from './grid-keys.ts';
import { type Cell, cellName, type TableContents } from './read-table.ts';

interface Props extends ViewProps {
  readonly table: MemoryTable;
  readonly contents: TableContents;
  readonly memory: Uint8Array;
  readonly before: Uint8Array;
  readonly at: GridPosition;
  readonly onChoose: (at: GridPosition) => void;
}

const CHOSEN_ID = 'chosen-table-cell';

/** The table must have a row. */
export function TableGrid({ workbench, table, contents, memory, before, at, onChoose }: Props): JSX.Element {
  const { rows, pointedRow } = contents;
  const grid = useRef<HTMLTableElement>(null);
  useEffect(
    () => grid.current?.querySelector(`#${CHOSEN_ID}`)?.scrollIntoView({ block: 'nearest' }),
    [at.row, at.column],
  );

  const flip = ({ address, mask }: Cell): void => poke(workbench, address, memory[address] ^ mask);
  const onKeyDown = (event: KeyboardEvent): void => {
    const chosen = rows[at.row][at.column];
    const to = moveInGrid(event, at, { row: rows.length, column: rows[0].length });
    if (to !== undefined) onChoose(to);
    else if (event.key === '?') goToLastWrite(workbench, chosen.address);
    else if (event.key === 'Enter' && 'cells' in chosen.column) flip(chosen);
    else return;
    event.preventDefault();
    event.stopPropagation();
  };

  const drawCell = (cell: Cell, row: number, place: number): JSX.Element => {
    const { address, mask, value, column, index, isPointedAt, filled } = cell;
    const isChosen = row === at.row && place === at.column;
    const isChanged = ((memory[address] ^ before[address]) & mask) !== 0;
    const shared = {
      id: isChosen ? CHOSEN_ID : undefined,
      'aria-selected': isChosen,
      onPointerDown: (): void => onChoose({ row, column: place }),
    };
    if ('cells' in column) {
      const classes = [
        'bit',
        value && 'set',
        index % column.group === 0 && 'ruled',
        isPointedAt && 'pointed',
        isChanged && 'flipped',
      ];
      const label = `${cellName(cell, row)} = ${value}`;
      return (
        <td
          key={place}
          {...shared}
          class={classes.filter(Boolean).join(' ')}
          title={label}
          aria-label={label}
          onDblClick={(): void => flip(cell)}
        />
      );
    }
    return (
      <td
        key={place}
        {...shared}
        class="byte"
        aria-label={`${cellName(cell, row)} = ${value} ${column.meaning?.(value) ?? ''}`.trim()}
      >
        <span class={`number mono${isChanged ? ' changed' : ''}`}>{value}</span>
        {column.meaning && <span class="meaning">{column.meaning(value)}</span>}
        {filled !== undefined && <span class="bar" style={{ '--filled': filled }} />}
      </td>
    );
  };

  return (
    <table
      ref={grid}
      class={`memory-table${rows[0].length > table.columns.length ? ' dense' : ''}`}
      role="grid"
      tabIndex={0}
      aria-label={table.title}
      aria-activedescendant={CHOSEN_ID}
      onKeyDown={onKeyDown}
    >
      <thead>
        <tr>
          <th scope="col">{table.rowHeading}</th>
          {rows[0].map((cell, place) => heading(cell, place, rows[0]))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            <th scope="row" class="mono">
              {row === pointedRow && <span class="row-cursor">{table.rowCursor} ▸ </span>}
              {row + 1}
            </th>
            {cells.map((cell, place) => drawCell(cell, row, place))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A row of bits has a heading for each group, which names the cursor while it is there. */
function heading({ column, index }: Cell, place: number, row: readonly Cell[]): JSX.Element | null {
  if (!('cells' in column)) {
    return (
      <th key={place} scope="col">
        {column.heading}
      </th>
    );
  }
  if (index % column.group !== 0) return null;
  const group = row.slice(place, place + column.group).filter((cell) => cell.column === column);
  const pointed = group.find((cell) => cell.isPointedAt);
  return (
    <th key={place} scope="colgroup" colSpan={group.length} class={pointed ? 'group pointed' : 'group'}>
      {pointed ? `${column.cursor} ${pointed.index}` : index}
    </th>
  );
}
