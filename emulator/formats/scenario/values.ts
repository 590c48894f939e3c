/** Numbers, bytes, keys and knob positions, as a scenario spells them. */

import { keyName, keyOfName } from '../../base/key-names.ts';
import { findName } from '../../base/suggestion.ts';
import { alternatives, quote } from '../../base/wording.ts';
import type { Knob } from '../../board/wiring.ts';
import type { ScenarioLine } from './line.ts';

const HIGHEST_KEY = 127;

/** `0x1F`, `$1F` or `1Fh`. */
export function markedHex(word: string): number | undefined {
  const match = /^(?:(?:0x|\$)([\da-f]+)|([\da-f]+)h)$/i.exec(word);
  return match ? Number.parseInt(match[1] ?? match[2], 16) : undefined;
}

/** Decimal, unless it is marked as hexadecimal. */
export function wholeNumber(word: string): number | undefined {
  return /^\d+$/.test(word) ? Number(word) : markedHex(word);
}

export function readByte(word: string, line: ScenarioLine): number {
  const value = /^[\da-f]+$/i.test(word) ? Number.parseInt(word, 16) : markedHex(word);
  if (value !== undefined && value <= 0xff) return value;
  return line.refuse(`${quote(word)} is not a byte; write each in hexadecimal, 00 to FF, with spaces between`);
}

export function readKey(word: string, line: ScenarioLine): number {
  const key =
    wholeNumber(word) ??
    keyOfName(word) ??
    line.refuse(`${quote(word)} is not a key; write a name such as C3, F#2 or Bb4, or a MIDI number`);
  if (key >= 0 && key <= HIGHEST_KEY) return key;
  return line.refuse(`key ${quote(word)} is outside ${keyName(0)} to ${keyName(HIGHEST_KEY)} (0 to ${HIGHEST_KEY})`);
}

export function readKnobValue(typed: string, knob: Knob, line: ScenarioLine): number {
  const fault = typed === '' ? `${knob.name} needs a value` : `${knob.name} cannot be ${quote(typed)}`;
  if (knob.positions !== undefined) {
    // Positions that count from 1 are numbered on the panel too.
    if (knob.min === 1 && /^\d+$/.test(typed) && knob.positions[Number(typed) - 1]) return Number(typed);
    const position = findName(typed, knob.positions) ?? line.refuse(`${fault}; choose ${alternatives(knob.positions)}`);
    return knob.min + knob.positions.indexOf(position);
  }
  const [, digits, unit = ''] = /^(-?\d+)(?:\.0+)? ?(\D*)$/.exec(typed) ?? [];
  const value = Number(digits);
  if (value >= knob.min && value <= knob.max && isUnitOf(knob, unit)) return value;
  const range = `${knob.min} to ${knob.max}${knob.unit ? ` ${knob.unit}` : ''}`;
  return line.refuse(`${fault}; it takes a whole number from ${range}`);
}

function isUnitOf(knob: Knob, typed: string): boolean {
  const unit = typed.toLowerCase().replace(/^bpm$/, 'beats a minute');
  return unit === '' || unit === knob.unit?.toLowerCase();
}
