/** What each verb of a scenario makes of the words after it. */

import { hex } from '../../base/hex.ts';
import { keyName } from '../../base/key-names.ts';
import { findName, suggestion } from '../../base/suggestion.ts';
import { alternatives, quote } from '../../base/wording.ts';
import { MEMORY_MAP } from '../../board/address-map.ts';
import type { KeyAction, Location } from '../../board/performance.ts';
import type { Wiring } from '../../board/wiring.ts';
import { KEYBOARDS, type KeyboardName } from '../../chips/expansion.ts';
import { ADDRESS_SPACE } from '../../z80/bus.ts';
import { REGISTER_NAMES, REGISTERS, type RegisterName } from '../../z80/register-file.ts';
import type { ScenarioLine } from './line.ts';
import type { ScenarioNames } from './names.ts';
import type { ScenarioAction } from './taps.ts';
import { markedHex, readByte, readKey, readKnobValue, wholeNumber } from './values.ts';

const RAM_START = MEMORY_MAP.WORK_RAM.start;

interface Verb {
  /** Shown where the line has too few words. */
  readonly example: string;
  read(words: readonly string[], names: ScenarioNames, line: ScenarioLine): ScenarioAction[];
}

/** A verb that does the same to each word after it. */
function forEachWord(
  example: string,
  read: (word: string, names: ScenarioNames, line: ScenarioLine) => ScenarioAction,
): Verb {
  return { example, read: (words, names, line): ScenarioAction[] => words.map((word) => read(word, names, line)) };
}

function switchVerb(example: string, closed: boolean): Verb {
  return forEachWord(example, (word, names, line) => ({ kind: 'switch', control: names.switch(word, line), closed }));
}

function keyVerb(example: string, down: boolean): Verb {
  return { example, read: (words, names, line): ScenarioAction[] => readKeys(words, down, names.wiring, line) };
}

export const VERBS: Readonly<Record<string, Verb>> = {
  tap: forEachWord('SWITCH', (word, names, line) => ({ kind: 'tap', control: names.switch(word, line) })),
  press: switchVerb('SWITCH', true),
  release: switchVerb('SWITCH', false),
  set: { example: 'KNOB VALUE', read: readSet },
  down: keyVerb('C3 E3 G3', true),
  up: keyVerb('C3 E3 G3', false),
  midi: { example: '90 3C 64', read: readMidi },
  poke: { example: 'SYMBOL 05 00', read: readPoke },
  register: { example: 'A 7F', read: readRegister },
  peek: { example: 'SYMBOL 8', read: readPeek },
  watch: forEachWord('SYMBOL', (word, names, line) => ({ kind: 'watch', ...names.location(word, line) })),
  expect: { example: 'SYMBOL 01', read: readExpect },
};

function readSet(words: readonly string[], names: ScenarioNames, line: ScenarioLine): ScenarioAction[] {
  const [name, ...value] = words.join(' ').split(/[ =]/);
  const knob = names.knob(name, line);
  return [{ kind: 'knob', control: knob.name, value: readKnobValue(value.join(' '), knob, line) }];
}

function readMidi(words: readonly string[], _: ScenarioNames, line: ScenarioLine): ScenarioAction[] {
  return [{ kind: 'midi', bytes: words.map((word) => readByte(word, line)) }];
}

function readPoke(words: readonly string[], names: ScenarioNames, line: ScenarioLine): ScenarioAction[] {
  const memory = readMemory(words, names, line);
  if (memory.address < RAM_START) {
    line.refuse(
      `cannot poke ${memory.symbol}: ${hex(memory.address, 4)}h is outside RAM, ${hex(RAM_START, 4)}h to FFFFh`,
    );
  }
  return [{ kind: 'poke', ...memory }];
}

function readRegister([typed, ...rest]: readonly string[], _: ScenarioNames, line: ScenarioLine): ScenarioAction[] {
  const found = findName(typed, REGISTER_NAMES) as RegisterName | undefined;
  const name = found ?? line.refuse(`there is no CPU register ${quote(typed)}${suggestion(typed, REGISTER_NAMES)}`);
  const digits = rest.join(' ');
  const value = markedHex(digits) ?? markedHex(`0x${digits}`);
  const { max } = REGISTERS[name];
  if (value !== undefined && value <= max) return [{ kind: 'register', name, value }];
  return line.refuse(`${quote(digits)} is not a value for ${name}; write it in hexadecimal, from 0 to ${hex(max, 1)}`);
}

function readExpect(words: readonly string[], names: ScenarioNames, line: ScenarioLine): ScenarioAction[] {
  return [{ kind: 'expect', ...readMemory(words, names, line), place: `${line.file}:${line.number}` }];
}

function readPeek([place, ...rest]: readonly string[], names: ScenarioNames, line: ScenarioLine): ScenarioAction[] {
  const location = names.location(place, line);
  const typed = rest.join(' ') || '1';
  const length =
    wholeNumber(typed) || line.refuse(`${quote(typed)} is not a length; write a count of bytes, from 1 up`);
  checkFits(location, length, line);
  return [{ kind: 'peek', ...location, length }];
}

function readMemory(
  [place, ...rest]: readonly string[],
  names: ScenarioNames,
  line: ScenarioLine,
): Location & { bytes: number[] } {
  const location = names.location(place, line);
  if (rest.length === 0) line.refuse(`bytes must follow ${location.symbol}, in hexadecimal`);
  checkFits(location, rest.length, line);
  return { ...location, bytes: rest.map((word) => readByte(word, line)) };
}

function checkFits({ symbol, address }: Location, length: number, line: ScenarioLine): void {
  if (address + length > ADDRESS_SPACE) line.refuse(`${length} bytes from ${symbol} run past the last address, FFFFh`);
}

/** The words after `down` and `up`. A keyboard's name holds for the keys that follow it in the line. */
function readKeys(words: readonly string[], down: boolean, wiring: Wiring, line: ScenarioLine): KeyAction[] {
  const actions: KeyAction[] = [];
  let where: Pick<KeyAction, 'keyboard'> = {};
  for (const [index, word] of words.entries()) {
    const keyboard = keyboardNamed(word);
    if (keyboard === undefined) {
      actions.push({ kind: 'key', key: readFittedKey(word, wiring, line), down, ...where });
      continue;
    }
    if (!wiring.expansion) line.refuse(`${wiring.name} has only one keyboard; leave out ${quote(word)}`);
    if (index === words.length - 1 || keyboardNamed(words[index + 1])) {
      line.refuse(`keys must follow ${quote(word)}, as in: ${down ? 'down' : 'up'} ${keyboard} C3 E3`);
    }
    where = { keyboard };
  }
  return actions;
}

function keyboardNamed(word: string): KeyboardName | undefined {
  return findName(word, KEYBOARDS) as KeyboardName | undefined;
}

function readFittedKey(word: string, { name, expansion }: Wiring, line: ScenarioLine): number {
  if (expansion === undefined) return readKey(word, line);
  const [lowest, highest] = expansion.keyRange;
  if (/^\p{L}{3,}$/u.test(word)) line.refuse(`there is no keyboard ${quote(word)}; choose ${alternatives(KEYBOARDS)}`);
  const key = readKey(word, line);
  if (key >= lowest && key <= highest) return key;
  const names = `${keyName(lowest)} to ${keyName(highest)}`;
  return line.refuse(`key ${quote(word)} is outside the ${name}'s ${names} (${lowest} to ${highest})`);
}
