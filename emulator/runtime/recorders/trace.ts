import type { Machine } from '../../board/machine.ts';
import type { Probe } from '../../board/probes.ts';
import type { EventType, TraceEvent } from '../../chips/trace.ts';
import { CYCLE_NAMES, Cycle } from '../../z80/bus.ts';

/** Collects the chosen types of event from a machine, and hands them over in the order of their times. */
export class TraceRecorder {
  private events: TraceEvent[] = [];

  constructor(machine: Machine, types: readonly EventType[]) {
    machine.board.probes.attach(traceProbe(machine, types, (event) => this.events.push(event)));
  }

  /** The events since the last call. Call it between runs, when every chip has caught up with the CPU. */
  drain(): TraceEvent[] {
    // A chip that was due in the middle of an instruction reports after that instruction's bus cycles.
    const events = this.events.sort((a, b) => a.t - b.t);
    this.events = [];
    return events;
  }
}

type Report = (event: TraceEvent) => void;

/** Reports the chosen types of event as they happen. */
export function traceProbe(machine: Machine, types: readonly EventType[], report: Report): Probe {
  const wanted = new Set(types);
  return {
    event(event): void {
      if (wanted.has(event.type)) report(event);
    },
    ...(wanted.has('step') && stepProbe(machine, report)),
    ...(wanted.has('bus') && busProbe(report)),
  };
}

function stepProbe(machine: Machine, report: Report): Probe {
  const steps = new Map(machine.roms.steps.map((step) => [step.address, step]));
  return {
    addresses: [...steps.keys()],
    reach(address): void {
      const found = steps.get(address);
      if (found) report({ t: machine.now, type: 'step', figure: found.figure, step: found.step });
    },
  };
}

function busProbe(report: Report): Probe {
  let lastAddress = 0;
  return {
    cycle(kind, address, data, t): void {
      if (kind === Cycle.Stretch) return;
      const isResting = kind === Cycle.Internal;
      if (!isResting) lastAddress = address;
      report({ t, type: 'bus', kind: CYCLE_NAMES[kind], address: lastAddress, data: isResting ? null : data });
    },
  };
}
