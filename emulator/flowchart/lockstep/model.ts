/** The charts' half of a comparison: their own memory and outputs, fed only with the machine's inputs. */
import { MEMORY_MAP } from '../../board/address-map.ts';
import type { Machine } from '../../board/machine.ts';
import type { ChartIo, Charts } from '../chart.ts';
import { bindRegisters, type PlacedRegister, placeRegisters, registerByteName } from '../registers.ts';
import { ChartInputs, type Samples } from './inputs.ts';
import type { Difference } from './mismatch.ts';
import { ChartOutputs } from './outputs.ts';
import { sameBytesTest } from './same-bytes.ts';

/** By address, the byte before the first poke and after the last. It is replaced, never changed, so states share it. */
type Pokes = ReadonlyMap<number, { readonly before: number; readonly after: number }>;

export interface ChartModelState {
  readonly registers: Uint8Array;
  readonly poked: Pokes;
  readonly scratch: object;
  readonly outputs: object;
}

export class ChartModel {
  /** What the boxes work on: the scratch, and the registers as properties that are not enumerable. */
  readonly r: object;
  readonly io: ChartIo;
  readonly inputs: ChartInputs;
  readonly outputs: ChartOutputs;

  /** Starts as a copy of the machine's at power-on, so it holds the ROM's tables and what the battery kept. */
  private readonly memory: Uint8Array;
  private readonly registers: readonly PlacedRegister[];
  private readonly addresses: Uint16Array;
  private readonly firmwareMemory: Uint8Array;
  private readonly registersAgree: () => boolean;
  private poked: Pokes = new Map();

  constructor(machine: Machine, charts: Charts, samples: () => Samples) {
    this.firmwareMemory = machine.board.memory;
    this.memory = this.firmwareMemory.slice();
    this.inputs = new ChartInputs(machine, this.memory, samples);
    this.outputs = new ChartOutputs(machine.wiring, machine.board.chips);
    this.io = Object.assign({}, methodsOf(this.inputs), methodsOf(this.outputs));

    const placed = placeRegisters(charts.registers, machine.roms.symbols);
    this.r = charts.scratch();
    bindRegisters(this.r, placed, this.memory);
    this.registers = placed.filter(({ address }) => address >= MEMORY_MAP.WORK_RAM.start);
    this.addresses = Uint16Array.from(
      this.registers.flatMap(({ address, length }) => Array.from({ length }, (_, offset) => address + offset)),
    );
    this.registersAgree = sameBytesTest(this.memory, this.firmwareMemory, this.addresses);
  }

  /** Every register, LED and timer on which chart and firmware disagree. */
  differences(): Difference[] {
    const found = this.registersAgree() ? [] : this.registerDifferences();
    this.outputs.addDifferences(found);
    return found;
  }

  private registerDifferences(): Difference[] {
    const { addresses, memory, firmwareMemory } = this;
    return Array.from(
      addresses.filter((address) => memory[address] !== firmwareMemory[address]),
      (address) => ({
        what: registerByteName(this.registers, address),
        expected: `${memory[address]}`,
        actual: `${firmwareMemory[address]}`,
      }),
    );
  }

  /** A poke may change a table as well as a register. */
  poke(start: number, bytes: readonly number[]): void {
    const poked = new Map(this.poked);
    for (const [offset, after] of bytes.entries()) {
      const address = start + offset;
      poked.set(address, { before: poked.get(address)?.before ?? this.memory[address], after });
      this.memory[address] = after;
    }
    this.poked = poked;
  }

  save(): ChartModelState {
    const registers = Uint8Array.from(this.addresses, (address) => this.memory[address]);
    return { registers, poked: this.poked, scratch: structuredClone({ ...this.r }), outputs: this.outputs.save() };
  }

  restore({ registers, poked, scratch, outputs }: ChartModelState): void {
    for (const [address, { before }] of this.poked) this.memory[address] = before;
    for (const [address, { after }] of poked) this.memory[address] = after;
    this.poked = poked;
    for (const [i, address] of this.addresses.entries()) this.memory[address] = registers[i];
    Object.assign(this.r, structuredClone(scratch));
    this.outputs.restore(outputs);
  }
}

/** The object's methods, bound to it, so that those of two can be joined. */
function methodsOf<Port extends object>(port: Port): Port {
  const prototype = Object.getPrototypeOf(port);
  const names = Object.getOwnPropertyNames(prototype);
  return Object.fromEntries(names.map((name) => [name, prototype[name].bind(port)])) as Port;
}
