/**
 * `tokkyo z80 cpm FILE --t-states N` on the peer's core: `peer.js FILE N`.
 *
 * The peer gets the cheapest machine that it can have: flat memory, no contention, and system calls caught by an OUT
 * as ours are, so that its loop only steps and looks at the clock.
 */
import { readFileSync, writeSync } from 'node:fs';
import { type Hal, Z80 } from 'z80-emulator';
import { PULLED_UP } from '../../../emulator/z80/bus.ts';
import { CpmMachine } from '../../../emulator/z80/cpm.ts';

const PRINT_CHARACTER = 2;
const PRINT_STRING = 9;

class FlatMachine implements Hal {
  tStateCount = 0;

  constructor(private readonly memory: Uint8Array) {}

  readMemory(address: number): number {
    return this.memory[address];
  }

  writeMemory(address: number, value: number): void {
    this.memory[address] = value;
  }

  readPort(): number {
    return PULLED_UP;
  }

  writePort(): void {
    const { c, e, de } = peer.regs;
    if (c === PRINT_CHARACTER) writeSync(1, Uint8Array.of(e));
    else if (c === PRINT_STRING) writeSync(1, this.memory.subarray(de, this.memory.indexOf('$'.charCodeAt(0), de)));
    else throw new RangeError('the program has ended, or has made a system call other than 2 and 9');
  }

  contendMemory(): void {}

  contendPort(): void {}
}

function run(cpu: Z80, machine: FlatMachine, limit: number): void {
  while (machine.tStateCount < limit) cpu.step();
}

const [file, limit] = process.argv.slice(2);
// Ours never runs here; it only lays out the memory.
const { memory, pc, sp } = new CpmMachine(readFileSync(file), () => {}).cpu;
const machine = new FlatMachine(memory);
const peer = new Z80(machine);
Object.assign(peer.regs, { pc, sp });
run(peer, machine, Number(limit));
console.error(`stopped after ${machine.tStateCount} T-states`);
