import { clamp } from '../../../emulator/base/numbers.ts';

export interface GridPosition {
  readonly row: number;
  readonly column: number;
}

const PAGE_ROWS = 16;

/** Where a key moves the cursor of a grid; undefined if it is not such a key. */
export function moveInGrid(event: KeyboardEvent, at: GridPosition, size: GridPosition): GridPosition | undefined {
  if (event.altKey || event.metaKey) return undefined;
  const far = event.ctrlKey ? size.row : 0;
  const moves: Record<string, [number, number]> = {
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    PageUp: [-PAGE_ROWS, 0],
    PageDown: [PAGE_ROWS, 0],
    Home: [-far, -size.column],
    End: [far, size.column],
  };
  if (!(event.key in moves)) return undefined;
  const [down, across] = moves[event.key];
  return { row: clamp(at.row + down, 0, size.row - 1), column: clamp(at.column + across, 0, size.column - 1) };
}
