const WORD = Int32Array.BYTES_PER_ELEMENT;
const LONG = BigInt64Array.BYTES_PER_ELEMENT;
const BLOCK = 4 * LONG;

/**
 * Tells whether two memories agree at some addresses. It is asked after every box, so it takes whole blocks of 32 bytes
 * where it can, and the rest four bytes at a time.
 */
export class SameBytes {
  private readonly longs: readonly BigInt64Array[];
  private readonly words: readonly Int32Array[];
  /** The first long of each block whose every byte counts. */
  private readonly blocks: Int32Array;
  /** Each other word that has a byte which counts, and a mask of those bytes. */
  private readonly looseWords: Int32Array;
  private readonly masks: Int32Array;

  constructor(first: Uint8Array, second: Uint8Array, addresses: Iterable<number>) {
    const counted = new Uint8Array(first.length);
    for (const address of addresses) counted[address] = 0xff;
    const blocks: number[] = [];
    for (let start = 0; start + BLOCK <= counted.length; start += BLOCK) {
      if (counted[start] === 0 || counted.subarray(start, start + BLOCK).includes(0)) continue;
      blocks.push(start / LONG);
      counted.fill(0, start, start + BLOCK);
    }
    const masks = wordsOf(counted);
    const looseWords: number[] = [];
    for (let word = 0; word < masks.length; word++) if (masks[word] !== 0) looseWords.push(word);

    this.longs = [first, second].map((bytes) => new BigInt64Array(bytes.buffer, bytes.byteOffset, bytes.length / LONG));
    this.words = [first, second].map(wordsOf);
    this.blocks = Int32Array.from(blocks);
    this.looseWords = Int32Array.from(looseWords);
    this.masks = this.looseWords.map((word) => masks[word]);
  }

  areSame(): boolean {
    return this.areBlocksSame(this.longs[0], this.longs[1]) && this.areLooseWordsSame(this.words[0], this.words[1]);
  }

  private areBlocksSame(a: BigInt64Array, b: BigInt64Array): boolean {
    const { blocks } = this;
    for (let block = 0; block < blocks.length; block++) {
      const i = blocks[block];
      if (a[i] !== b[i] || a[i + 1] !== b[i + 1] || a[i + 2] !== b[i + 2] || a[i + 3] !== b[i + 3]) return false;
    }
    return true;
  }

  private areLooseWordsSame(a: Int32Array, b: Int32Array): boolean {
    const { looseWords, masks } = this;
    let changedBits = 0;
    for (let i = 0; i < looseWords.length; i++) changedBits |= (a[looseWords[i]] ^ b[looseWords[i]]) & masks[i];
    return changedBits === 0;
  }
}

function wordsOf(memory: Uint8Array): Int32Array {
  return new Int32Array(memory.buffer, memory.byteOffset, memory.length / WORD);
}
