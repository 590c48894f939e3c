/** What the grid editor shows, and what each change to it sends to the machine. */
import type { GridEditor, GridRow, GridStart } from '../instruments/common/editors.ts';
import { Store } from '../ui/store.ts';
import type { Snapshot } from '../worker/protocol.ts';
import { type EditorApi, MemoryLink } from './memory-link.ts';

export interface GridState {
  /** The memory's tracks, among rows that have no hits yet and so are only in the editor. */
  readonly rows: readonly GridRow[];
  /** On the rhythm that was started from. */
  readonly note?: string;
  /** Why the last sound was not added. */
  readonly refusal?: string;
}

/** Sets or clears a row's steps from one to another, in either order. */
export interface Stroke {
  readonly row: number;
  readonly from: number;
  readonly to: number;
  readonly isOn: boolean;
}

export function nameOf({ sound, roll }: Pick<GridRow, 'sound' | 'roll'>): string {
  return roll ? `${sound} roll` : sound;
}

export function withStroke(rows: readonly GridRow[], { row, from, to, isOn }: Stroke): readonly GridRow[] {
  const fill = (steps: string): string =>
    [...steps].fill(isOn ? 'x' : '.', Math.min(from, to), Math.max(from, to) + 1).join('');
  return rows.map((each, index) => (index === row ? { ...each, steps: fill(each.steps) } : each));
}

function hasHits({ steps }: GridRow): boolean {
  return steps.includes('x');
}

function contentOf(tracks: readonly GridRow[]): string {
  return tracks.map((track) => nameOf(track) + track.steps).join();
}

export class GridModel {
  readonly state = new Store<GridState>({ rows: [] });
  private readonly link: MemoryLink;

  constructor(
    private readonly editor: GridEditor,
    api: EditorApi,
  ) {
    this.link = new MemoryLink(api);
  }

  /** The rows that the memory holds. */
  get tracks(): readonly GridRow[] {
    return this.rows.filter(hasHits);
  }

  private get rows(): readonly GridRow[] {
    return this.state.value.rows;
  }

  follow(snapshot: Snapshot): void {
    const viewState = this.link.viewStateIn(snapshot);
    const tracks = viewState && this.editor.rowsIn(viewState);
    if (tracks && this.link.hasChanged(contentOf(tracks))) this.state.set({ rows: this.rowsAround(tracks) });
  }

  draw(stroke: Stroke): void {
    this.change({ rows: withStroke(this.rows, stroke), note: this.state.value.note }, false);
  }

  /** Gives the sound's row, or undefined if there is no room for it. */
  add(sound: string, roll: boolean): number | undefined {
    const { rows, note } = this.state.value;
    const { maxRows } = this.editor;
    const name = nameOf({ sound, roll });
    const found = rows.findIndex((row) => nameOf(row) === name);
    if (found >= 0) this.state.set({ rows, note, refusal: `${name} has a row already.` });
    else if (rows.length < maxRows) this.state.set({ rows: [...rows, this.emptyRow(sound, roll)], note });
    else {
      const refusal = `${name} is not added: the limit is ${maxRows} tracks, and a sound and its roll count as two. Remove one first.`;
      this.state.set({ rows, note, refusal });
      return undefined;
    }
    return found >= 0 ? found : rows.length;
  }

  remove(row: number): void {
    this.change({ rows: this.rows.toSpliced(row, 1), note: this.state.value.note }, false);
  }

  startFrom({ rows, note }: GridStart): void {
    this.change({ rows, note }, true);
  }

  clear(): void {
    this.change({ rows: this.firstRows() }, true);
  }

  private change(state: GridState, isWhole: boolean): void {
    const { editor, link } = this;
    this.state.set(state);
    const { tracks } = this;
    const content = contentOf(tracks);
    if (isWhole || content !== link.content) {
      link.send({ content, fileName: editor.fileName, text: editor.format(tracks), isWhole });
    }
  }

  /** Where one track at most has come or gone, as with a pad or Undo, the empty rows keep their places. */
  private rowsAround(tracks: readonly GridRow[]): readonly GridRow[] {
    const isAmong = (rows: readonly GridRow[], row: GridRow): boolean =>
      rows.some((other) => nameOf(other) === nameOf(row));
    const gone = this.tracks.filter((row) => !isAmong(tracks, row));
    const come = tracks.filter((row) => !isAmong(this.tracks, row));
    const rows = [...tracks];
    if (gone.length + come.length <= 1) {
      for (const [index, row] of this.rows.entries()) {
        if (isAmong(tracks, row) || rows.length >= this.editor.maxRows) continue;
        rows.splice(index, 0, this.emptyRow(row.sound, row.roll));
      }
    }
    return rows.length > 0 ? rows : this.firstRows();
  }

  private firstRows(): GridRow[] {
    return this.editor.firstSounds.map((sound) => this.emptyRow(sound, false));
  }

  private emptyRow(sound: string, roll: boolean): GridRow {
    const { bars, beatsABar, stepsABeat } = this.editor;
    return { sound, roll, steps: '.'.repeat(bars * beatsABar * stepsABeat) };
  }
}
