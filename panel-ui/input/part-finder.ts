import type { Panel } from '../instruments/common/panel.ts';
import { controlOf, type Gesture } from '../worker/protocol.ts';
import { isContact, pressablesOf, pressOf } from './pointer-input.ts';

/** Gives the function that names the parts of a panel which the machine's closed contacts belong to. */
export function partFinder(panel: Panel): (held: readonly Gesture[]) => string[] {
  const contacts = pressablesOf(panel).filter(isContact);
  const names = new Map(contacts.map((part) => [controlOf(pressOf(part, true)), part.name]));
  return (held) => held.flatMap((gesture) => names.get(controlOf(gesture)) ?? []);
}
