/** Arithmetic, logic and shifts, with every flag, documented or not. */
import { Flag, Trail } from './registers.ts';
import type { Z80 } from './z80.ts';

/** Bits 5 to 3 of the opcodes RLC r to SRL r. */
export enum Shift {
  Rlc,
  Rrc,
  Rl,
  Rr,
  Sla,
  Sra,
  Sll,
  Srl,
}

/** Sign, zero, parity and bits 3 and 5, for each result. */
const LOGIC_FLAGS = Uint8Array.from({ length: 256 }, (_, value) => {
  const ones = [...value.toString(2)].filter((digit) => digit === '1').length;
  return resultFlags(value) | (ones % 2 === 0 ? Flag.ParityOverflow : 0);
});

export function logicFlags(result: number): number {
  return LOGIC_FLAGS[result];
}

/** Sign, zero and bits 3 and 5 of a byte. */
export function resultFlags(result: number): number {
  return (result & (Flag.Sign | Flag.Bits35)) | (((result - 1) >> 8) & Flag.Zero);
}

/**
 * The flags of an 8-bit sum or difference. `a ^ b ^ result` has a 1 wherever a carry or borrow came in: bit 4 is the
 * half carry, bit 8 the carry, and the result overflowed if bits 7 and 8 differ.
 */
export function sumFlags(a: number, b: number, result: number): number {
  const carries = a ^ b ^ result;
  const overflow = ((carries >> 5) ^ (carries >> 6)) & Flag.ParityOverflow;
  return resultFlags(result & 0xff) | (carries & Flag.HalfCarry) | overflow | ((carries >> 8) & Flag.Carry);
}

export function add(cpu: Z80, value: number, carry = 0): void {
  const result = cpu.a + value + carry;
  cpu.setFlags(sumFlags(cpu.a, value, result));
  cpu.a = result & 0xff;
}

export function subtract(cpu: Z80, value: number, borrow = 0): void {
  const result = cpu.a - value - borrow;
  cpu.setFlags(sumFlags(cpu.a, value, result) | Flag.Subtract);
  cpu.a = result & 0xff;
}

/** Flags 3 and 5 come from the operand, not from the difference. */
export function compare(cpu: Z80, value: number): void {
  const flags = sumFlags(cpu.a, value, cpu.a - value) & ~Flag.Bits35;
  cpu.setFlags(flags | (value & Flag.Bits35) | Flag.Subtract);
}

export function negate(cpu: Z80): void {
  const value = cpu.a;
  cpu.a = 0;
  subtract(cpu, value);
}

export function and(cpu: Z80, value: number): void {
  cpu.a &= value;
  cpu.setFlags(LOGIC_FLAGS[cpu.a] | Flag.HalfCarry);
}

export function or(cpu: Z80, value: number): void {
  cpu.a |= value;
  cpu.setFlags(LOGIC_FLAGS[cpu.a]);
}

export function xor(cpu: Z80, value: number): void {
  cpu.a ^= value;
  cpu.setFlags(LOGIC_FLAGS[cpu.a]);
}

export function increment(cpu: Z80, value: number): number {
  cpu.setFlags((sumFlags(value, 1, value + 1) & ~Flag.Carry) | cpu.carry);
  return (value + 1) & 0xff;
}

export function decrement(cpu: Z80, value: number): number {
  cpu.setFlags((sumFlags(value, 1, value - 1) & ~Flag.Carry) | Flag.Subtract | cpu.carry);
  return (value - 1) & 0xff;
}

export function incrementMemory(cpu: Z80, address: number): void {
  const value = cpu.read(address);
  cpu.stretch(1);
  cpu.write(address, increment(cpu, value));
}

export function decrementMemory(cpu: Z80, address: number): void {
  const value = cpu.read(address);
  cpu.stretch(1);
  cpu.write(address, decrement(cpu, value));
}

/** A pair goes through the incrementer of the address bus, which sets no flags. */
export function incrementWord(cpu: Z80, value: number): number {
  cpu.stretch(2);
  return (value + 1) & 0xffff;
}

export function decrementWord(cpu: Z80, value: number): number {
  cpu.stretch(2);
  return (value - 1) & 0xffff;
}

/** The shifted byte, with the bit that fell out in bit 8. */
function shifted(kind: Shift, value: number, carryIn: number): number {
  const right = (value >> 1) | ((value & 1) << 8);
  switch (kind) {
    case Shift.Rlc:
      return (value << 1) | (value >> 7);
    case Shift.Rrc:
      return right | ((value & 1) << 7);
    case Shift.Rl:
      return (value << 1) | carryIn;
    case Shift.Rr:
      return right | (carryIn << 7);
    case Shift.Sla:
      return value << 1;
    case Shift.Sra:
      return right | (value & 0x80);
    case Shift.Sll:
      return (value << 1) | 1;
    case Shift.Srl:
      return right;
  }
}

