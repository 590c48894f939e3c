/** How often each byte of memory was read, written and executed. */
import { MEMORY_MAP } from '../../board/address-map.ts';
import { ADDRESS_SPACE, Cycle } from '../../z80/bus.ts';
import type { Debugger } from '../debugger.ts';
import { replayTo, runInSlices } from '../history/replay.ts';
import { LONGEST_INSTRUCTION } from '../history/searches.ts';
import type { Task } from '../stop.ts';

export const HEAT_ACCESSES = ['executed', 'read', 'written'] as const;
type HeatAccess = (typeof HEAT_ACCESSES)[number];

/** A run of memory that is in use. */
export interface HeatRegion {
  /** The part of the memory map that it lies in. */
  readonly area: keyof typeof MEMORY_MAP;
  readonly start: number;
  readonly size: number;
  /** For each byte from `start`. An instruction's operand bytes count as executed, and not as read. */
  readonly counts: Readonly<Record<HeatAccess, Uint32Array>>;
}

export interface Heat {
  readonly from: number;
  readonly to: number;
  readonly regions: readonly HeatRegion[];
}

/** Regions start and end on these. */
const LINE = 16;
/** Unused bytes that part two regions. */
const GAP = 256;

/** Counts the machine cycles that start from `start` up to `to`, as far as the history still has them. */
export function* heat(debug: Debugger, start: number, to: number): Task<Heat> {
  const from = Math.min(to, Math.max(start, debug.history.start));
  const { copy } = yield* replayTo(debug, from - LONGEST_INSTRUCTION);
  const { cpu, probes } = copy.board;
  const [executed, read, written] = HEAT_ACCESSES.map(() => new Uint32Array(ADDRESS_SPACE));
  probes.attach({
    cycle(kind, address, _data, t): void {
      if (t < from || t >= to) return;
      if (kind === Cycle.Fetch) executed[address]++;
      else if (kind === Cycle.Write) written[address]++;
      // PC has just passed an operand.
      else if (kind === Cycle.Read) (address + 1 === cpu.pc ? executed : read)[address]++;
    },
  });
  yield* runInSlices(copy, to);

  const isUsed = new Uint8Array(ADDRESS_SPACE).fill(1, 0, copy.roms.program.length);
  for (const { address, length } of debug.symbols.variables) isUsed.fill(1, address, address + length);
  for (let address = 0; address < ADDRESS_SPACE; address++) {
    if (executed[address] + read[address] + written[address] > 0) isUsed[address] = 1;
  }
  const regions = usedRuns(isUsed).map((run): HeatRegion => {
    const part = (counts: Uint32Array): Uint32Array => counts.slice(run.start, run.start + run.size);
    return { ...run, counts: { executed: part(executed), read: part(read), written: part(written) } };
  });
  return { from, to, regions };
}

function usedRuns(isUsed: Uint8Array): Omit<HeatRegion, 'counts'>[] {
  return (Object.keys(MEMORY_MAP) as HeatRegion['area'][]).flatMap((area) => {
    const runs: { area: typeof area; start: number; size: number }[] = [];
    const { start, size } = MEMORY_MAP[area];
    for (let line = start; line < start + size; line += LINE) {
      if (!isUsed.subarray(line, line + LINE).includes(1)) continue;
      const last = runs.at(-1);
      if (last !== undefined && line - (last.start + last.size) < GAP) last.size = line + LINE - last.start;
      else runs.push({ area, start: line, size: LINE });
    }
    return runs;
  });
}
