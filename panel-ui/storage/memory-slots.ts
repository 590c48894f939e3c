/**
 * An instrument's memories in the browser's storage. docs/reference/storage-formats.md gives the format.
 *
 * A page writes only to slots that it has made itself, so no tab can overwrite another's work. A slot names the one that
 * it continues, and only such superseded slots are ever cleared away unasked.
 */

/** Enough to undo a few visits. */
const MAX_SUPERSEDED = 5;

export interface Slot {
  readonly id: string;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  /** A memory file, in base64url. */
  readonly memory: string;
  /** Another slot, as it was when this one took over from it. */
  readonly parent: Pick<Slot, 'id' | 'savedAt'> | null;
}

/** Every method throws where the browser blocks storage. */
export class MemorySlots {
  private readonly prefix: string;

  constructor(
    instrument: string,
    private readonly storage: () => Storage,
  ) {
    this.prefix = `tokkyo.memory/${instrument}/`;
  }

  /** The newest first. What cannot be read is left out, and left alone. */
  get all(): Slot[] {
    const storage = this.storage();
    return Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '')
      .filter((key) => this.owns(key))
      .flatMap((key) => parseSlot(key.slice(this.prefix.length), storage.getItem(key)) ?? [])
      .sort((a, b) => b.savedAt - a.savedAt);
  }

  owns(key: string | null): boolean {
    return key?.startsWith(this.prefix) === true;
  }

  put({ id, ...slot }: Slot): void {
    this.storage().setItem(this.prefix + id, JSON.stringify({ version: 1, ...slot }));
    const slots = this.all;
    for (const old of slots.filter((each) => isSuperseded(each, slots)).slice(MAX_SUPERSEDED)) this.remove(old.id);
  }

  remove(id: string): void {
    this.storage().removeItem(this.prefix + id);
  }
}

/** One that its own tab has written again since is not: it holds work that no other has. */
export function isSuperseded({ id, savedAt }: Slot, slots: readonly Slot[]): boolean {
  return slots.some(({ parent }) => parent?.id === id && parent.savedAt === savedAt);
}

function parseSlot(id: string, text: string | null): Slot | undefined {
  try {
    const { version, savedAt, memory, parent = null } = JSON.parse(text ?? '');
    const isWhole = version === 1 && Number.isFinite(savedAt) && typeof memory === 'string';
    return isWhole ? { id, savedAt, memory, parent } : undefined;
  } catch {
    return undefined;
  }
}

/** Begins a sentence about an error that the browser's storage has thrown. */
export function describeStorageFailure(error: unknown): string {
  return `The browser's storage is ${(error as Error).name === 'QuotaExceededError' ? 'full' : 'blocked'}`;
}
