import type { SourceMap } from '../../../emulator/debug/symbols/source-map.ts';
import { STEP_LABEL_PREFIX } from '../../../emulator/flowchart/catalogue.ts';
import type { SourcePlace } from '../context.ts';

export interface BoxSource extends SourcePlace {
  readonly lines: readonly string[];
}

/** A box's assembly: from its label up to the next box's, or to the comment that heads another routine. */
export function sourceOfBox(sourceMap: SourceMap, step: string, address: number): BoxSource | undefined {
  const span = sourceMap.placeOf(address);
  if (span === undefined) return undefined;
  const all = sourceMap.sources.files[span.file].split(/\r?\n/);
  const label = all.findIndex((line) => line.startsWith(`${STEP_LABEL_PREFIX}${step}:`));
  const first = label < 0 ? span.line - 1 : label;
  const end = all.findIndex(
    (line, index) => index >= span.line && (line.startsWith(STEP_LABEL_PREFIX) || line.startsWith(';')),
  );
  const lines = all.slice(first, end < 0 ? undefined : end).filter((line) => line.trim() !== '');
  return { file: span.file, line: first + 1, lines };
}
