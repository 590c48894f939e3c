import type { WorkbenchContext } from '../context.ts';

/** Code is shown in the source, and anything else in memory. */
export function showAddress(workbench: WorkbenchContext, address: number): void {
  const place = workbench.sourceMap.placeOf(address);
  if (place?.isCode) workbench.showSource(place);
  else workbench.showMemory(address);
}
