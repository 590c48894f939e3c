/** One tab's way through the saved versions: which of them the machine holds, and what Undo and Redo lead to. */
import { InputError } from '../../emulator/base/input-error.ts';
import type { Blocks } from '../../emulator/board/battery.ts';
import { fromBase64Url, toBase64Url } from '../../emulator/formats/storage/base64url.ts';
import { type PackedKnobs, packKnobs, unpackKnobs } from '../../emulator/formats/storage/knobs.ts';
import { readMemoryFile, writeMemoryFile } from '../../emulator/formats/storage/memory-file.ts';
import { type KnobPositions, knobsFor } from '../../emulator/runtime/battery.ts';
import type { Piece } from '../../emulator/runtime/boot.ts';
import type { ChangeCause } from '../../emulator/runtime/host.ts';
import type { Instrument } from '../../emulator/runtime/instrument.ts';
import type { MemoryChange, PieceReport } from '../../emulator/runtime/memory-watch.ts';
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
      const blocks = current && this.blocksOf(current);
      const isEmpty = blocks === undefined || battery.items(blocks).length === 0;
      const selected = state.selected ?? (isEmpty ? '' : battery.selector?.memory);
      const knobs = state.knobs ? this.knobsOf(state.knobs) : isEmpty ? {} : battery.selection;
      return { blocks, knobs, selected: wiring.switches.find((name) => name === selected) };
    } catch (error) {
      state.current = {};
      throw error;
    }
  }

  /** In a few words; undefined if it is empty. */
  describe(version: Version): string | undefined {
    const { battery } = this.instrument;
    try {
      const blocks = this.blocksOf(version);
      return battery.items(blocks).length === 0 ? undefined : battery.describe(blocks, this.playedWith(version));
    } catch (error) {
      if (error instanceof InputError) return 'Damaged, or from a later release';
      throw error;
    }
  }

  /** In beats a minute; undefined if the instrument has no such knob. */
  tempoOf(version: Version): number | undefined {
    const knob = this.instrument.wiring.knobs.find(({ unit }) => unit === 'beats a minute');
    return knob && this.playedWith(version)[knob.name];
  }

  /** Takes the machine's report of a change. */
  record({ change, controls }: PieceReport): void {
    const knobs = packKnobs(this.instrument.wiring, controls.knobs);
    if (change?.relation === 'aside') {
      this.aside ??= newId();
      this.put({ id: this.aside, savedAt: Date.now(), memory: this.pack(change.blocks ?? {}), knobs });
      return;
    }
    if (change) this.recordChange(change, knobs);
    // The knobs will now be set for something else, so these are the last that the piece was played with.
    else if (this.isSelected(this.state) && !this.isSelected({ knobs, selected: controls.selected })) this.deselect();
    Object.assign(this.state, { knobs, selected: controls.selected });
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
    const blocks = target && this.blocksOf(target);
    const { edits } = this.instrument.battery;
    const bringsEdits = blocks && left && Object.keys(edits?.cleared(this.blocksOf(left), blocks) ?? {}).length > 0;
    // Only the knobs in which the two pieces differ, so that taking back one hit leaves the tempo alone.
    const differing = Object.entries(target?.knobs ?? {}).filter(([name, value]) =>
      edits?.knobs.includes(name) ? bringsEdits : left?.knobs?.[name] !== value,
    );
    state[way].length = state[way].lastIndexOf(entry);
    state[way === 'undo' ? 'redo' : 'undo'].push(state.current);
    if (left) this.put({ ...this.withEdits(left), isStep: state.current.isStep });
    state.knobs = { ...state.knobs, ...Object.fromEntries(differing) };
    this.arriveAt(target, entry.isStep);
    return { blocks, knobs: this.knobsOf(Object.fromEntries(differing)) };
  }

  /** Returns what the machine must be given. Throws an `InputError` if the version cannot be read. */
  open(version: Version): Piece {
    const blocks = this.blocksOf(version);
    this.leave('file');
    this.state.knobs = { ...this.state.knobs, ...version.knobs };
    this.arriveAt(version);
    return { blocks, knobs: this.knobsOf(version.knobs) };
  }

  /** An empty name takes the name off. */
  rename(version: Version, name: string): void {
    const named = this.versions.all.filter((each) => each.name !== undefined && each.id !== version.id);
    if (name !== '' && named.length >= MAX_VERSIONS.named) {
      throw new Error(`The limit is ${MAX_VERSIONS.named} named versions. Export and delete one first.`);
    }
    const knobs = version.id === this.state.current.id ? this.state.knobs : version.knobs;
    this.put({ ...version, knobs, name: name || undefined, isStep: false });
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
    const memory = blocks && this.pack(blocks);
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
    if (current) this.put({ ...this.withEdits(current), isStep: current.name === undefined });
    this.pushUndo({ id: current?.id, isStep: true });
  }

  /** Before a recording, the knobs have most likely been set for the next piece. */
  private leave(cause: ChangeCause): void {
    const { current, state } = this;
    const isOwn = this.isSelected(state);
    const other = isOwn ? this.listAsPlayed() : undefined;
    if (current) {
      const takesKnobs = isOwn && other === undefined && cause !== 'panel' && current.name === undefined;
      this.put({ ...this.withEdits(current), isStep: false, ...(takesKnobs && { knobs: state.knobs }) });
    }
    this.pushUndo({ id: (cause === 'panel' ? current : (other ?? current))?.id });
  }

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
    if (this.summarise({ ...played, knobs: current.knobs }) === this.summarise(played)) return undefined;
    const version = { ...this.findSame(played), isStep: false };
    this.put(version);
    return version;
  }

  /** Whether the memory is what plays, and not a factory rhythm or pattern. */
  private isSelected({ knobs, selected }: Pick<TabState, 'knobs' | 'selected'>): boolean {
    const { selector, selection = {} } = this.instrument.battery;
    const positions = this.knobsOf(knobs);
    const isTurnedTo = Object.entries(selection).every(([name, value]) => positions[name] === value);
    return isTurnedTo && (selector === undefined || selected === selector.memory);
  }

  /** The version in use, with the edits that its knobs have made since. A named one stays as it was named. */
  private withEdits(version: Version): Version {
    const { edits } = this.instrument.battery;
    if (edits === undefined || version.name !== undefined) return version;
    const made = Object.entries(this.state.knobs ?? {}).filter(([name]) => edits.knobs.includes(name));
    return { ...version, knobs: { ...version.knobs, ...Object.fromEntries(made) } };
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

  private summarise(version: Version): string {
    return `${this.describe(version)} ${this.tempoOf(version)}`;
  }

  /** Every knob's position. For the version in use, that is where it stands now. */
  private playedWith({ id, knobs }: Version): KnobPositions {
    const isPlaying = id === this.state.current.id && this.isSelected(this.state);
    return knobsFor(this.instrument.wiring, this.knobsOf(isPlaying ? this.state.knobs : knobs));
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

  private pack(blocks: Blocks): string {
    return toBase64Url(writeMemoryFile(this.instrument.wiring.name, blocks));
  }

  private blocksOf({ memory }: Version): Blocks {
    const { wiring, battery } = this.instrument;
    return readMemoryFile(fromBase64Url(memory), 'The memory that this browser stored', wiring.name, battery.layout)
      .blocks;
  }

  private knobsOf(packed: PackedKnobs | undefined): KnobPositions {
    const { wiring, battery } = this.instrument;
    const knobs = unpackKnobs(wiring, packed);
    return battery.safeKnobs?.(knobs) ?? knobs;
  }
}

/** `crypto.randomUUID` is missing on a plain HTTP host. */
function newId(): string {
  return crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
}
