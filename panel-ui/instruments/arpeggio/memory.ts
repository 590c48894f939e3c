/** What the panel's views and hints read from the firmware's memory. */

import { keyName } from '../../../emulator/base/key-names.ts';
import { clamp, oneTo } from '../../../emulator/base/numbers.ts';
import { word } from '../../../emulator/flowchart/registers.ts';
import type { MemoryReader } from '../../../emulator/runtime/data-file.ts';
import { PATTERN_NAMES } from '../../../roms/arpeggio/names.ts';
import {
  type ArpeggioPattern,
  decodePattern,
  MAX_KEY_NUMBER,
  MAX_PATTERN_BYTES,
} from '../../../roms/arpeggio/pattern/bytes.ts';
import type { Colour, ViewState, Watch } from '../common/live-view.ts';
import { type Assignment, droppedFrom, RULES, type Rule } from './rules.ts';

export const MAX_KEYS = MAX_KEY_NUMBER;
/** By the PATTERN selector's position, from 1. */
export const PATTERN_TITLES: readonly string[] = [...PATTERN_NAMES, 'User'];
/** In a byte of HELD: only HOLD has the key. */
export const LATCHED = 0x80;
const OFF = RULES.indexOf('off');

/** A note that has a key number in the ordinary way, one beyond those, and one that is not played. */
export const INKS = { ordinary: 'blue', extra: 'yellow', dropped: 'red' } as const satisfies Record<string, Colour>;

function patternAt({ symbol, read }: MemoryReader, address: number): number[] {
  const rows = word(read(address + symbol('PT_ROWS'), 2));
  return read(address, Math.min(symbol('PT_HEADER_SIZE') + rows * symbol('ROW_SIZE'), MAX_PATTERN_BYTES));
}

function userPattern(probe: MemoryReader): number[] | undefined {
  const bytes = patternAt(probe, probe.symbol('USER_PATTERN'));
  return decodePattern(bytes) && bytes;
}

/** The pattern at the selector's position, whether or not the firmware has taken it yet. */
function selectedPattern(probe: MemoryReader): number[] {
  const { knobs, symbol, read } = probe;
  const factory = (position: number): number[] =>
    patternAt(probe, word(read(symbol('PATTERNS') + 2 * (position - 1), 2)));
  return knobs.PATTERN <= PATTERN_NAMES.length ? factory(knobs.PATTERN) : (userPattern(probe) ?? factory(1));
}

/** The pattern that PT points at. While RULE is off the firmware takes none, so it is the one that it would take. */
function patternBytes(probe: MemoryReader): number[] {
  const { knobs, symbol, read } = probe;
  return knobs.RULE === OFF ? selectedPattern(probe) : patternAt(probe, word(read(symbol('PT'), 2)));
}

export const WATCHES: Readonly<Record<string, Watch>> = {
  RULE: 1,
  TYPE: 1,
  HELD: MAX_KEYS,
  KEYBUF: MAX_KEYS,
  NN: 1,
  KN: 1,
  ASSIGNED: MAX_KEYS,
  EXTRA: MAX_KEYS,
  RUNNING: 1,
  NOW: 2,
  BASE: 2,
  pattern: patternBytes,
  selectedPattern,
  hasUserPattern: (probe) => [Number(userPattern(probe) !== undefined)],
};

/** The arpeggio as the firmware has it. */
export interface Arpeggio {
  readonly rule: Rule;
  readonly pattern: ArpeggioPattern | undefined;
  readonly kn: number;
  /** The pitches of the key-on buffer; none unless the arpeggio runs. */
  readonly keys: readonly number[];
  readonly assignment: Assignment;
  readonly dropped: readonly number[];
  /** In clocks from the pattern's start. */
  readonly position: number;
}

export function arpeggioOf({ memory, settings }: ViewState): Arpeggio {
  const rule: Rule = {
    name: RULES[memory.RULE[0]] ?? 'conventional',
    type: memory.TYPE[0] === 0 ? 'A' : 'B',
    settings,
  };
  const pattern = decodePattern(memory.pattern);
  const keys = memory.RUNNING[0] === 0 ? [] : memory.KEYBUF.slice(0, memory.NN[0]);
  // KN is taken only with the keys.
  const kn = clamp(keys.length > 0 ? memory.KN[0] : (pattern?.kn ?? 1), 1, MAX_KEYS);
  const assignment = oneTo(kn).map((key) => {
    const own = keys.indexOf(memory.ASSIGNED[key - 1]) + 1;
    return [...(own > 0 ? [own] : []), ...oneTo(keys.length).filter((note) => memory.EXTRA[note - 1] === key)];
  });
  const position = (word(memory.NOW) - word(memory.BASE)) & 0xffff;
  return { rule, pattern, kn, keys, assignment, dropped: droppedFrom(assignment, keys.length), position };
}

export function inkOf(note: number, kn: number): Colour {
  return note > kn ? INKS.extra : INKS.ordinary;
}

/** "C3, E3 and G3", from ranks. */
export function nameNotes(notes: readonly number[], keys: readonly number[]): string {
  const names = notes.map((note) => keyName(keys[note - 1]));
  return names.length < 2 ? names.join() : `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
}

/** The same, or "5 keys" where the names would be too many for a line. */
export function nameFewNotes(notes: readonly number[], keys: readonly number[]): string {
  return notes.length > 3 ? `${notes.length} keys` : nameNotes(notes, keys);
}

export function isInRange(key: number, knobs: ViewState['knobs']): boolean {
  return knobs.LOWEST <= key && key <= knobs.HIGHEST;
}

export function arpeggiates(key: number, knobs: ViewState['knobs']): boolean {
  return knobs.RULE !== OFF && isInRange(key, knobs);
}
