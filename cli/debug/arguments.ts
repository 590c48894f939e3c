/** Counts, times and names, as they are typed after a command. */

import { findName, suggestion } from '../../emulator/base/suggestion.ts';
import { alternatives, grouped, quote } from '../../emulator/base/wording.ts';
import { DebugError } from '../../emulator/debug/debug-error.ts';
import { ScenarioLine } from '../../emulator/formats/scenario/line.ts';
import { ScenarioClock } from '../../emulator/formats/scenario/time.ts';
import { wholeNumber } from '../../emulator/formats/scenario/values.ts';
import { COMMAND_SOURCE } from './session.ts';

const GROUPED_DIGITS = /^\d{1,3}([,_]\d{3})+$/;

/** A number may be pasted back as the debugger shows it, with its thousands apart. */
export function readNumber(text: string): number | undefined {
  return wholeNumber(GROUPED_DIGITS.test(text) ? text.replace(/[,_]/g, '') : text);
}

export function readCount(text: string, most: number, usual = 1): number {
  const count = text === '' ? usual : readNumber(text);
  if (count !== undefined && count <= most) return count;
  throw new DebugError(`${quote(text)} is not a count; write a whole number from 0 to ${grouped(most)}`);
}

/** In T-states: a bare number is that many, and any other time is written as in a scenario. */
export function readTime(text: string): number {
  const tStates = readNumber(text);
  if (tStates !== undefined) return tStates;
  const read = /^[\d.]/.test(text) ? new ScenarioClock().read(text, new ScenarioLine(COMMAND_SOURCE, 1)) : undefined;
  if (read?.rest === '') return read.t;
  throw new DebugError(`${quote(text)} is not a time; write it as 250ms, 1.5s or a number of T-states`);
}

export function readChoice<Name extends string>(typed: string, names: readonly Name[], kind: string): Name {
  const name = findName(typed, names);
  if (name !== undefined) return name as Name;
  const advice = suggestion(typed, names) || `; choose ${alternatives(names)}`;
  throw new DebugError(`there is no ${kind} ${quote(typed)}${advice}`);
}

/** The first word, and the rest. */
export function splitFirst(text: string): [string, string] {
  const space = text.indexOf(' ');
  return space < 0 ? [text, ''] : [text.slice(0, space), text.slice(space + 1)];
}

/** Splits `TCTR + 2, 4` or `TCTR + 2 4` into a place and a count, which may be empty. `box 220` is all place. */
export function splitCount(text: string): [place: string, count: string] {
  const parts = /^(.*?) ?, ?(.*)$/.exec(text) ?? /^(?!(?:box|step) \S+$)(.*[\w)\]']) ([\d$]\w*)$/i.exec(text);
  return parts === null ? [text, ''] : [parts[1], parts[2]];
}
