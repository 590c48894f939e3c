import type { RomSet } from '../../board/wiring.ts';
import type { Charts } from '../../flowchart/chart.ts';
import type { FirmwareSources } from './source-map.ts';

export interface DebugInfo {
  readonly charts: Charts;
  readonly sources: FirmwareSources;
}

/**
 * As much of the built firmware's charts and sources as is true of the ROM in a saved state. Another layout keeps the
 * names that it shares with them, and has no source lines.
 */
export function debugInfoFor(
  saved: RomSet['symbols'],
  built: RomSet['symbols'],
  { charts, sources }: DebugInfo,
): DebugInfo {
  if (Object.entries(built).every(([name, value]) => saved[name] === value)) return { charts, sources };
  const isKnown = (name: string): boolean => Object.hasOwn(saved, name);
  const registers = Object.fromEntries(Object.entries(charts.registers).filter(([name]) => isKnown(name)));
  return {
    charts: { ...charts, registers },
    sources: { entry: sources.entry, files: {}, lines: [], labels: sources.labels.filter(isKnown) },
  };
}
