/** A user's changes to the firmware's files, kept in the browser. docs/reference/storage-formats.md gives the format. */

import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils';
import * as v from 'valibot';
import { fullPath, shortPath } from '../../../emulator/debug/symbols/source-paths.ts';
import { describeStorageFailure } from '../../storage/versions.ts';
import { fileName } from '../places.ts';

const StoredEdit = v.object({
  version: v.literal(1),
  /** The SHA-256 of the shipped file that was edited. */
  original: v.string(),
  text: v.string(),
  /** The original has been restored, and this is kept for undoing that. */
  isSetAside: v.optional(v.boolean(), false),
});
type StoredEdit = v.InferOutput<typeof StoredEdit>;

const UNREADABLE_PREFIX = 'tokkyo.unreadable/';

/** Each file has a key of its own, so that tabs which edit different files keep each other's work. */
export class Edits {
  /** What the user should know about the stored edits. */
  notices: string[] = [];
  /** Why some edits would not survive a reload; empty if all would. */
  failure = '';
  private readonly edits = new Map<string, StoredEdit>();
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
    return [...this.edits.keys()].filter((file) => !this.edits.get(file)?.isSetAside).sort();
  }

  get canUndoRestore(): boolean {
    return this.changedFiles.length < this.edits.size;
  }

  /** The text of every file, edited or not. */
  get files(): Record<string, string> {
    const changed = this.changedFiles.map((file) => [file, this.edits.get(file)?.text]);
    return { ...this.shipped, ...Object.fromEntries(changed) };
  }

  setText(file: string, text: string): void {
    const original = digest(this.shipped[file] ?? '');
    this.put(file, text === this.shipped[file] ? undefined : { version: 1, original, text, isSetAside: false });
  }

  /** Sets every edit aside, in the place of those that the last restoring did. */
  restore(): void {
    if (this.changedFiles.length === 0) return;
    this.discardSetAside();
    for (const [file, edit] of this.edits) this.put(file, { ...edit, isSetAside: true });
    this.notices = [];
  }

  undoRestore(): void {
    for (const [file, edit] of this.edits) this.put(file, { ...edit, isSetAside: false });
  }

  discardSetAside(): void {
    for (const [file, edit] of this.edits) if (edit.isSetAside) this.put(file, undefined);
  }

  /** Takes up what is stored under a key, at the start or when another tab has changed it. Tells if it is an edit's. */
  load(key: string | null): boolean {
    const isOurs = key?.startsWith(this.prefix) === true;
    if (isOurs) this.take(key);
    return isOurs;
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
    if (edit.text === this.shipped[file]) return;
    this.edits.set(file, edit);
    if (edit.isSetAside || edit.original === digest(this.shipped[file] ?? '')) return;
    this.notices.push(
      file in this.shipped
        ? `The shipped ${fileName(file)} has changed since you edited it. Your text is saved, without that change.`
        : `${fileName(file)} is no longer part of the firmware. Your text is still in the list of files.`,
    );
  }

  private put(file: string, edit: StoredEdit | undefined): void {
    if (edit === undefined) this.edits.delete(file);
    else this.edits.set(file, edit);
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
    if (this.edits.has(file)) storage.setItem(key, JSON.stringify(this.edits.get(file)));
    else storage.removeItem(key);
    this.unsaved.delete(file);
  }
}

function digest(text: string): string {
  return bytesToHex(sha256(utf8ToBytes(text)));
}

function parse(stored: string): StoredEdit | undefined {
  try {
    return v.parse(StoredEdit, JSON.parse(stored));
  } catch {
    return undefined;
  }
}
