/** The machine as the CPU sees it, apart from memory, which is a plain array. */
export interface Bus {
  /** `t` is the T-state in which the data moves. */
  input(port: number, t: number): number;
  output(port: number, value: number, t: number): void;
  /** The byte that the interrupting device puts on the data bus. */
  acknowledge(t: number): number;
  /** Z80 peripherals watch the bus for RETI; this stands in for that. */
  returnFromInterrupt?(): void;
}

export const ADDRESS_SPACE = 0x10000;

/** What a read finds where no device answers. */
export const PULLED_UP = 0xff;

export const EMPTY_BUS: Bus = {
  input: (): number => PULLED_UP,
  output: (): void => {},
  acknowledge: (): number => PULLED_UP,
};

export enum Cycle {
  /** M1: an opcode is read, then a row of memory is refreshed. */
  Fetch,
  Read,
  Write,
  In,
  Out,
  /** The M1 that answers INT, with its two wait states. */
  Acknowledge,
  /** A machine cycle in which the CPU works and the bus rests. */
  Internal,
  /** Not a cycle of its own: T-states that lengthen the one before. */
  Stretch,
}

export const CYCLE_NAMES = ['fetch', 'read', 'write', 'in', 'out', 'acknowledge', 'internal', 'stretch'] as const;

/** Called as a cycle starts, at `t`; a write has not yet changed memory. Resting cycles have no address or data. */
export type CycleObserver = (kind: Cycle, address: number, data: number, t: number, length: number) => void;

/** `reach` is called when the CPU is about to execute an instruction at a marked address. It may call `stopBy`. */
export interface ExecutionHooks {
  /** One byte for each address; not 0 marks it. */
  readonly marks: Uint8Array;
  reach(address: number): void;
}
