import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { Finding } from './finding.ts';

export const MEGABYTE = 1e6;
/** Compiled code and the engine's own tables come and go by about this much. */
const MOST_GROWTH = 2 * MEGABYTE;

setFlagsFromString('--expose-gc');
const collectGarbage: () => void = runInNewContext('gc');

/** Reads what the process still holds after a full collection. */
export class MemoryWatch {
  private first: number | undefined;
  private most = 0;

  read(): void {
    // The buffers of dead arrays are given back only by the collection after theirs.
    collectGarbage();
    collectGarbage();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    this.first ??= heapUsed + arrayBuffers;
    this.most = Math.max(this.most, heapUsed + arrayBuffers);
  }

  finding(): Finding {
    const first = this.first ?? 0;
    const [from, to] = [first, this.most].map((bytes) => (bytes / MEGABYTE).toFixed(1));
    return {
      subject: 'memory',
      holds: this.most - first <= MOST_GROWTH,
      measured: `${from} MB at first, ${to} MB at most`,
    };
  }
}
