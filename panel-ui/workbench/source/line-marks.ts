/** What the running ROM has to say about the lines of a file. */
import type { Breakpoint } from '../../../emulator/debug/breakpoints.ts';
import { sourceOfBox } from '../chart/box-source.ts';
import type { SourcePlace, WorkbenchContext } from '../context.ts';

export interface LineMarks {
  readonly addresses: readonly (readonly [line: number, address: number])[];
  readonly breakpoints: readonly { readonly line: number; readonly kind: BreakpointKind }[];
  readonly current: number | null;
  /** The first and last lines of the flowchart's current box. */
  readonly box: readonly [number, number] | null;
  readonly patched: readonly number[];
}

export type BreakpointKind = 'plain' | 'conditional' | 'disabled';

export const NO_MARKS: LineMarks = { addresses: [], breakpoints: [], current: null, box: null, patched: [] };

export function breakpointKind({ isEnabled, condition }: Breakpoint): BreakpointKind {
  if (!isEnabled) return 'disabled';
  return condition === undefined ? 'plain' : 'conditional';
}

/** True only of the file's text as it was assembled. */
export function marksOf(
  workbench: WorkbenchContext,
  file: string,
  here: SourcePlace | null,
  patched: readonly SourcePlace[],
): LineMarks {
  const { sources, sourceMap, status } = workbench;
  const spans = sources.lines.filter((span) => span.file === file);
  return {
    // A macro's line has a span for each part, and begins at the first.
    addresses: spans
      .filter(({ line }, index) => line !== spans[index - 1]?.line)
      .map(({ line, address }) => [line, address]),
    breakpoints: status.breakpoints.flatMap((breakpoint) => {
      const span = breakpoint.on === 'code' ? sourceMap.placeOf(breakpoint.address) : undefined;
      return span?.file === file ? { line: span.line, kind: breakpointKind(breakpoint) } : [];
    }),
    current: here?.file === file ? here.line : null,
    box: status.isRealTime ? null : boxLines(workbench, file),
    patched: patched.filter((place) => place.file === file).map(({ line }) => line),
  };
}

function boxLines({ sources, sourceMap, steps, status }: WorkbenchContext, file: string): [number, number] | null {
  const step = steps.find((each) => each.step === status.step);
  const box = step && sourceOfBox(sourceMap, step.step, step.address);
  if (box?.file !== file) return null;
  const lines = sources.files[file].split('\n');
  const filled = lines.flatMap((text, index) => (index + 1 >= box.line && text.trim() !== '' ? index + 1 : []));
  return [box.line, filled[box.lines.length - 1]];
}
