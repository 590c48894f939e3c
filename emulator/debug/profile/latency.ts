import type { Machine } from '../../board/machine.ts';
import type { Probe } from '../../board/probes.ts';
import { fittedSources } from '../../board/wiring.ts';

/** How long one source's requests waited, in T-states from the request to the start of the acknowledge cycle. */
export interface Latency {
  readonly source: string;
  /** Requests that were both made and acknowledged in the span. */
  count: number;
  total: number;
  worst: { readonly tStates: number; readonly requestedAt: number } | null;
  /** Requests that came while the one before was still waiting. */
  lost: number;
}

/** Measures the requests that come from `from` on and are acknowledged before `to`. */
export function measureLatency(machine: Machine, from: number, to: number): { probe: Probe; latencies: Latency[] } {
  const latencies = fittedSources(machine.wiring).map(
    (source): Latency => ({ source, count: 0, total: 0, worst: null, lost: 0 }),
  );
  const latencyOf = (source: string): Latency | undefined => latencies.find((each) => each.source === source);
  const waitingSince = new Map<string, number>();
  const probe: Probe = {
    wire(source, _value, t): void {
      const latency = latencyOf(source);
      if (latency === undefined || t < from || t >= to) return;
      if (machine.board.chips.interrupts.isWaiting(source)) latency.lost++;
      else waitingSince.set(source, t);
    },
    event(event): void {
      if (event.type !== 'irq' || event.t >= to) return;
      const requestedAt = waitingSince.get(event.source);
      const latency = latencyOf(event.source);
      if (requestedAt === undefined || latency === undefined) return;
      const tStates = event.t - requestedAt;
      latency.count++;
      latency.total += tStates;
      if (latency.worst === null || tStates > latency.worst.tStates) latency.worst = { tStates, requestedAt };
    },
  };
  return { probe, latencies };
}
