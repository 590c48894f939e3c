/**
 * The keyboard circuit (10) of JPS6232793B2 Fig. 1: three keyboards, read twelve keys at a time.
 *
 *   port +0  write  ---DDOOO  output port (1): keyboard code D and octave code O
 *   port +1  read   KKKKKKKK  input port (1): C in bit 0, up to G
 *   port +2  read   ----KKKK  G sharp in bit 0, up to B
 *
 * The patent's input port is twelve bits wide. Ours takes two reads, so the write latches the octave.
 */

import type { Chip, Port } from '../chip.ts';
import { KEYBOARDS, type KeyboardName } from '../expansion.ts';

const OCTAVES = 8;
const KEYS_IN_OCTAVE = 12;
export const KEY_CODES = 32;

/** As MIDI keys, on each of the keyboards. */
export const LOWEST_ORGAN_KEY = 24;
export const HIGHEST_ORGAN_KEY = LOWEST_ORGAN_KEY + OCTAVES * KEYS_IN_OCTAVE - 1;

export const KEYBOARD_CIRCUIT_PORTS: readonly Port[] = [
  {
    name: 'KEY_CODE',
    access: 'write',
    bits: '---DDOOO',
    meaning: 'Samples octave O of keyboard D: 0 upper, 1 lower, 2 pedal',
  },
  { name: 'KEYS_LOW', access: 'read', bits: 'KKKKKKKK', meaning: 'The keys that were down, from C in bit 0 to G' },
  { name: 'KEYS_HIGH', access: 'read', bits: '----KKKK', meaning: 'And from G sharp to B' },
];

const LOW_REGISTER = 1;

export class KeyboardCircuit implements Chip {
  /** `contacts` has twelve bits for each code. */
  readonly state = { contacts: new Int32Array(KEY_CODES), code: 0, sampled: 0 };

  /** A key that the keyboards do not have closes nothing. */
  setKey(keyboard: KeyboardName, key: number, down: boolean): void {
    if (key < LOWEST_ORGAN_KEY || key > HIGHEST_ORGAN_KEY) return;
    const [code, bit] = contactOf(keyboard, key);
    if (down) this.state.contacts[code] |= bit;
    else this.state.contacts[code] &= ~bit;
  }

  /** Lowest first. */
  keysDown(keyboard: KeyboardName): number[] {
    const keys = Array.from({ length: OCTAVES * KEYS_IN_OCTAVE }, (_, index) => LOWEST_ORGAN_KEY + index);
    return keys.filter((key) => {
      const [code, bit] = contactOf(keyboard, key);
      return (this.state.contacts[code] & bit) !== 0;
    });
  }

  read(register: number): number {
    return register === LOW_REGISTER ? this.state.sampled & 0xff : this.state.sampled >> 8;
  }

  write(_register: number, value: number): void {
    this.state.code = value % KEY_CODES;
    this.state.sampled = this.state.contacts[this.state.code];
  }
}

function contactOf(keyboard: KeyboardName, key: number): [code: number, bit: number] {
  const place = key - LOWEST_ORGAN_KEY;
  return [KEYBOARDS.indexOf(keyboard) * OCTAVES + Math.floor(place / KEYS_IN_OCTAVE), 1 << (place % KEYS_IN_OCTAVE)];
}
