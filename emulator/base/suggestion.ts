import { distance } from 'fastest-levenshtein';
import { alternatives } from './wording.ts';

/** The known name that `typed` spells, in any letter case. An exact match wins. */
export function findName<Name extends string>(typed: string, known: readonly Name[]): Name | undefined {
  const lower = typed.toLowerCase();
  return known.find((name) => name === typed) ?? known.find((name) => name.toLowerCase() === lower);
}

/** The end of a message about an unknown name: `; did you mean step?`, or nothing where no name is near. */
export function suggestion(typed: string, known: readonly string[]): string {
  let nearest = '';
  let fewestSlips = Number.POSITIVE_INFINITY;
  for (const name of known) {
    const slips = slipsBetween(typed.toLowerCase(), name.toLowerCase());
    if (slips < fewestSlips) [nearest, fewestSlips] = [name, slips];
  }
  return fewestSlips <= Math.max(2, nearest.length / 3) ? `; did you mean ${nearest}?` : '';
}

/** For a set of names that is short enough to list where none is near. */
export function suggestionOrChoice(typed: string, known: readonly string[]): string {
  return suggestion(typed, known) || `; choose ${alternatives(known)}`;
}

/** Two letters that changed places are one slip, though they are two edits. */
function slipsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  return edits === 2 && [...a].sort().join() === [...b].sort().join() ? 1 : edits;
}
