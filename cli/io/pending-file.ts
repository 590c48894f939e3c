import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { blamingFile, ifAllowed } from './files.ts';
import { bytesOf, type Contents, type HeaderMaker } from './output-stream.ts';
import { firstName, folderOf, nameBeside, targetOf } from './paths.ts';
import { clearTemporaryFiles, temporaryPathIn } from './temporary-files.ts';

const PERMISSIONS = 0o7777;
/** A file may be writable where its folder is not, or be mounted by itself, as in a container. */
const NO_RENAME = ['EACCES', 'EPERM', 'EXDEV', 'EBUSY'];
const COPY_CHUNK_BYTES = 1 << 20;
/** A file that has filled the disk gives this much back, so that the memory and its copy can still be saved. */
const ROOM_GIVEN_BACK = 64 << 10;

/**
 * A file that is written under a temporary name, and renamed once it is whole. Killed at any moment, this leaves the
 * old file or the new one. A symbolic link stays one.
 */
export class PendingFile {
  private readonly target: string;
  private readonly folder: string;
  private readonly temporary: string;
  private descriptor: number | undefined;
  /** The file's length after each of the latest writes. These are the places at which it may be cut. */
  private ends = [0];

  /** @param model The file whose owner and permissions it takes. */
  constructor(
    readonly path: string,
    private readonly model = path,
  ) {
    this.target = this.blaming(() => targetOf(path));
    const folder = this.blaming(() => folderOf(this.target));
    this.folder = ifAllowed(() => accessSync(folder, constants.W_OK) ?? folder) ?? tmpdir();
    this.temporary = temporaryPathIn(this.folder);
    clearTemporaryFiles(this.folder);
  }

  /** Writes all of it, or none. */
  write(contents: Contents): void {
    const bytes = bytesOf(contents);
    this.blaming(() => {
      const descriptor = this.open();
      if (bytes.length === 0) return;
      try {
        writeFileSync(descriptor, bytes);
      } catch (error) {
        if (['ENOSPC', 'EDQUOT'].includes((error as NodeJS.ErrnoException).code ?? '')) this.ends.length = 1;
        ifAllowed(() => ftruncateSync(descriptor, this.length));
        throw error;
      }
    });
    if (bytes.length > 0) this.ends.push(this.length + bytes.length);
    while (this.length - this.ends[1] >= ROOM_GIVEN_BACK) this.ends.shift();
  }

  finish(): void {
    this.renameTo(this.target);
  }

  /** Keeps what has been written, but never in the place of an old file. Returns where, unless there was nothing. */
  finishCut(makeHeader?: HeaderMaker): string | undefined {
    const { descriptor, target, length } = this;
    if (descriptor === undefined || length === 0) return undefined;
    return this.blaming(() => {
      if (makeHeader) writeSync(descriptor, makeHeader(length), 0, undefined, 0);
      const isFree = !statSync(target, { throwIfNoEntry: false })?.size;
      const place = isFree ? target : firstName((count) => nameBeside(target, 'cut', count));
      this.renameTo(place);
      return isFree ? this.path : place;
    });
  }

  /** Discards the file, unless it has been finished. */
  close(): void {
    this.closeDescriptor();
    rmSync(this.temporary, { force: true });
  }

  private get length(): number {
    return this.ends[this.ends.length - 1];
  }

  private open(): number {
    if (this.descriptor !== undefined) return this.descriptor;
    const model = statSync(this.model, { throwIfNoEntry: false });
    const descriptor = openSync(this.temporary, 'wx');
    if (model) {
      ifAllowed(() => fchownSync(descriptor, model.uid, model.gid));
      ifAllowed(() => fchmodSync(descriptor, model.mode & PERMISSIONS));
    }
    this.descriptor = descriptor;
    return descriptor;
  }

  private renameTo(place: string): void {
    this.blaming(() => {
      fsyncSync(this.open());
      this.closeDescriptor();
      try {
        renameSync(this.temporary, place);
      } catch (error) {
        if (!NO_RENAME.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
        copyInto(place, this.temporary);
      }
    });
    // The new name is on the disk only when its folder is. Windows cannot open a folder.
    const folder = ifAllowed(() => openSync(this.folder, 'r'));
    if (folder === undefined) return;
    ifAllowed(() => fsyncSync(folder));
    closeSync(folder);
  }

  private closeDescriptor(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }

  private blaming<Result>(work: () => Result): Result {
    return blamingFile(this.path, 'write', work);
  }
}

/** Unlike `copyFileSync`, it does not try to set the permissions of a file that may be someone else's. */
function copyInto(path: string, source: string): void {
  const [from, to] = [openSync(source, 'r'), openSync(path, 'w')];
  try {
    const chunk = new Uint8Array(COPY_CHUNK_BYTES);
    for (let count = readSync(from, chunk); count > 0; count = readSync(from, chunk))
      writeFileSync(to, chunk.subarray(0, count));
  } finally {
    for (const descriptor of [from, to]) closeSync(descriptor);
  }
}
