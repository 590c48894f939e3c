/** An instrument's saved versions in the browser's storage. docs/reference/storage-formats.md gives the format. */
import type { PackedKnobs } from '../../emulator/formats/storage/knobs.ts';

/** For each instrument. Past these the oldest go, but a named version never does. */
export const MAX_VERSIONS = { unnamed: 100, steps: 100, named: 100 };

export interface Version {
  readonly id: string;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  /** A memory file, in base64url. */
  readonly memory: string;
  readonly knobs?: PackedKnobs;
  readonly name?: string;
  /** It was on the way to a later version of the same piece, and is kept only for Undo. */
  readonly isStep?: boolean;
}

/** Each version is an item of its own, so no tab can overwrite another's work. */
export class Versions {
  /** What the storage has refused. It lasts as long as the page, and is offered again at each change. */
  readonly unsaved = new Map<string, Version>();
  private readonly prefix: string;

  /** @param storage Throws where the browser blocks storage. */
  constructor(
    instrument: string,
    private readonly storage: () => Storage,
  ) {
    this.prefix = `tokkyo.memory/${instrument}/`;
  }

  /** The newest first. What cannot be read is left out, and left alone. */
  get all(): Version[] {
    const keys = tryStorage(this.storage, (storage) =>
      Array.from({ length: storage.length }, (_, at) => storage.key(at)),
    );
    const ids = (keys ?? []).flatMap((key) => (key?.startsWith(this.prefix) ? key.slice(this.prefix.length) : []));
    return [...new Set([...ids, ...this.unsaved.keys()])]
      .flatMap((id) => this.get(id) ?? [])
      .sort((a, b) => b.savedAt - a.savedAt);
  }

  get(id: string): Version | undefined {
    return this.unsaved.get(id) ?? parseVersion(id, readJson(this.storage, this.prefix + id));
  }

  /** Throws the storage's error, but keeps the version in `unsaved`. */
  put(version: Version): void {
    this.unsaved.set(version.id, version);
    for (const { id, ...fields } of this.unsaved.values()) {
      this.storage().setItem(this.prefix + id, JSON.stringify({ version: 1, ...fields }));
      this.unsaved.delete(id);
    }
  }

  remove(id: string): void {
    this.unsaved.delete(id);
    tryStorage(this.storage, (storage) => storage.removeItem(this.prefix + id));
  }

  /** Steps are counted apart, so that a long recording cannot push a finished piece out. */
  prune(spared: string | undefined): void {
    const unnamed = this.all.filter(({ id, name }) => name === undefined && id !== spared);
    const steps = unnamed.filter(({ isStep }) => isStep).slice(MAX_VERSIONS.steps);
    const pieces = unnamed.filter(({ isStep }) => !isStep).slice(MAX_VERSIONS.unnamed);
    for (const { id } of [...steps, ...pieces]) this.remove(id);
  }
}

function parseVersion(id: string, stored: unknown): Version | undefined {
  const { version, savedAt, memory, knobs, name, isStep } = Object(stored);
  if (version !== 1 || !Number.isFinite(savedAt) || typeof memory !== 'string') return undefined;
  return { id, savedAt, memory, knobs, name: typeof name === 'string' ? name : undefined, isStep: isStep === true };
}

/** Undefined if the item is missing or damaged, or the storage is blocked. */
export function readJson(storage: () => Storage, key: string): unknown {
  return tryStorage(storage, (items) => JSON.parse(items.getItem(key) ?? ''));
}

/** For work whose failure the next write will report. */
export function tryStorage<Result>(storage: () => Storage, work: (storage: Storage) => Result): Result | undefined {
  try {
    return work(storage());
  } catch {
    return undefined;
  }
}

/** Begins a sentence about an error that the browser's storage has thrown. */
export function describeStorageFailure(error: unknown): string {
  return `The browser's storage is ${(error as Error).name === 'QuotaExceededError' ? 'full' : 'blocked'}`;
}
