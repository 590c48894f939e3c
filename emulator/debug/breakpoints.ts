import { hex } from '../base/hex.ts';
import { fittedPorts, MEMORY_MAP } from '../board/address-map.ts';
import type { Machine } from '../board/machine.ts';
import type { Probe } from '../board/probes.ts';
import { Cycle, type CycleObserver } from '../z80/bus.ts';
import { DebugError } from './debug-error.ts';
import type { Stop } from './stop.ts';
import { type Expression, parseCondition } from './symbols/expression.ts';
import type { AddressRange, Places } from './symbols/places.ts';
import type { Symbols } from './symbols/symbols.ts';

/** `change` is a write of another value than the byte had; `access` is a read or a write. */
export const ACCESSES = ['change', 'write', 'read', 'access'] as const;
export type WatchAccess = (typeof ACCESSES)[number];

/** A breakpoint as the user typed it. It is plain text, so it can be set again after a firmware edit. */
export type BreakpointRequest = { readonly place: string; readonly condition?: string } & (
  | { readonly on: 'code' }
  | { readonly on: 'memory' | 'port'; readonly access: WatchAccess; readonly length?: number }
);

export type Breakpoint = BreakpointRequest &
  AddressRange & {
    readonly id: number;
    readonly isEnabled: boolean;
    /** Why it may never stop the machine, and what to write instead. */
    readonly warning?: string;
  };

/** Stops that need no place. */
export type Guard = 'rom-write' | 'stack-overflow' | 'mismatch';

/** Breakpoints, watchpoints and guards. It makes the probe that finds them on any machine. */
export class Breakpoints {
  private entries: { breakpoint: Breakpoint; holds: Expression }[] = [];
  private activeGuards: readonly Guard[] = [];
  private nextId = 1;

  constructor(
    private readonly symbols: Symbols,
    private readonly places: Places,
    private readonly onChange: () => void,
  ) {}

  get all(): Breakpoint[] {
    return this.entries.map(({ breakpoint }) => breakpoint);
  }

  get guards(): readonly Guard[] {
    return this.activeGuards;
  }

  set guards(guards: readonly Guard[]) {
    this.activeGuards = guards;
    this.onChange();
  }

  add(request: BreakpointRequest): Breakpoint {
    const range =
      request.on === 'code'
        ? { address: this.places.code(request.place), length: 1 }
        : this.places[request.on](request.place);
    const holds = request.condition === undefined ? (): number => 1 : parseCondition(request.condition, this.symbols);
    const length = (request.on !== 'code' && request.length) || range.length;
    const warning = request.on === 'code' ? this.places.doubtAbout(request.place) : undefined;
    const breakpoint = { ...request, address: range.address, length, id: this.nextId++, isEnabled: true, warning };
    this.entries.push({ breakpoint, holds });
    this.onChange();
    return breakpoint;
  }

  /** With no id, removes them all. */
  remove(id?: number): void {
    const removed = id === undefined ? undefined : this.entry(id);
    this.entries = this.entries.filter((entry) => removed !== undefined && entry !== removed);
    this.onChange();
  }

  setEnabled(id: number, isEnabled: boolean): void {
    const entry = this.entry(id);
    entry.breakpoint = { ...entry.breakpoint, isEnabled };
    this.onChange();
  }

  /** A breakpoint is hit before its instruction; a watchpoint or a guard while one runs, so the stop comes after. */
  probe(machine: Machine, hit: (stop: Stop) => void): Probe {
    const enabled = this.entries.filter(({ breakpoint }) => breakpoint.isEnabled);
    const inCode = enabled.filter(({ breakpoint }) => breakpoint.on === 'code');
    const reach = (address: number): void => {
      const found = inCode.find(({ breakpoint, holds }) => breakpoint.address === address && holds(machine) !== 0);
      if (found === undefined) return;
      const { id } = found.breakpoint;
      hit({ reason: 'breakpoint', id, message: `Breakpoint ${id} at ${this.symbols.describe(address)}` });
    };
    const needsBus = enabled.length > inCode.length || this.guards.some((guard) => guard !== 'mismatch');
    return {
      ...(inCode.length > 0 && { addresses: inCode.map(({ breakpoint }) => breakpoint.address), reach }),
      ...(needsBus && { cycle: this.busWatcher(machine, hit) }),
    };
  }

  private busWatcher(machine: Machine, hit: (stop: Stop) => void): CycleObserver {
    const { memory, cpu } = machine.board;
    const watching = this.entries.filter(({ breakpoint }) => breakpoint.isEnabled && breakpoint.on !== 'code');
    return (kind, busAddress, value): void => {
      if (kind === Cycle.Write) this.checkGuards(busAddress, cpu.sp, hit);
      if (watching.length === 0 || kind === Cycle.Fetch || kind > Cycle.Out) return;
      const isPort = kind === Cycle.In || kind === Cycle.Out;
      const isWrite = kind === Cycle.Write || kind === Cycle.Out;
      const address = isPort ? busAddress & 0xff : busAddress;
      for (const { breakpoint, holds } of watching) {
        if (breakpoint.on !== (isPort ? 'port' : 'memory')) continue;
        if (address < breakpoint.address || address >= breakpoint.address + breakpoint.length) continue;
        const before = memory[address];
        if (!matches(breakpoint.access, isWrite, isPort || before !== value)) continue;
        // A condition reads best with the write done, and the CPU is about to do it anyway.
        if (kind === Cycle.Write) memory[address] = value;
        const isMet = holds(machine, value) !== 0;
        memory[address] = before;
        if (!isMet) continue;
        const name = isPort ? describePort(machine, address) : this.symbols.describe(address);
        const what = isWrite ? `${name} ← ${value}${isPort ? '' : ` (was ${before})`}` : `${name} read as ${value}`;
        hit({ reason: 'watchpoint', id: breakpoint.id, message: `Watchpoint ${breakpoint.id}: ${what}` });
      }
    };
  }

  private checkGuards(address: number, sp: number, hit: (stop: Stop) => void): void {
    const { ROM, STACK } = MEMORY_MAP;
    if (address < ROM.size && this.guards.includes('rom-write')) {
      hit({ reason: 'rom-write', message: `A write to ROM at ${this.symbols.describe(address)} changed nothing` });
    }
    // Stop only at the push that crosses the limit; otherwise a runaway recursion could never be continued.
    if (address === sp && sp < STACK.start && sp >= STACK.start - 2 && this.guards.includes('stack-overflow')) {
      hit({ reason: 'stack-overflow', message: `The stack has overflowed its ${STACK.size} bytes` });
    }
  }

  private entry(id: number): { breakpoint: Breakpoint } {
    const entry = this.entries.find(({ breakpoint }) => breakpoint.id === id);
    if (entry === undefined) throw new DebugError(`there is no breakpoint ${id}`);
    return entry;
  }
}

function matches(access: WatchAccess, isWrite: boolean, isChange: boolean): boolean {
  if (access === 'access') return true;
  return access === 'read' ? !isWrite : isWrite && (access === 'write' || isChange);
}

function describePort({ wiring }: Machine, address: number): string {
  const port = fittedPorts(wiring).find((each) => address >= each.address && address < each.address + each.count);
  if (port === undefined) return `port ${hex(address, 2)}h`;
  return port.count === 1 ? port.name : `${port.name}+${address - port.address}`;
}
