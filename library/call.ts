/** Checks of a call's arguments, which plain JavaScript may fill with anything. */

import { InputError } from '../emulator/base/input-error.ts';
import { suggestionOrChoice } from '../emulator/base/suggestion.ts';
import { quote } from '../emulator/base/wording.ts';
import type { Performance } from '../emulator/board/performance.ts';
import { plainText, ScenarioLine, splitWords } from '../emulator/formats/scenario/line.ts';

const LIKE_A_PATH = /^[^\n#]{1,500}\.(play|midi?|kar|rmi|csv|tsv|score|i?hex|ihx|bin|rom|memory|state)$/i;

/** It stands where a scenario has a line, so that the library takes the same names and gives the same advice. */
export class Call extends ScenarioLine {
  constructor(name: string) {
    super(`${name}()`, 0);
  }

  override refuse(reason: string): never {
    throw new InputError(this.file, null, reason);
  }

  words(values: readonly unknown[]): string[] {
    return splitWords(plainText(values.map(String).join(' ')), this);
  }

  amount(value: unknown, what: string, max: number): number {
    if (typeof value === 'number' && value >= 0 && value <= max) return value;
    return this.refuse(`${what} must be a number from 0 to ${max}, not ${describe(value)}`);
  }

  wholeNumber(value: unknown, what: string, max: number): number {
    if (Number.isInteger(value) && Number(value) >= 0 && Number(value) <= max) return Number(value);
    return this.refuse(`${what} must be a whole number from 0 to ${max}, not ${describe(value)}`);
  }

  bytes(list: ArrayLike<number>): number[] {
    if (typeof list !== 'object' || typeof list?.length !== 'number') {
      this.refuse(`bytes come as an array of numbers, not as ${describe(list)}`);
    }
    return Array.from(list, (value) => this.wholeNumber(value, 'a byte', 0xff));
  }

  fileContents(contents: unknown): Uint8Array {
    if (typeof contents === 'string' && LIKE_A_PATH.test(contents)) {
      this.refuse(`it takes a file's contents, not its path; read ${quote(contents)} first, as with readFileSync`);
    }
    if (typeof contents === 'string') return new TextEncoder().encode(contents);
    // A plain view, since a Buffer's slice() makes no copy.
    if (ArrayBuffer.isView(contents)) return new Uint8Array(contents.buffer, contents.byteOffset, contents.byteLength);
    return this.refuse(`a file's contents are a Uint8Array or a string, not ${describe(contents)}`);
  }

  /** A misspelt field would otherwise be ignored in silence. */
  checkFields(value: unknown, known: readonly string[]): void {
    for (const [field] of this.entries(value, 'the setup')) {
      if (!known.includes(field)) this.refuse(`the setup has no ${quote(field)}${suggestionOrChoice(field, known)}`);
    }
  }

  entries(value: unknown, what: string): [string, unknown][] {
    if (typeof value === 'object' && value !== null) return Object.entries(value);
    return this.refuse(`${what} must be an object, not ${describe(value)}`);
  }
}

function describe(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (value instanceof Promise) return 'a promise';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** Node prints these on standard error, and a program can catch them with `process.on('warning')`. */
export function emitWarnings<Read extends Pick<Performance, 'warnings'>>(read: Read): Read {
  for (const { message } of read.warnings ?? []) process.emitWarning(message, 'InputWarning');
  return read;
}
