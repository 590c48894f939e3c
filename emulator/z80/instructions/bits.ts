/** The opcodes after CB, which are regular: `ggyyyrrr` is a group, a kind of shift or a bit's number, and a register. */
import { shift, testBit } from '../alu.ts';
import type { Z80 } from '../z80.ts';

enum Group {
  Shift,
  Test,
  Reset,
  Set,
}

enum Operand {
  B,
  C,
  D,
  E,
  H,
  L,
  Memory,
  A,
}

export function bitInstruction(cpu: Z80): void {
  const opcode = cpu.fetchOpcode();
  const operand = opcode & 7;
  if (operand === Operand.Memory) {
    operateOnMemory(cpu, opcode, cpu.hl);
    return;
  }
  const value = readRegister(cpu, operand);
  if (opcode >> 6 === Group.Test) testBit(cpu, maskOf(opcode), value, value);
  else writeRegister(cpu, operand, changed(cpu, opcode, value));
}

/** After DD or FD the displacement comes first, and the opcode is then read as data, with no refresh. */
export function indexedBitInstruction(cpu: Z80): void {
  const address = cpu.nextIndexedAddress();
  const opcode = cpu.nextByte();
  cpu.stretch(2);
  operateOnMemory(cpu, opcode, address);
}

/** After DD or FD, an opcode that names a register works on memory all the same, and copies its result there. */
function operateOnMemory(cpu: Z80, opcode: number, address: number): void {
  const value = cpu.read(address);
  cpu.stretch(1);
  if (opcode >> 6 === Group.Test) {
    testBit(cpu, maskOf(opcode), value, cpu.wz >> 8);
    return;
  }
  const result = changed(cpu, opcode, value);
  cpu.write(address, result);
  if ((opcode & 7) !== Operand.Memory) writeRegister(cpu, opcode & 7, result);
}

function changed(cpu: Z80, opcode: number, value: number): number {
  if (opcode >> 6 === Group.Shift) return shift(cpu, opcode >> 3, value);
  return opcode >> 6 === Group.Set ? value | maskOf(opcode) : value & ~maskOf(opcode);
}

function maskOf(opcode: number): number {
  return 1 << ((opcode >> 3) & 7);
}

function readRegister(cpu: Z80, operand: Operand): number {
  if (operand === Operand.A) return cpu.a;
  if (operand <= Operand.C) return operand === Operand.B ? cpu.b : cpu.c;
  if (operand <= Operand.E) return operand === Operand.D ? cpu.d : cpu.e;
  return operand === Operand.H ? cpu.h : cpu.l;
}

function writeRegister(cpu: Z80, operand: Operand, value: number): void {
  if (operand === Operand.A) cpu.a = value;
  else if (operand === Operand.B) cpu.b = value;
  else if (operand === Operand.C) cpu.c = value;
  else if (operand === Operand.D) cpu.d = value;
  else if (operand === Operand.E) cpu.e = value;
  else if (operand === Operand.H) cpu.h = value;
  else cpu.l = value;
}
