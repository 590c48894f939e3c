/** One tab's way through the saved versions: which of them the machine holds, and what Undo and Redo lead to. */
import { type PackedKnobs, packKnobs } from '../../emulator/formats/storage/knobs.ts';
import type { Piece } from '../../emulator/runtime/boot.ts';
import type { ChangeCause } from '../../emulator/runtime/host.ts';
import type { Instrument } from '../../emulator/runtime/instrument.ts';
import type { MemoryChange, PieceReport } from '../../emulator/runtime/memory-watch.ts';
import { VersionContents } from './version-contents.ts';
import { describeStorageFailure, MAX_VERSIONS, readJson, tryStorage, type Version, Versions } from './versions.ts';

export interface Storages {
  /** Shared by all tabs. Each throws where the browser blocks storage. */
  readonly local: () => Storage;
  /** This tab's own, which outlasts a reload. */
  readonly tab: () => Storage;
}

/** A place in the undo or redo list. With no `id` it is the factory's memory. */
interface HistoryEntry {
  readonly id?: string;
  readonly isStep?: boolean;
}

/** What a tab comes back to. A new tab takes over that of the last to change, without its lists. */
interface TabState {
  current: HistoryEntry;
  knobs?: PackedKnobs;
  selected?: string;
  undo: HistoryEntry[];
  redo: HistoryEntry[];
  /** A copy of the current version, which another tab may delete. */
  copy?: Version;
}

export class MemoryHistory {
  readonly versions: Versions;
  /** Why some work would not survive a reload; empty if all would. */
  failure = '';
  private readonly contents: VersionContents;
  private readonly state: TabState;
  /** What the player last made during a scenario. */
  private aside: string | undefined;
  private readonly key: string;

  constructor(
    private readonly instrument: Instrument,
    private readonly storages: Storages,
  ) {
    const { name } = instrument.wiring;
    this.versions = new Versions(name, storages.local);
    this.contents = new VersionContents(instrument);
    this.key = `tokkyo.tab/${name}`;
    const stored = readJson(storages.tab, this.key) ?? readJson(storages.local, this.key);
    const { current, knobs, selected, undo, redo, copy } = Object(stored);
    const list = (entries: unknown): HistoryEntry[] => (Array.isArray(entries) ? entries.map(Object) : []);
    this.state = { current: Object(current), knobs, selected, undo: list(undo), redo: list(redo), copy };
    if (stored !== undefined && (this.state.current.id === undefined || this.current !== undefined)) return;
    // The first release stored only this much.
    const id = tryStorage(storages.tab, (storage) => storage.getItem(`tokkyo.slot/${name}`));
    const version = this.versions.get(id ?? '') ?? this.versions.all.at(0);
    this.state = { current: { id: version?.id }, knobs: version?.knobs, undo: [], redo: [] };
  }

  get current(): Version | undefined {
    const { current, copy } = this.state;
    return current.id === undefined ? undefined : (this.versions.get(current.id) ?? copy);
  }

  /** What to switch on with. Throws an `InputError` if the memory cannot be read, and then starts from the factory's. */
  initialPiece(): Piece {
    const { wiring, battery } = this.instrument;
    const { current, state } = this;
    // From now on this tab has a place of its own, whatever the others do.
    state.copy = current;
    this.saveTab();
    try {
      const blocks = current && this.contents.blocksOf(current);
      const isEmpty = blocks === undefined || battery.items(blocks).length === 0;
      const selected = state.selected ?? (isEmpty ? '' : battery.selector?.memory);
      const knobs = state.knobs ? this.contents.knobsOf(state.knobs) : isEmpty ? {} : battery.selection;
      return { blocks, knobs, selected: wiring.switches.find((name) => name === selected) };
    } catch (error) {
      state.current = {};
      throw error;
    }
  }

  describe(version: Version): string | undefined {
    return this.contents.describe(this.asPlayed(version));
  }

  tempoOf(version: Version): number | undefined {
    return this.contents.tempoOf(this.asPlayed(version));
  }

  /** Takes the machine's report of a change. */
  record({ change, controls }: PieceReport): void {
    const knobs = packKnobs(this.instrument.wiring, controls.knobs);
    if (change?.relation === 'aside') {
      this.aside ??= newId();
      this.put({ id: this.aside, savedAt: Date.now(), memory: this.contents.pack(change.blocks ?? {}), knobs });
      return;
    }
    const next = { knobs, selected: controls.selected };
    if (change) this.recordChange(change, knobs);
    else if (this.contents.isSelected(this.state) && !this.contents.isSelected(next)) this.deselect();
    Object.assign(this.state, next);
    this.save();
  }

  /** The next scenario's work is another piece. */
  endAside(): void {
    this.aside = undefined;
  }

  canMove(way: 'undo' | 'redo'): boolean {
    return this.state[way].some((entry) => this.exists(entry));
  }

  /** Returns what the machine must be given; undefined if there is nothing to undo or redo. */
  move(way: 'undo' | 'redo'): Piece | undefined {
    const { state, current: left } = this;
    const entry = state[way].findLast((each) => this.exists(each));
    if (entry === undefined) return undefined;
    const target = entry.id === undefined ? undefined : this.versions.get(entry.id);
    const blocks = target && this.contents.blocksOf(target);
    const differing = target && this.contents.knobsBetween(left, target);
    state[way].length = state[way].lastIndexOf(entry);
    state[way === 'undo' ? 'redo' : 'undo'].push(state.current);
    if (left) this.put({ ...this.contents.withEdits(left, this.state.knobs), isStep: state.current.isStep });
    state.knobs = { ...state.knobs, ...differing };
    this.arriveAt(target, entry.isStep);
    return { blocks, knobs: this.contents.knobsOf(differing) };
  }

