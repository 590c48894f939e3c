/**
 * Puts every shape in a cell. The longest way through the figure runs down the spine, the other branches take turns
 * in the side column, and a decision's terminal stands next to it.
 */
import type { Graph, Shape, ShapeLink } from './graph.ts';

export const SPINE = 0;
const SIDE = 1;
/** The third holds only the terminals of decisions in the side column. */
const MAX_COLUMNS = 3;

interface GridCell {
  readonly row: number;
  readonly column: number;
}

export interface LayoutGrid {
  readonly rows: number;
  readonly columns: number;
  cellOf(shape: Shape): GridCell;
  isFree(cell: GridCell): boolean;
}

type Followers = (shape: Shape) => Shape[];

export function placeOnGrid({ shapes, links }: Graph): LayoutGrid {
  const roots = shapes.filter(({ kind }) => kind !== 'entry');
  const followers = forwardFollowers(roots, links);
  const spine = new Set<Shape>();
  for (let shape = shapes[0]; shape !== undefined; [shape] = followers(shape)) spine.add(shape);

  const cells = new Map<Shape, GridCell>();
  const firstFreeRow = new Array<number>(MAX_COLUMNS).fill(0);
  const place = (shape: Shape, row: number, column: number): void => {
    cells.set(shape, { row, column });
    firstFreeRow[column] = row + 1;
  };
  // A branch comes straight after its decision on the spine, and runs to its end before its own branches start.
  const order = topologicalOrder(roots, (shape) =>
    spine.has(shape) ? followers(shape) : followers(shape).toReversed(),
  );
  for (const shape of order.filter((each) => !isBeside(each, links, followers))) {
    const column = spine.has(shape) ? SPINE : SIDE;
    const leaders = links.filter(({ to }) => to === shape).map(({ from }) => from);
    for (const entry of leaders.filter(({ kind }) => kind === 'entry')) {
      place(entry, Math.max(firstFreeRow[SIDE], firstFreeRow[column] - 1), SIDE);
    }
    const [, branch] = followers(shape);
    const row = Math.max(
      firstFreeRow[column],
      ...leaders.map((leader) => (cells.get(leader)?.row ?? -1) + 1),
      // A decision waits for the side column to be free, so that its branch can start right beside it.
      branch === undefined || spine.has(branch) ? 0 : firstFreeRow[SIDE],
    );
    place(shape, row, column);
    if (branch !== undefined && isBeside(branch, links, followers)) place(branch, row, column + 1);
  }
  return gridOf(cells);
}

/** A terminal that is its decision's second choice for the place below. */
function isBeside(shape: Shape, links: readonly ShapeLink[], followers: Followers): boolean {
  return shape.box === undefined && links.some(({ from, to }) => to === shape && followers(from)[1] === shape);
}

/** The shapes that each leads to, leaving out loops; the one with the longer way still to go comes first. */
function forwardFollowers(roots: readonly Shape[], links: readonly ShapeLink[]): Followers {
  const targets = (shape: Shape): Shape[] => links.filter(({ from }) => from === shape).map(({ to }) => to);
  const followers = new Map<Shape, Shape[]>();
  const boxesToGo = new Map<Shape, number>();
  const toGo = (shape: Shape): number => boxesToGo.get(shape) ?? 0;
  for (const shape of topologicalOrder(roots, targets).toReversed()) {
    const forward = [...new Set(targets(shape))].filter((target) => followers.has(target));
    forward.sort((a, b) => toGo(b) - toGo(a) || roots.indexOf(a) - roots.indexOf(b));
    followers.set(shape, forward);
    boxesToGo.set(shape, Math.max(0, ...forward.map(toGo)) + (shape.box ? 1 : 0));
  }
  return (shape) => followers.get(shape) ?? [];
}

/** Each shape before those it leads to, but for loops. Of two followers, the first is put last. */
function topologicalOrder(roots: readonly Shape[], followers: Followers): Shape[] {
  const seen = new Set<Shape>();
  const order: Shape[] = [];
  const visit = (shape: Shape): void => {
    if (seen.has(shape)) return;
    seen.add(shape);
    followers(shape).forEach(visit);
    order.unshift(shape);
  };
  roots.forEach(visit);
  return order;
}

function gridOf(cells: ReadonlyMap<Shape, GridCell>): LayoutGrid {
  const taken = [...cells.values()];
  return {
    rows: Math.max(...taken.map(({ row }) => row)) + 1,
    columns: Math.max(...taken.map(({ column }) => column)) + 1,
    cellOf(shape: Shape): GridCell {
      const cell = cells.get(shape);
      if (cell === undefined) throw new RangeError(`"${shape.caption}" is not in this figure`);
      return cell;
    },
    isFree: (cell: GridCell): boolean => !taken.some(({ row, column }) => row === cell.row && column === cell.column),
  };
}
