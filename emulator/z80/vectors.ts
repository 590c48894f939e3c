/** Runs a case in the format of SingleStepTests/z80, which shortens each strobe to one T-state. */
import { ADDRESS_SPACE, Cycle, EMPTY_BUS, PULLED_UP } from './bus.ts';
import { type RegisterValues, readRegisters, writeRegisters } from './register-file.ts';
import { Z80 } from './z80.ts';

type MemoryByte = [address: number, value: number];
type PortTransfer = [address: number, value: number, direction: 'r' | 'w'];
/** `pins` is RD, WR, MREQ and IORQ, as `rwmi` with `-` for each that rests. */
type TState = [address: number, data: number | null, pins: string];

type VectorState = RegisterValues & { ram: MemoryByte[] };

export interface VectorCase {
  name: string;
  initial: VectorState;
  ports?: PortTransfer[];
}

export interface VectorResult {
  name: string;
  final: VectorState;
  cycles: TState[];
  ports: PortTransfer[];
}

export function runVector({ name, initial, ports: answers = [] }: VectorCase): VectorResult {
  const memory = new Uint8Array(ADDRESS_SPACE);
  for (const [address, value] of initial.ram) memory[address] = value;
  const reads = answers.filter(([, , direction]) => direction === 'r');
  const cpu = new Z80(memory, { ...EMPTY_BUS, input: (): number => reads.shift()?.[1] ?? PULLED_UP });
  writeRegisters(cpu, initial);

  const touched = new Set(initial.ram.map(([address]) => address));
  const cycles: TState[] = [];
  const ports: PortTransfer[] = [];
  cpu.observer = (kind, address, data, _t, length): void => {
    if (kind === Cycle.Write) touched.add(address);
    if (kind === Cycle.In || kind === Cycle.Out) ports.push([address, data, kind === Cycle.In ? 'r' : 'w']);
    const isResting = kind === Cycle.Internal || kind === Cycle.Stretch;
    if (isResting) cycles.push(...Array.from({ length }, () => rest(cycles[cycles.length - 1][0])));
    else cycles.push(...shortStrobes(kind, address, data, (cpu.i << 8) | cpu.r));
  };
  cpu.step();

  const ram = [...touched].sort((a, b) => a - b).map((address): MemoryByte => [address, memory[address]]);
  return { name, final: { ...readRegisters(cpu), ram }, cycles, ports };
}

function rest(address: number, data: number | null = null): TState {
  return [address, data, '----'];
}

function shortStrobes(kind: Cycle, address: number, data: number, refresh: number): TState[] {
  const start = rest(address);
  switch (kind) {
    case Cycle.Fetch:
      return [start, [address, null, 'r-m-'], rest(refresh, data), rest(refresh)];
    case Cycle.Read:
      return [start, [address, null, 'r-m-'], rest(address, data)];
    case Cycle.Write:
      return [start, [address, data, '-wm-'], start];
    case Cycle.In:
      return [start, start, [address, null, 'r--i'], rest(address, data)];
    default:
      return [start, start, [address, data, '-w-i'], start];
  }
}
