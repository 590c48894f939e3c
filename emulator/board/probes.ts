import type { ChannelObserver, WireObserver } from '../chips/chip.ts';
import type { TraceEvent } from '../chips/trace.ts';
import { ADDRESS_SPACE, type CycleObserver } from '../z80/bus.ts';
import type { Z80 } from '../z80/z80.ts';
import type { Action } from './performance.ts';

/** Watches the board, and never changes what it does. The board pays only for the hooks that some probe has. */
export interface Probe {
  /** Called as each chip reports, while the instruction that caused it is still running. */
  event?(event: TraceEvent): void;
  /** The samples are valid only during the call. */
  samples?(samples: Int16Array): void;
  /** Something is about to be done to the machine from outside. */
  action?(action: Action): void;
  cycle?: CycleObserver;
  wire?: WireObserver;
  channel?: ChannelObserver;
  input?(port: number, value: number, t: number): void;
  /** A write to a port, just before its chip takes it. */
  output?(port: number, value: number, t: number): void;
  returnFromInterrupt?(): void;
  /** The CPU is about to execute the instruction at one of `addresses`. */
  reach?(address: number): void;
  /** Left out, `reach` is called before every instruction. */
  readonly addresses?: readonly number[];
}

type Hook = Exclude<keyof Probe, 'addresses'>;
type Hooks = { [Name in Hook]: NonNullable<Probe[Name]> | null };

/** The probes that are attached, joined into one function for each hook, or `null` where none has it. */
export class Probes {
  hooks: Hooks;
  private attached: readonly Probe[] = [];

  constructor(private readonly cpu: Z80) {
    this.hooks = this.joinAll();
  }

  /** Returns the function that takes the probe off again. */
  attach(probe: Probe): () => void {
    this.connect([...this.attached, probe]);
    return (): void => this.connect(this.attached.filter((other) => other !== probe));
  }

  private connect(probes: readonly Probe[]): void {
    this.attached = probes;
    this.hooks = this.joinAll();
    this.cpu.observer = this.hooks.cycle;
    this.cpu.executionHooks = this.hooks.reach && { marks: marksOf(probes), reach: this.hooks.reach };
    this.cpu.endBurst();
  }

  private joinAll(): Hooks {
    return {
      event: this.join((probe) => probe.event?.bind(probe)),
      samples: this.join((probe) => probe.samples?.bind(probe)),
      action: this.join((probe) => probe.action?.bind(probe)),
      cycle: this.join((probe) => probe.cycle?.bind(probe)),
      wire: this.join((probe) => probe.wire?.bind(probe)),
      channel: this.join((probe) => probe.channel?.bind(probe)),
      input: this.join((probe) => probe.input?.bind(probe)),
      output: this.join((probe) => probe.output?.bind(probe)),
      returnFromInterrupt: this.join((probe) => probe.returnFromInterrupt?.bind(probe)),
      reach: this.join(reachOf),
    };
  }

  private join<Args extends unknown[]>(
    hookOf: (probe: Probe) => ((...args: Args) => void) | undefined,
  ): ((...args: Args) => void) | null {
    const hooks = this.attached.map(hookOf).filter((hook) => hook !== undefined);
    if (hooks.length <= 1) return hooks[0] ?? null;
    return (...args): void => {
      for (const hook of hooks) hook(...args);
    };
  }
}

/** The CPU calls the hook at every probe's addresses, so each probe's own are filtered here. */
function reachOf(probe: Probe): ((address: number) => void) | undefined {
  if (probe.reach === undefined) return undefined;
  const marks = marksOf([probe]);
  return (address) => {
    if (marks[address] !== 0) probe.reach?.(address);
  };
}

function marksOf(probes: readonly Probe[]): Uint8Array {
  const marks = new Uint8Array(ADDRESS_SPACE);
  for (const { reach, addresses } of probes) {
    if (reach !== undefined && addresses === undefined) return marks.fill(1);
    for (const address of addresses ?? []) marks[address] = 1;
  }
  return marks;
}
