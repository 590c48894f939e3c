/**
 * Interrupt controller for the Z80's mode 2. Each source has a bit, and the lowest bit goes first. A request stays
 * latched, enabled or not, until the CPU acknowledges it; a second one before that is lost.
 *
 * Test points: the wire `INT`, and a wire under each source's name, which pulses just before its request is latched.
 *
 * The patents say only that each timer's pulse starts an interrupt; the controller is our choice.
 */
import { type Chip, NO_TEST_POINTS, type Port, type TestPoints, type TraceSink } from './chip.ts';

export const BOARD_SOURCES = ['midi', 'tempo', 'roll', 'truncate'] as const;

/** In order of priority. Source n has bit n, and the vector 2n. The last three are lines of the expansion connector. */
export const INTERRUPT_SOURCES = [...BOARD_SOURCES, 'int1', 'int2', 'int3'] as const;
export type InterruptSource = (typeof INTERRUPT_SOURCES)[number];

export const INTERRUPT_CONTROLLER_PORTS: readonly Port[] = [
  {
    name: 'IRQ_ENABLE',
    access: 'read, write',
    bits: '-321KRTM',
    meaning: 'Sources that may interrupt: M MIDI, T tempo, R roll, K truncate, INT1 to INT3. None at power-on',
  },
  {
    name: 'IRQ_PENDING',
    access: 'read, write',
    bits: '-321KRTM',
    meaning: 'Requests that wait. Writing a 1 drops that request',
  },
];

enum Register {
  Enable,
  Pending,
}

const ALL_SOURCES = (1 << INTERRUPT_SOURCES.length) - 1;

export function sourceBit(source: string): number {
  return 1 << (INTERRUPT_SOURCES as readonly string[]).indexOf(source);
}

export class InterruptController implements Chip {
  readonly state = { enabled: 0, pending: 0 };

  constructor(
    private readonly driveLine: (active: boolean) => void,
    private readonly report: TraceSink,
    private readonly testPoints: TestPoints = NO_TEST_POINTS,
  ) {}

  /** The wire on which a source asks for an interrupt. */
  input(source: InterruptSource): (t: number) => void {
    const bit = sourceBit(source);
    return (t): void => {
      this.testPoints.hooks.wire?.(source, 1, t);
      this.state.pending |= bit;
      this.updateLine(t);
    };
  }

  isWaiting(source: string): boolean {
    return (this.state.pending & sourceBit(source)) !== 0;
  }

  /** Answers the CPU's acknowledge cycle with the vector of the first source that waits. */
  acknowledge(t: number): number {
    const requests = this.state.pending & this.state.enabled;
    const first = requests & -requests;
    const index = 31 - Math.clz32(first);
    this.state.pending &= ~first;
    this.updateLine(t);
    this.report({ t, type: 'irq', source: INTERRUPT_SOURCES[index] });
    return index * 2;
  }

  read(register: number): number {
    return register === Register.Enable ? this.state.enabled : this.state.pending;
  }

  write(register: number, value: number, t: number): void {
    if (register === Register.Enable) this.state.enabled = value & ALL_SOURCES;
    else this.state.pending &= ~value;
    this.updateLine(t);
  }

  private updateLine(t: number): void {
    const isActive = (this.state.pending & this.state.enabled) !== 0;
    this.driveLine(isActive);
    this.testPoints.hooks.wire?.('INT', Number(isActive), t);
  }
}
