/**
 * Fig. 4 for any number of key numbers. The machine works out only the row that it needs, so the panel works out the
 * others to show them; nothing here reaches the sound. Notes go by their rank in the key-on buffer, from 1.
 */
import { oneTo } from '../../../emulator/base/numbers.ts';
import type { Settings } from '../../../emulator/chips/option-switches.ts';

export const RULES = ['first', 'second', 'conventional', 'off'] as const;

export interface Rule {
  readonly name: (typeof RULES)[number];
  readonly type: 'A' | 'B';
  readonly settings: Settings;
}

/** For each key number from 1, the notes that it sounds: its own, and then any that join it. */
export type Assignment = readonly (readonly number[])[];

const KEPT: Readonly<Record<string, number>> = { '1': 1, '1-2': 2, none: 0 };

export function conventionalAssignment(kn: number, nn: number): Assignment {
  return oneTo(kn).map((key) => [((key - 1) % nn) + 1]);
}

function byFirstRule({ type, settings }: Rule, kn: number, nn: number): Assignment {
  const kept = Math.max(KEPT[settings.keep], type === 'B' ? kn - (nn - kn) : 0);
  return oneTo(kn).map((key) => [key <= kept ? key : key + nn - kn]);
}

function bySecondRule({ settings }: Rule, kn: number, nn: number): Assignment {
  const all = oneTo(nn).slice(kn);
  const extras = { 'first-two': all.slice(0, 2), last: all.slice(-1) }[settings.extras] ?? all;
  const keyOf = (index: number): number => ({ first: 1, spread: kn - (index % kn) })[settings['extra-key']] ?? kn;
  return oneTo(kn).map((key) => [key, ...extras.filter((_, index) => keyOf(index) === key)]);
}

export function assignmentBy(rule: Rule, kn: number, nn: number): Assignment {
  if (nn > kn && rule.name === 'first') return byFirstRule(rule, kn, nn);
  if (nn > kn && rule.name === 'second') return bySecondRule(rule, kn, nn);
  return conventionalAssignment(kn, nn);
}

export function droppedFrom(assignment: Assignment, nn: number): number[] {
  return oneTo(nn).filter((note) => !assignment.some((notes) => notes.includes(note)));
}

export function titleOf({ name, type }: Rule): string {
  return {
    first: `first rule, type ${type}`,
    second: 'second rule',
    conventional: 'conventional rule',
    off: 'plain keyboard',
  }[name];
}
