/** What has been typed into the editor, and whether it is fit for the machine. */
import { wholeNumbersIn } from '../../emulator/formats/csv/cells.ts';
import { withoutLookAlikes } from '../../emulator/formats/text.ts';
import type { CellFault, EditorColumn, Rows, TableEditor } from '../instruments/common/editors.ts';

export interface Draft {
  /** The rows whose values are all in range. */
  readonly rows: Rows;
  readonly faults: readonly CellFault[];
}

function valueIn(typed: string, { min, max }: EditorColumn): number | undefined {
  return wholeNumbersIn(withoutLookAlikes(typed).trim(), ',').find((value) => value >= min && value <= max);
}

export function readDraft(cells: readonly (readonly string[])[], editor: TableEditor): Draft {
  const values = cells.map((row) => row.map((typed, column) => valueIn(typed, editor.columns[column])));
  const rows = values.filter((row): row is number[] => !row.includes(undefined));
  const outOfRange = values.flatMap((ofRow, row) =>
    editor.columns.flatMap(({ title, min, max }, column) =>
      ofRow[column] === undefined
        ? { row, column, message: `${title} needs a whole number from ${min} to ${max}.` }
        : [],
    ),
  );
  return { rows, faults: outOfRange.length > 0 ? outOfRange : editor.faultsIn(rows) };
}
