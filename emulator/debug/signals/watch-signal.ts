import type { Machine } from '../../board/machine.ts';
import type { Probe } from '../../board/probes.ts';
import { SLOT_T_STATES } from '../../chips/rhythm-tone-generator.ts';
import type { Signal } from './signal.ts';
import { ACKNOWLEDGE_DELAY } from './strobes.ts';
import { SignalTrack } from './track.ts';

/** A track that fills with a signal, from the machine's present on, for as long as the machine lasts. */
export function watchSignal(signal: Signal, machine: Machine): SignalTrack {
  const track = new SignalTrack();
  machine.board.probes.attach(signalProbe(signal, machine, track));
  return track;
}

/** Makes the probe that writes a signal into `track`, from the machine's present on. */
export function signalProbe(signal: Signal, machine: Machine, track: SignalTrack): Probe {
  track.set(machine.now, initialValue(signal, machine));
  switch (signal.kind) {
    case 'pulse':
      return onWire(signal.wire, (value, t) => track.pulse(t, 1, value));
    case 'level':
      return onWire(signal.wire, (value, t) => track.set(t, value));
    case 'interrupt':
      return interruptProbe(machine, track);
    case 'key-on': {
      const refused = new Set<number>();
      return {
        ...onWire('KONP', (channel, t) => refused.has(channel) || track.pulse(t, SLOT_T_STATES, channel)),
        event(event): void {
          if (event.type !== 'drum') return;
          if (signal.accepts?.(machine, event.channel) === false) refused.add(event.channel);
          else refused.delete(event.channel);
        },
      };
    }
    case 'led':
      return {
        event(event): void {
          if (event.type === 'led' && event.name === signal.name) track.set(event.t, Number(event.on));
        },
      };
    case 'sampled':
      return {
        // An edited firmware may have lost a label.
        addresses: signal.at.flatMap((label) => machine.roms.symbols[label] ?? []),
        reach: (): void => track.set(machine.now, signal.read(machine)),
      };
  }
}

function initialValue(signal: Signal, machine: Machine): number | null {
  switch (signal.kind) {
    case 'level':
    case 'sampled':
      return signal.read(machine);
    case 'interrupt':
      return Number(!machine.board.cpu.interruptLine);
    case 'led':
      return Number(machine.litLeds().includes(signal.name));
    default:
      return 0;
  }
}

function onWire(name: string, change: (value: number, t: number) => void): Probe {
  return {
    wire(wire, value, t): void {
      if (wire === name) change(value, t);
    },
  };
}

/**
 * The core does an acknowledge cycle's work at its start, but a device can know of that cycle only when IORQ falls.
 * So that is when INT is shown to rise.
 */
function interruptProbe(machine: Machine, track: SignalTrack): Probe {
  const { cpu } = machine.board;
  // The CPU stands at the start of a cycle, and a port transfer comes later in its own.
  return onWire('INT', (isActive, t) =>
    track.set(!isActive && t === cpu.now ? t + ACKNOWLEDGE_DELAY : t, 1 - isActive),
  );
}
