import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils';
import type { MachineState } from '../../board/machine-state.ts';

const HASH_BYTES = 16;

/** Digests the CPU, memory and every chip, at T-state `t` within the instruction that starts from that state. */
export function stateHash({ registers, pins, pages, chips, t: start }: MachineState, t = start): string {
  const hash = sha256.create();
  for (const page of pages) hash.update(page);
  hash.update(utf8ToBytes(JSON.stringify({ t, start, registers, pins, chips })));
  return bytesToHex(hash.digest().subarray(0, HASH_BYTES));
}
