/** Words the refusal of a data file that belongs to another instrument. */

import { alternatives } from '../base/wording.ts';
import type { DataFile, DataKind } from './data-file.ts';

const SAMPLE_LENGTH = 1 << 14;
const SCENARIO_LINE = /^\+?[\d.,]+ ?m?s\b/i;

/** Undefined unless the text, or failing that the name, is that of a kind which is not among `own`. */
export function describeMisplaced(
  text: string,
  name: string,
  own: readonly DataFile[],
  known: readonly DataKind[],
): string | undefined {
  const lines = text
    .slice(0, SAMPLE_LENGTH)
    .split(/[\r\n]/)
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));
  if (lines.length === 0 || lines.some((line) => SCENARIO_LINE.test(line))) return undefined;
  const isNamed = (extension: string): boolean => name.toLowerCase().endsWith(extension);
  if (own.some((kind) => kind.extensions.some(isNamed) && kind.recognises(text))) return undefined;

  const shown = known.find(({ isSign }) => lines.some(isSign));
  const kinds = shown ? [shown] : known.filter(({ extension }) => isNamed(extension));
  if (kinds.length === 0 || kinds.some((kind) => own.some((each) => each.name === kind.name))) return undefined;
  const seeming = kinds.map(({ about, opener }) => `${about}, which ${opener} opens`).join(', or ');
  const opened = ['a MIDI file', 'a scenario (.play)', ...own.map((kind) => `a ${kind.name} (${kind.extensions[0]})`)];
  return `this seems to be ${seeming}; this instrument opens ${alternatives(opened)}`;
}
