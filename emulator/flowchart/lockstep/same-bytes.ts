const WORD = Int32Array.BYTES_PER_ELEMENT;
const LONG = BigInt64Array.BYTES_PER_ELEMENT;
const BLOCK = 4 * LONG;

/**
 * Makes a test of whether two memories agree at some addresses. It is asked after every box, so it takes whole blocks
 * of 32 bytes where it can, and the rest four bytes at a time. It is a closure because V8 then compiles the arrays in
 * as constants, which halves its time.
 */
export function sameBytesTest(first: Uint8Array, second: Uint8Array, addresses: Iterable<number>): () => boolean {
  const { blocks, looseWords, masks } = cover(addresses, first.length);
  const [a, b] = [first, second].map(longsOf);
  const [wordsOfA, wordsOfB] = [first, second].map(wordsOf);

  return () => {
    for (let block = 0; block < blocks.length; block++) {
      const i = blocks[block];
      if (a[i] !== b[i] || a[i + 1] !== b[i + 1] || a[i + 2] !== b[i + 2] || a[i + 3] !== b[i + 3]) return false;
    }
    let changedBits = 0;
    for (let i = 0; i < looseWords.length; i++) {
      changedBits |= (wordsOfA[looseWords[i]] ^ wordsOfB[looseWords[i]]) & masks[i];
    }
    return changedBits === 0;
  };
}

interface Cover {
  /** The first long of each block whose every byte counts. */
  readonly blocks: Int32Array;
  /** Each other word that has a byte which counts, and a mask of those bytes. */
  readonly looseWords: Int32Array;
  readonly masks: Int32Array;
}

function cover(addresses: Iterable<number>, size: number): Cover {
  const counted = new Uint8Array(size);
  for (const address of addresses) counted[address] = 0xff;
  const blocks: number[] = [];
  for (let start = 0; start + BLOCK <= size; start += BLOCK) {
    if (counted[start] === 0 || counted.subarray(start, start + BLOCK).includes(0)) continue;
    blocks.push(start / LONG);
    counted.fill(0, start, start + BLOCK);
  }
  const masks = wordsOf(counted);
  const looseWords: number[] = [];
  for (let word = 0; word < masks.length; word++) if (masks[word] !== 0) looseWords.push(word);

  return {
    blocks: Int32Array.from(blocks),
    looseWords: Int32Array.from(looseWords),
    masks: Int32Array.from(looseWords, (word) => masks[word]),
  };
}

function longsOf(memory: Uint8Array): BigInt64Array {
  return new BigInt64Array(memory.buffer, memory.byteOffset, memory.length / LONG);
}

function wordsOf(memory: Uint8Array): Int32Array {
  return new Int32Array(memory.buffer, memory.byteOffset, memory.length / WORD);
}
