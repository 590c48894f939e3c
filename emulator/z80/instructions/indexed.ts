/**
 * The opcodes after DD, which puts IX in the place of HL, and after FD, which puts IY there. One that is not listed
 * runs as if it had no prefix. Beside (IX+d), H and L are the real H and L.
 */
import {
  add,
  addWords,
  and,
  compare,
  decrement,
  decrementMemory,
  decrementWord,
  increment,
  incrementMemory,
  incrementWord,
  or,
  subtract,
  xor,
} from '../alu.ts';
import type { Z80 } from '../z80.ts';
import { indexedBitInstruction } from './bits.ts';
import { type InstructionTable, nothing } from './instruction.ts';
import { exchangeStackTop, loadSp } from './loads.ts';

export const INDEXED: InstructionTable = {
  '09 add ix,bc': (cpu) => (cpu.xy = addWords(cpu, cpu.xy, cpu.bc)),
  '19 add ix,de': (cpu) => (cpu.xy = addWords(cpu, cpu.xy, cpu.de)),

  '21 ld ix,nn': (cpu) => (cpu.xy = cpu.nextWord()),
  '22 ld (nn),ix': (cpu) => cpu.writeWord(cpu.nextWord(), cpu.xy),
  '23 inc ix': (cpu) => (cpu.xy = incrementWord(cpu, cpu.xy)),
  '24 inc ixh': (cpu) => (cpu.xyh = increment(cpu, cpu.xyh)),
  '25 dec ixh': (cpu) => (cpu.xyh = decrement(cpu, cpu.xyh)),
  '26 ld ixh,n': (cpu) => (cpu.xyh = cpu.nextByte()),
  '29 add ix,ix': (cpu) => (cpu.xy = addWords(cpu, cpu.xy, cpu.xy)),
  '2A ld ix,(nn)': (cpu) => (cpu.xy = cpu.readWord(cpu.nextWord())),
  '2B dec ix': (cpu) => (cpu.xy = decrementWord(cpu, cpu.xy)),
  '2C inc ixl': (cpu) => (cpu.xyl = increment(cpu, cpu.xyl)),
  '2D dec ixl': (cpu) => (cpu.xyl = decrement(cpu, cpu.xyl)),
  '2E ld ixl,n': (cpu) => (cpu.xyl = cpu.nextByte()),
  '34 inc (ix+d)': (cpu) => incrementMemory(cpu, operandAddress(cpu)),
  '35 dec (ix+d)': (cpu) => decrementMemory(cpu, operandAddress(cpu)),
  '36 ld (ix+d),n': storeImmediate,
  '39 add ix,sp': (cpu) => (cpu.xy = addWords(cpu, cpu.xy, cpu.sp)),

  '44 ld b,ixh': (cpu) => (cpu.b = cpu.xyh),
  '45 ld b,ixl': (cpu) => (cpu.b = cpu.xyl),
  '46 ld b,(ix+d)': (cpu) => (cpu.b = cpu.read(operandAddress(cpu))),
  '4C ld c,ixh': (cpu) => (cpu.c = cpu.xyh),
  '4D ld c,ixl': (cpu) => (cpu.c = cpu.xyl),
  '4E ld c,(ix+d)': (cpu) => (cpu.c = cpu.read(operandAddress(cpu))),
  '54 ld d,ixh': (cpu) => (cpu.d = cpu.xyh),
  '55 ld d,ixl': (cpu) => (cpu.d = cpu.xyl),
  '56 ld d,(ix+d)': (cpu) => (cpu.d = cpu.read(operandAddress(cpu))),
  '5C ld e,ixh': (cpu) => (cpu.e = cpu.xyh),
  '5D ld e,ixl': (cpu) => (cpu.e = cpu.xyl),
  '5E ld e,(ix+d)': (cpu) => (cpu.e = cpu.read(operandAddress(cpu))),

  '60 ld ixh,b': (cpu) => (cpu.xyh = cpu.b),
  '61 ld ixh,c': (cpu) => (cpu.xyh = cpu.c),
  '62 ld ixh,d': (cpu) => (cpu.xyh = cpu.d),
  '63 ld ixh,e': (cpu) => (cpu.xyh = cpu.e),
  '64 ld ixh,ixh': nothing,
  '65 ld ixh,ixl': (cpu) => (cpu.xyh = cpu.xyl),
  '66 ld h,(ix+d)': (cpu) => (cpu.h = cpu.read(operandAddress(cpu))),
  '67 ld ixh,a': (cpu) => (cpu.xyh = cpu.a),
  '68 ld ixl,b': (cpu) => (cpu.xyl = cpu.b),
  '69 ld ixl,c': (cpu) => (cpu.xyl = cpu.c),
  '6A ld ixl,d': (cpu) => (cpu.xyl = cpu.d),
  '6B ld ixl,e': (cpu) => (cpu.xyl = cpu.e),
  '6C ld ixl,ixh': (cpu) => (cpu.xyl = cpu.xyh),
  '6D ld ixl,ixl': nothing,
  '6E ld l,(ix+d)': (cpu) => (cpu.l = cpu.read(operandAddress(cpu))),
  '6F ld ixl,a': (cpu) => (cpu.xyl = cpu.a),
  '70 ld (ix+d),b': (cpu) => cpu.write(operandAddress(cpu), cpu.b),
  '71 ld (ix+d),c': (cpu) => cpu.write(operandAddress(cpu), cpu.c),
  '72 ld (ix+d),d': (cpu) => cpu.write(operandAddress(cpu), cpu.d),
  '73 ld (ix+d),e': (cpu) => cpu.write(operandAddress(cpu), cpu.e),
  '74 ld (ix+d),h': (cpu) => cpu.write(operandAddress(cpu), cpu.h),
  '75 ld (ix+d),l': (cpu) => cpu.write(operandAddress(cpu), cpu.l),
  '77 ld (ix+d),a': (cpu) => cpu.write(operandAddress(cpu), cpu.a),
  '7C ld a,ixh': (cpu) => (cpu.a = cpu.xyh),
  '7D ld a,ixl': (cpu) => (cpu.a = cpu.xyl),
  '7E ld a,(ix+d)': (cpu) => (cpu.a = cpu.read(operandAddress(cpu))),

  '84 add a,ixh': (cpu) => add(cpu, cpu.xyh),
  '85 add a,ixl': (cpu) => add(cpu, cpu.xyl),
  '86 add a,(ix+d)': (cpu) => add(cpu, cpu.read(operandAddress(cpu))),
  '8C adc a,ixh': (cpu) => add(cpu, cpu.xyh, cpu.carry),
  '8D adc a,ixl': (cpu) => add(cpu, cpu.xyl, cpu.carry),
  '8E adc a,(ix+d)': (cpu) => add(cpu, cpu.read(operandAddress(cpu)), cpu.carry),
  '94 sub ixh': (cpu) => subtract(cpu, cpu.xyh),
  '95 sub ixl': (cpu) => subtract(cpu, cpu.xyl),
  '96 sub (ix+d)': (cpu) => subtract(cpu, cpu.read(operandAddress(cpu))),
  '9C sbc a,ixh': (cpu) => subtract(cpu, cpu.xyh, cpu.carry),
  '9D sbc a,ixl': (cpu) => subtract(cpu, cpu.xyl, cpu.carry),
  '9E sbc a,(ix+d)': (cpu) => subtract(cpu, cpu.read(operandAddress(cpu)), cpu.carry),

  'A4 and ixh': (cpu) => and(cpu, cpu.xyh),
  'A5 and ixl': (cpu) => and(cpu, cpu.xyl),
  'A6 and (ix+d)': (cpu) => and(cpu, cpu.read(operandAddress(cpu))),
  'AC xor ixh': (cpu) => xor(cpu, cpu.xyh),
  'AD xor ixl': (cpu) => xor(cpu, cpu.xyl),
  'AE xor (ix+d)': (cpu) => xor(cpu, cpu.read(operandAddress(cpu))),
  'B4 or ixh': (cpu) => or(cpu, cpu.xyh),
  'B5 or ixl': (cpu) => or(cpu, cpu.xyl),
  'B6 or (ix+d)': (cpu) => or(cpu, cpu.read(operandAddress(cpu))),
  'BC cp ixh': (cpu) => compare(cpu, cpu.xyh),
  'BD cp ixl': (cpu) => compare(cpu, cpu.xyl),
  'BE cp (ix+d)': (cpu) => compare(cpu, cpu.read(operandAddress(cpu))),

  'CB prefix': indexedBitInstruction,

  'E1 pop ix': (cpu) => (cpu.xy = cpu.pop()),
  'E3 ex (sp),ix': (cpu) => (cpu.xy = exchangeStackTop(cpu, cpu.xy)),
  'E5 push ix': (cpu) => cpu.push(cpu.xy),
  'E9 jp (ix)': (cpu) => (cpu.pc = cpu.xy),
  'F9 ld sp,ix': (cpu) => loadSp(cpu, cpu.xy),
};

/** Adding the displacement takes a machine cycle. */
function operandAddress(cpu: Z80): number {
  const address = cpu.nextIndexedAddress();
  cpu.internal(5);
  return address;
}

/** Here the displacement is added while the value is read. */
function storeImmediate(cpu: Z80): void {
  const address = cpu.nextIndexedAddress();
  const value = cpu.nextByte();
  cpu.stretch(2);
  cpu.write(address, value);
}