export function shift(cpu: Z80, kind: Shift, value: number): number {
  const result = shifted(kind, value, cpu.carry);
  cpu.setFlags(LOGIC_FLAGS[result & 0xff] | (result >> 8));
  return result & 0xff;
}

/** RLCA, RRCA, RLA and RRA, which leave sign, zero and parity alone, as on the 8080. */
export function rotateAccumulator(cpu: Z80, kind: Shift): void {
  const result = shifted(kind, cpu.a, cpu.carry);
  cpu.a = result & 0xff;
  cpu.setFlags((cpu.f & Flag.SignZeroParity) | (result & Flag.Bits35) | (result >> 8));
}

/** RLD and RRD turn three digits: the low one of A and the two of (HL). */
export function rotateDigits(cpu: Z80, direction: 'left' | 'right'): void {
  const { a, hl } = cpu;
  const digits = ((a & 0x0f) << 8) | cpu.read(hl);
  const turned = direction === 'left' ? (digits << 4) | (digits >> 8) : (digits << 8) | (digits >> 4);
  cpu.internal(4);
  cpu.write(hl, turned & 0xff);
  cpu.a = (a & 0xf0) | ((turned >> 8) & 0x0f);
  cpu.wz = (hl + 1) & 0xffff;
  cpu.setFlags(LOGIC_FLAGS[cpu.a] | cpu.carry);
}

/** @param leaked The byte whose bits 3 and 5 reach the flags: the register, or for memory the high byte of WZ. */
export function testBit(cpu: Z80, mask: number, value: number, leaked: number): void {
  const tested = LOGIC_FLAGS[value & mask] & Flag.SignZeroParity;
  cpu.setFlags(tested | Flag.HalfCarry | (leaked & Flag.Bits35) | cpu.carry);
}

export function decimalAdjust(cpu: Z80): void {
  const { a } = cpu;
  const flags = cpu.f;
  const carries = (flags & Flag.Carry) !== 0 || a > 0x99;
  const correction = ((flags & Flag.HalfCarry) !== 0 || (a & 0x0f) > 9 ? 0x06 : 0) | (carries ? 0x60 : 0);
  const result = (flags & Flag.Subtract ? a - correction : a + correction) & 0xff;
  cpu.a = result;
  cpu.setFlags(
    LOGIC_FLAGS[result] | ((a ^ result) & Flag.HalfCarry) | (flags & Flag.Subtract) | (carries ? Flag.Carry : 0),
  );
}

export function complement(cpu: Z80): void {
  const result = cpu.a ^ 0xff;
  const kept = cpu.f & (Flag.SignZeroParity | Flag.Carry);
  cpu.a = result;
  cpu.setFlags(kept | Flag.HalfCarry | Flag.Subtract | (result & Flag.Bits35));
}

export function setCarry(cpu: Z80): void {
  setCarryFlags(cpu, Flag.Carry);
}

export function complementCarry(cpu: Z80): void {
  setCarryFlags(cpu, cpu.carry ? Flag.HalfCarry : Flag.Carry);
}

/** Flags 3 and 5 take A's bits, on top of their old values unless the last instruction wrote flags. */
function setCarryFlags(cpu: Z80, carryAndHalfCarry: number): void {
  const flags = cpu.f;
  const leaked = ((cpu.previousTrail & Trail.Q) ^ flags) | cpu.a;
  cpu.setFlags((flags & Flag.SignZeroParity) | (leaked & Flag.Bits35) | carryAndHalfCarry);
}

export function addWords(cpu: Z80, a: number, b: number): number {
  const flags = wordSumFlags(cpu, a, b, a + b);
  cpu.setFlags((flags & ~Flag.SignZeroParity) | (cpu.f & Flag.SignZeroParity));
  return (a + b) & 0xffff;
}

export function addToHlWithCarry(cpu: Z80, value: number): void {
  const result = cpu.hl + value + cpu.carry;
  cpu.setFlags(wordSumFlags(cpu, cpu.hl, value, result));
  cpu.hl = result;
}

export function subtractFromHlWithCarry(cpu: Z80, value: number): void {
  const result = cpu.hl - value - cpu.carry;
  cpu.setFlags(wordSumFlags(cpu, cpu.hl, value, result) | Flag.Subtract);
  cpu.hl = result;
}

/** The flags of a 16-bit sum or difference, which goes through the 8-bit adder in two internal cycles. */
function wordSumFlags(cpu: Z80, a: number, b: number, result: number): number {
  cpu.internal(4);
  cpu.internal(3);
  cpu.wz = (a + 1) & 0xffff;
  const flags = sumFlags(a >> 8, b >> 8, result >> 8);
  return (result & 0xff) === 0 ? flags : flags & ~Flag.Zero;
}
