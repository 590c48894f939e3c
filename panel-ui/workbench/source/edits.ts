/** A user's changes to the firmware's files, kept in the browser. docs/reference/storage-formats.md gives the format. */

import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils';
import * as v from 'valibot';
import { fullPath, shortPath } from '../../../emulator/debug/symbols/source-paths.ts';
import { describeStorageFailure } from '../../storage/versions.ts';
import { fileName } from '../places.ts';

/** Of each file. One more drops the one that is furthest from being brought back. */
export const MOST_SET_ASIDE = 20;

const Edit = v.object({
  /** The SHA-256 of the shipped file that was edited. */
  original: v.string(),
  text: v.string(),
  /** Edits that were set aside together have the same. The highest is brought back first. */
  order: v.optional(v.number()),
});
type Edit = v.InferOutput<typeof Edit>;

const StoredEdits = v.object({
  version: v.literal(1),
  ...Edit.entries,
  isSetAside: v.optional(v.boolean(), false),
  /** More that have been set aside. */
  earlier: v.optional(v.array(Edit), []),
});
type StoredEdits = v.InferOutput<typeof StoredEdits>;

interface FileEdits {
  readonly current?: Edit;
  /** The first is the next to be brought back. */
  readonly setAside: readonly Edit[];
}

const UNREADABLE_PREFIX = 'tokkyo.unreadable/';

/** Each file has a key of its own, so that tabs which edit different files keep each other's work. */
export class Edits {
  /** What the user should know about the stored edits. */
  notices: string[] = [];
  /** Why some edits would not survive a reload; empty if all would. */
  failure = '';
  private readonly edits = new Map<string, FileEdits>();
  private readonly unsaved = new Set<string>();
  private readonly prefix: string;

  /** @param storage Throws where the browser blocks storage. */
  constructor(
    instrument: string,
    private readonly shipped: Readonly<Record<string, string>>,
    private readonly storage: () => Storage,
  ) {
    this.prefix = `tokkyo.edit/${instrument}/`;
    try {
      const keys = Array.from({ length: storage().length }, (_, index) => storage().key(index));
      for (const key of keys) this.load(key);
    } catch {
      // Nothing can have been stored, and the first edit will say that nothing can be.
    }
  }

  /** The files that differ from the shipped ones. */
  get changedFiles(): string[] {
    return [...this.edits.keys()].filter((file) => this.edits.get(file)?.current).sort();
  }

  get canUndoRestore(): boolean {
    return this.orders.length > 0;
  }

  /** The text of every file, edited or not. */
  get files(): Record<string, string> {
    const changed = this.changedFiles.map((file) => [file, this.edits.get(file)?.current?.text]);
    return { ...this.shipped, ...Object.fromEntries(changed) };
  }

  setText(file: string, text: string): void {
    const current = text === this.shipped[file] ? undefined : { original: digest(this.shipped[file] ?? ''), text };
    this.put(file, { current, setAside: this.edits.get(file)?.setAside ?? [] });
  }

  /** Sets every edit aside. */
  restore(): void {
    const order = Math.max(0, ...this.orders) + 1;
    for (const [file, { current, setAside }] of this.edits) {
      if (current === undefined) continue;
      this.put(file, { setAside: [{ ...current, order }, ...setAside.filter(({ text }) => text !== current.text)] });
    }
    this.notices = [];
  }

  /** An edit that this replaces is set aside behind all the others, so doing it again reaches each in turn. */
  undoRestore(): void {
    const [next, last] = [Math.max(...this.orders), Math.min(...this.orders) - 1];
    for (const [file, { current, setAside }] of this.edits) {
      const [first, ...rest] = setAside;
      if (first === undefined || (first.order ?? 0) !== next) continue;
      const { original, text } = first;
      const replaced = current && current.text !== text ? [{ ...current, order: last }] : [];
      this.put(file, { current: { original, text }, setAside: [...rest, ...replaced] });
    }
  }

  discardSetAside(): void {
    for (const [file, { current, setAside }] of this.edits) {
      if (setAside.length > 0) this.put(file, { current, setAside: [] });
    }
  }

  /** Takes up what is stored under a key, at the start or when another tab has changed it. Tells if it is an edit's. */
  load(key: string | null): boolean {
    const isOurs = key?.startsWith(this.prefix) === true;
    if (isOurs) this.take(key);
    return isOurs;
  }

  private get orders(): number[] {
    return [...this.edits.values()].flatMap(({ setAside }) => setAside.map(({ order = 0 }) => order));
  }

  private take(key: string): void {
    const file = fullPath(key.slice(this.prefix.length), this.shipped);
    const stored = this.storage().getItem(key);
    if (this.unsaved.has(file)) return;
    this.edits.delete(file);
    if (stored === null) return;
    const edit = parse(stored);
    if (edit === undefined) {
      this.notices.push(
        `The stored edit of ${fileName(file)} is damaged or from a later release. It is left in storage.`,
      );
      return;
    }
    const { original, text, order, isSetAside, earlier } = edit;
    const current = isSetAside || text === this.shipped[file] ? undefined : { original, text };
    this.edits.set(file, { current, setAside: isSetAside ? [{ original, text, order }, ...earlier] : earlier });
    if (current === undefined || original === digest(this.shipped[file] ?? '')) return;
    this.notices.push(
      file in this.shipped
        ? `The shipped ${fileName(file)} has changed since you edited it. Your text is saved, without that change.`
        : `${fileName(file)} is no longer part of the firmware. Your text is still in the list of files.`,
    );
  }

  private put(file: string, { current, setAside }: FileEdits): void {
    this.edits.set(file, { current, setAside: setAside.slice(0, MOST_SET_ASIDE) });
    this.unsaved.add(file);
    try {
      for (const each of this.unsaved) this.save(each);
      this.failure = '';
    } catch (error) {
      this.failure = `${describeStorageFailure(error)}, so these changes will not survive a reload.`;
    }
  }

  private save(file: string): void {
    const storage = this.storage();
    const key = this.prefix + shortPath(file);
    const earlier = storage.getItem(key);
    if (earlier !== null && parse(earlier) === undefined) storage.setItem(UNREADABLE_PREFIX + key, earlier);
    const { current, setAside } = this.edits.get(file) as FileEdits;
    const [first, ...rest] = current ? [current, ...setAside] : setAside;
    if (first === undefined) storage.removeItem(key);
    else {
      const stored = { version: 1, ...first, isSetAside: !current, ...(rest.length > 0 && { earlier: rest }) };
      storage.setItem(key, JSON.stringify(stored));
    }
    this.unsaved.delete(file);
  }
}

function digest(text: string): string {
  return bytesToHex(sha256(utf8ToBytes(text)));
}

function parse(stored: string): StoredEdits | undefined {
  try {
    return v.parse(StoredEdits, JSON.parse(stored));
  } catch {
    return undefined;
  }
}
