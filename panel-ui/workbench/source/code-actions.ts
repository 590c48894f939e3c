/** What can be done to a line, in the source and in the disassembly alike. */
import { hex } from '../../../emulator/base/hex.ts';
import type { SourcePlace, WorkbenchContext } from '../context.ts';

/** A name in the first column, or one that the `variable` macro declares. */
const DEFINITION = /^(?:\s+variable\s+)?([\w@.?$]+)/;

/** A new one is asked for by label or by line where it can be, since those outlast an edit better than an address. */
export function toggleBreakpoint(workbench: WorkbenchContext, address: number): void {
  const present = workbench.status.breakpoints.filter((each) => each.on === 'code' && each.address === address);
  for (const { id } of present) workbench.attempt({ type: 'remove-breakpoint', id });
  if (present.length > 0) return;
  const span = workbench.sourceMap.placeOf(address);
  const line = span?.isCode && span.address === address ? `${span.file}:${span.line}` : undefined;
  const place = workbench.symbols.nameAt(address) ?? line ?? `${hex(address, 4)}h`;
  workbench.attempt({ type: 'add-breakpoint', request: { on: 'code', place } });
}

/** A local label may be defined in many files, so the one in hand comes first. */
export function findDefinition(
  files: Readonly<Record<string, string>>,
  inHand: string,
  name: string,
): SourcePlace | undefined {
  for (const file of [inHand, ...Object.keys(files)]) {
    const line = files[file].split('\n').findIndex((text) => DEFINITION.exec(text)?.[1] === name) + 1;
    if (line > 0) return { file, line };
  }
  return undefined;
}
