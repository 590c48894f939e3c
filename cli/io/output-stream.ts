import { closeSync, openSync, writeSync } from 'node:fs';
import { blamingFile, STANDARD_OUTPUT } from './files.ts';

const STANDARD_OUTPUT_DESCRIPTOR = 1;
const FULL_PIPE_WAIT_MS = 2;

/** The reader has gone, as `head` does. That ends a command quietly. */
export class ClosedPipe extends Error {}

/** A file, or standard output, written as the run goes: a slow reader holds the run back, and nothing piles up. */
export class OutputStream {
  private readonly descriptor: number;

  constructor(private readonly path: string) {
    this.descriptor =
      path === STANDARD_OUTPUT ? STANDARD_OUTPUT_DESCRIPTOR : blamingFile(path, 'write', () => openSync(path, 'w'));
  }

  write(contents: Uint8Array | string): void {
    // Not Buffer.from, whose pools outlive the collector's quick passes and pile up in a long run.
    const bytes = typeof contents === 'string' ? new TextEncoder().encode(contents) : contents;
    blamingFile(this.path === STANDARD_OUTPUT ? 'standard output' : this.path, 'write', () => {
      for (let written = 0; written < bytes.length; ) written += this.writeSome(bytes.subarray(written));
    });
  }

  close(): void {
    if (this.path !== STANDARD_OUTPUT) closeSync(this.descriptor);
  }

  private writeSome(bytes: Uint8Array): number {
    try {
      return writeSync(this.descriptor, bytes);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE') throw new ClosedPipe();
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, FULL_PIPE_WAIT_MS);
      return 0;
    }
  }
}

export function writeOutput(path: string, contents: Uint8Array | string): void {
  const stream = new OutputStream(path);
  stream.write(contents);
  stream.close();
}

export function print(text: string): void {
  writeOutput(STANDARD_OUTPUT, text);
}
