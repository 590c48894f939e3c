/** Registers of two bytes, the low one first. */

export const WORD = { length: 2, from: 0 } as const;

export function word(bytes: Uint8Array, at = 0): number {
  return bytes[at] | (bytes[at + 1] << 8);
}

/** It wraps at 65,536. */
export function setWord(register: Uint8Array, value: number): void {
  register[0] = value;
  register[1] = value >> 8;
}
