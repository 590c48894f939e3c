import { controlOf, type Input } from '../../emulator/runtime/input.ts';
import type { Panel } from '../instruments/common/panel.ts';
import { isContact, pressablesOf, pressOf } from './pointer-input.ts';

/** Gives the function that names the parts of a panel which the machine's closed contacts belong to. */
export function partFinder(panel: Panel): (held: readonly Input[]) => string[] {
  const contacts = pressablesOf(panel).filter(isContact);
  const names = new Map(contacts.map((part) => [controlOf(pressOf(part, true)), part.name]));
  return (held) => held.flatMap((input) => names.get(controlOf(input)) ?? []);
}
