import { closeSync, constants, fstatSync, ftruncateSync, openSync, writeSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { blamingFile, ifAllowed } from './files.ts';
import { nameOf, STANDARD_OUTPUT, STANDARD_OUTPUT_DESCRIPTOR } from './paths.ts';

const FULL_PIPE_WAIT_MS = 2;

export type Contents = Uint8Array | string;

/** For a format that begins with its length: the header that is true of a file cut to this many bytes. */
export type HeaderMaker = (length: number) => Uint8Array;

/** The reader has gone, as `head` does. That ends a command quietly, unless another of its files suffers. */
export class ClosedPipe extends Error {
  constructor(path: string) {
    super(`${nameOf(path)}: its reader has closed it`);
  }
}

/** Standard output, a pipe or a device, written in place: a slow reader holds the run back, and nothing piles up. */
export class OutputStream {
  private readonly descriptor: number;
  private length = 0;

  /** Opening a named pipe waits for its reader. */
  constructor(readonly path: string) {
    this.descriptor = path === STANDARD_OUTPUT ? STANDARD_OUTPUT_DESCRIPTOR : this.blaming(() => openStream(path));
  }

  writeNow(contents: Contents): void {
    for (let rest = this.writeSome(bytesOf(contents)); rest.length > 0; rest = this.writeSome(rest)) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, FULL_PIPE_WAIT_MS);
    }
  }

  /** As `writeNow`, but `stop` ends the wait for a reader that has stalled. */
  async write(contents: Contents, stop: AbortSignal): Promise<void> {
    for (let rest = this.writeSome(bytesOf(contents)); rest.length > 0; rest = this.writeSome(rest)) {
      stop.throwIfAborted();
      await setTimeout(FULL_PIPE_WAIT_MS);
    }
  }

  finish(): void {}

  /** What a pipe has taken cannot be changed, but the shell may have sent the stream to a file of its own. */
  finishCut(makeHeader?: HeaderMaker): string | undefined {
    const { descriptor, length } = this;
    if (length === 0) return undefined;
    const found = fstatSync(descriptor);
    if (makeHeader && found.isFile() && found.size === length) {
      ifAllowed(() => writeSync(descriptor, makeHeader(length), 0, undefined, 0));
      // After `>>`, that write has gone to the end.
      ifAllowed(() => ftruncateSync(descriptor, length));
    }
    return this.path;
  }

  close(): void {
    if (this.path !== STANDARD_OUTPUT) closeSync(this.descriptor);
  }

  /** Returns what a full pipe has not taken. */
  private writeSome(bytes: Uint8Array): Uint8Array {
    const start = this.length;
    this.blaming(() => {
      try {
        while (this.length - start < bytes.length)
          this.length += writeSync(this.descriptor, bytes, this.length - start);
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        // A parent process may have given a socket as the pipe.
        if (code === 'EPIPE' || code === 'ECONNRESET') throw new ClosedPipe(this.path);
        if (code !== 'EAGAIN') throw error;
      }
    });
    return bytes.subarray(this.length - start);
  }

  private blaming<Result>(work: () => Result): Result {
    return blamingFile(nameOf(this.path), 'write', work);
  }
}

/** A write to a full pipe must not block, or a signal could not end it. Node has seen to that for standard output. */
function openStream(path: string): number {
  const waiting = openSync(path, 'w');
  const reopened = fstatSync(waiting).isFIFO()
    ? ifAllowed(() => openSync(path, constants.O_WRONLY | constants.O_NONBLOCK))
    : undefined;
  if (reopened !== undefined) closeSync(waiting);
  return reopened ?? waiting;
}

export function bytesOf(contents: Contents): Uint8Array {
  // Not Buffer.from, whose pools outlive the collector's quick passes and pile up in a long run.
  return typeof contents === 'string' ? new TextEncoder().encode(contents) : contents;
}

export function print(text: Contents): void {
  new OutputStream(STANDARD_OUTPUT).writeNow(text);
}
