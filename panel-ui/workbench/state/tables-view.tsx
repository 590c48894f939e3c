import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { DebugError } from '../../../emulator/debug/debug-error.ts';
import type { MemoryTable } from '../../instruments/common/memory-tables.ts';
import type { ViewProps, WorkbenchContext } from '../context.ts';
import { useInspection } from '../use-inspection.ts';
import { ByteBar } from './byte-bar.tsx';
import { type Cell, cellName, readTable, type TableContents } from './read-table.ts';
import { TableGrid } from './table-grid.tsx';
import { useBaseline } from './use-baseline.ts';
import './state.css';
import './tables.css';

const FIRST_CELL = { row: 0, column: 0 };

/** Memory as the instrument's patent draws it. */
export function TablesView({ workbench }: ViewProps): JSX.Element | null {
  const tables = workbench.instrument.tables ?? [];
  const [table, setTable] = useState<MemoryTable | undefined>(tables[0]);
  const [wanted, setWanted] = useState(FIRST_CELL);
  const reading = useInspection(workbench, 'memory', undefined, { everyMs: 50 });
  const baseline = useBaseline(reading, workbench.status);
  const contents = useMemo(() => table && reading && tryToRead(table, reading.bytes, workbench), [table, reading]);
  if (table === undefined)
    return <p class="empty dim">This instrument has no tables. The Memory view shows every byte.</p>;
  if (reading === undefined || contents === undefined) return null;

  // A table may shrink under the cursor.
  const row = Math.min(wanted.row, contents.rows.length - 1);
  const at = { row, column: Math.min(wanted.column, contents.rows[row]?.length - 1) };
  const cell: Cell | undefined = contents.rows[row]?.[at.column];
  const show = (chosen: MemoryTable): void => {
    setTable(chosen);
    setWanted(FIRST_CELL);
  };
  return (
    <div class="column">
      <div class="toolbar">
        {tables.map((each) => (
          <button key={each.title} type="button" aria-pressed={each === table} onClick={(): void => show(each)}>
            {each.title}
          </button>
        ))}
        <span class="dim">{contents.caption}</span>
      </div>
      {cell !== undefined && (
        <>
          <div class="scrolls">
            <TableGrid
              workbench={workbench}
              table={table}
              contents={contents}
              memory={reading.bytes}
              before={(baseline ?? reading).bytes}
              at={at}
              onChoose={setWanted}
            />
          </div>
          <ByteBar
            workbench={workbench}
            address={cell.address}
            value={reading.bytes[cell.address]}
            note={noteOn(cell, row, workbench)}
          >
            <button type="button" onClick={(): void => workbench.showMemory(cell.address)}>
              Show in memory
            </button>
          </ByteBar>
        </>
      )}
    </div>
  );
}

/** For a cell that is not simply a byte with a name of its own. */
function noteOn(cell: Cell, row: number, { symbols }: WorkbenchContext): string | undefined {
  const name = cellName(cell, row);
  if (name === symbols.describe(cell.address)) return undefined;
  if (!('cells' in cell.column)) return `This byte is ${name}.`;
  return `Bit ${Math.log2(cell.mask)} of this byte is ${name}. A double click or Enter changes it.`;
}

function tryToRead(table: MemoryTable, bytes: Uint8Array, { symbols, status }: WorkbenchContext): TableContents {
  try {
    return readTable(table, bytes, symbols, status.settings);
  } catch (error) {
    if (!(error instanceof DebugError)) throw error;
    return { caption: error.message, rows: [], pointedRow: undefined };
  }
}