  /** Returns what the machine must be given. Throws an `InputError` if the version cannot be read. */
  open(version: Version): Piece {
    const blocks = this.contents.blocksOf(version);
    this.leave('file');
    this.state.knobs = { ...this.state.knobs, ...version.knobs };
    this.arriveAt(version);
    return { blocks, knobs: this.contents.knobsOf(version.knobs) };
  }

  /** An empty name takes the name off. */
  rename(version: Version, name: string): void {
    const named = this.versions.all.filter((each) => each.name !== undefined && each.id !== version.id);
    if (name !== '' && named.length >= MAX_VERSIONS.named) {
      throw new Error(`The limit is ${MAX_VERSIONS.named} named versions. Export and delete one first.`);
    }
    this.put({ ...this.asPlayed(version), name: name || undefined, isStep: false });
  }

  /** Copies the current version to another history's storage, where a new tab will open it. */
  copyTo(other: MemoryHistory): void {
    const { current, state } = this;
    Object.assign(other.state, { knobs: state.knobs, selected: state.selected });
    const copy = current && { ...current, id: newId(), knobs: state.knobs };
    other.arriveAt(copy && other.findSame(copy));
  }

  private recordChange({ blocks, cause, relation }: MemoryChange, knobs: PackedKnobs): void {
    const { current } = this;
    const memory = blocks && this.contents.pack(blocks);
    const savedAt = Math.max(Date.now(), (current?.savedAt ?? 0) + 1);
    if (relation === 'amends' && memory && current && current.name === undefined) {
      this.put({ ...current, memory, savedAt });
      return;
    }
    if (relation === 'continues' && memory !== undefined) this.leaveStep();
    else if (relation !== 'first') this.leave(cause);
    const version = memory === undefined ? undefined : { id: newId(), savedAt, memory, knobs };
    this.arriveAt(version && cause === 'file' ? { ...this.findSame(version), savedAt } : version);
    this.versions.prune(this.state.current.id);
  }

  private leaveStep(): void {
    const { current } = this;
    if (current)
      this.put({ ...this.contents.withEdits(current, this.state.knobs), isStep: current.name === undefined });
    this.pushUndo({ id: current?.id, isStep: true });
  }

  /** Before a recording, the knobs have most likely been set for the next piece. */
  private leave(cause: ChangeCause): void {
    const { current, state } = this;
    const isOwn = this.contents.isSelected(state);
    const other = isOwn ? this.listAsPlayed() : undefined;
    if (current) {
      const takesKnobs = isOwn && other === undefined && cause !== 'panel' && current.name === undefined;
      this.put({
        ...this.contents.withEdits(current, this.state.knobs),
        isStep: false,
        ...(takesKnobs && { knobs: state.knobs }),
      });
    }
    this.pushUndo({ id: (cause === 'panel' ? current : (other ?? current))?.id });
  }

  /** The knobs will now be set for something else, so these are the last that the piece was played with. */
  private deselect(): void {
    const other = this.listAsPlayed();
    if (other) this.arriveAt(other);
  }

  /**
   * A tempo or metre that was set since the piece was made may be its final one, or a mere trial. So the piece is then
   * listed a second time, and that version is returned.
   */
  private listAsPlayed(): Version | undefined {
    const { current, state } = this;
    if (current === undefined) return undefined;
    const played = { id: newId(), savedAt: current.savedAt + 1, memory: current.memory, knobs: state.knobs };
    if (this.contents.areListedAlike(current, played)) return undefined;
    const version = { ...this.findSame(played), isStep: false };
    this.put(version);
    return version;
  }

  private pushUndo(entry: HistoryEntry): void {
    this.state.undo = [...this.state.undo, entry].slice(-MAX_VERSIONS.steps);
    this.state.redo = [];
  }

  /** A stored version with the same memory and knobs, or else this one. */
  private findSame(version: Version): Version {
    const contents = ({ memory, knobs }: Version): string => JSON.stringify([memory, knobs]);
    return this.versions.all.find((each) => contents(each) === contents(version)) ?? version;
  }

  /** The version in use has the knobs as they stand now. */
  private asPlayed(version: Version): Version {
    const { state } = this;
    return version.id === state.current.id && this.contents.isSelected(state)
      ? { ...version, knobs: state.knobs }
      : version;
  }

  /** Whatever a tab holds is listed, since its user may stop there. */
  private arriveAt(version: Version | undefined, wasStep = false): void {
    if (version) this.put({ ...version, isStep: false });
    this.state.current = { id: version?.id, isStep: wasStep };
    this.state.copy = version;
    this.save();
  }

  private exists({ id }: HistoryEntry): boolean {
    return id === undefined || this.versions.get(id) !== undefined;
  }

  private put(version: Version): void {
    if (version.id === this.state.current.id) this.state.copy = version;
    try {
      this.versions.put(version);
      this.failure = '';
    } catch (error) {
      this.failure = `${describeStorageFailure(error)}, so this memory will not survive a reload. Files can export it.`;
    }
  }

  private save(): void {
    const { current, knobs, selected } = this.state;
    this.saveTab();
    tryStorage(this.storages.local, (storage) =>
      storage.setItem(this.key, JSON.stringify({ current, knobs, selected })),
    );
  }

  private saveTab(): void {
    tryStorage(this.storages.tab, (storage) => storage.setItem(this.key, JSON.stringify(this.state)));
  }
}

/** `crypto.randomUUID` is missing on a plain HTTP host. */
function newId(): string {
  return crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
}
