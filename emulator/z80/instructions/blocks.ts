/** LDI, CPI, INI and OUTI. Bit 3 of the opcode makes them count down, and bit 4 makes them repeat. */
import { logicFlags, resultFlags, sumFlags } from '../alu.ts';
import { Flag } from '../registers.ts';
import type { Z80 } from '../z80.ts';

function stepOf(opcode: number): number {
  return opcode & 0x08 ? -1 : 1;
}

function repeats(opcode: number): boolean {
  return (opcode & 0x10) !== 0;
}

/** Flags 3 and 5 take bits 3 and 1 of a sum that is made on the way. */
function leak(sum: number): number {
  return (sum & Flag.Bit3) | ((sum << 4) & Flag.Bit5);
}

/** Steps PC back onto the instruction, so that an interrupt can come between two rounds. PC leaks into the flags. */
function repeat(cpu: Z80, flags: number): number {
  cpu.internal(5);
  cpu.wz = (cpu.pc - 1) & 0xffff;
  cpu.pc = (cpu.pc - 2) & 0xffff;
  return (flags & ~Flag.Bits35) | ((cpu.pc >> 8) & Flag.Bits35);
}

export function move(cpu: Z80, opcode: number): void {
  const step = stepOf(opcode);
  do {
    const { bc, de, hl } = cpu;
    cpu.hl = hl + step;
    const value = cpu.read(hl);
    cpu.de = de + step;
    cpu.write(de, value);
    cpu.stretch(2);
    cpu.bc = bc - 1;
    const kept = cpu.f & (Flag.Sign | Flag.Zero | Flag.Carry);
    const flags = kept | leak(value + cpu.a) | (bc !== 1 ? Flag.ParityOverflow : 0);
    cpu.setFlags(repeats(opcode) && bc !== 1 ? repeat(cpu, flags) : flags);
  } while (cpu.fetchAgain(opcode));
}

export function search(cpu: Z80, opcode: number): void {
  const step = stepOf(opcode);
  do {
    const { a, bc, hl } = cpu;
    cpu.hl = hl + step;
    const value = cpu.read(hl);
    cpu.internal(5);
    cpu.wz = (cpu.wz + step) & 0xffff;
    cpu.bc = bc - 1;
    const compared = sumFlags(a, value, a - value) & (Flag.Sign | Flag.Zero | Flag.HalfCarry);
    const leaked = leak(a - value - (compared & Flag.HalfCarry ? 1 : 0));
    const flags = compared | leaked | Flag.Subtract | cpu.carry | (bc !== 1 ? Flag.ParityOverflow : 0);
    cpu.setFlags(repeats(opcode) && bc !== 1 && a !== value ? repeat(cpu, flags) : flags);
  } while (cpu.fetchAgain(opcode));
}

export function input(cpu: Z80, opcode: number): void {
  const step = stepOf(opcode);
  cpu.stretch(1);
  const { bc: port, hl } = cpu;
  const value = cpu.input(port);
  cpu.hl = hl + step;
  cpu.write(hl, value);
  cpu.wz = (port + step) & 0xffff;
  cpu.b = (cpu.b - 1) & 0xff;
  finishTransfer(cpu, value, cpu.wz & 0xff, opcode);
}

export function output(cpu: Z80, opcode: number): void {
  const step = stepOf(opcode);
  cpu.stretch(1);
  const { hl } = cpu;
  cpu.hl = hl + step;
  const value = cpu.read(hl);
  cpu.b = (cpu.b - 1) & 0xff;
  const port = cpu.bc;
  cpu.output(port, value);
  cpu.wz = (port + step) & 0xffff;
  finishTransfer(cpu, value, cpu.l, opcode);
}

/** The flags come from B, and from adding the byte to the low half of the address that was just counted. */
function finishTransfer(cpu: Z80, value: number, addend: number, opcode: number): void {
  const { b } = cpu;
  const sum = value + addend;
  const carries = sum > 0xff ? Flag.HalfCarry | Flag.Carry : 0;
  const subtracts = value & 0x80 ? Flag.Subtract : 0;
  const flags = resultFlags(b) | carries | subtracts | parity((sum & 7) ^ b);
  if (!repeats(opcode) || b === 0) {
    cpu.setFlags(flags);
    return;
  }
  // While PC steps back, the ALU counts B once more by the carry, which shows in the half carry and the parity.
  const recounted = carries ? b + (subtracts ? -1 : 1) : b;
  const halfCarry = (b ^ recounted) & Flag.HalfCarry;
  const parityChange = parity(recounted & 7) ^ Flag.ParityOverflow;
  cpu.setFlags(repeat(cpu, ((flags & ~Flag.HalfCarry) | halfCarry) ^ parityChange));
}

function parity(value: number): number {
  return logicFlags(value) & Flag.ParityOverflow;
}
