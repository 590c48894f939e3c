/** The opcodes after ED. Those that the manual leaves out repeat a neighbour, or are not listed and do nothing. */
import { addToHlWithCarry, negate, rotateDigits, subtractFromHlWithCarry } from '../alu.ts';
import { input, move, output, search } from './blocks.ts';
import type { InstructionTable } from './instruction.ts';
import { inputAtBc, outputAtBc, readSpecial, returnFromInterrupt, returnFromNmi, writeSpecial } from './system.ts';

export const EXTENDED: InstructionTable = {
  '40 in b,(c)': (cpu) => (cpu.b = inputAtBc(cpu)),
  '41 out (c),b': (cpu) => outputAtBc(cpu, cpu.b),
  '42 sbc hl,bc': (cpu) => subtractFromHlWithCarry(cpu, cpu.bc),
  '43 ld (nn),bc': (cpu) => cpu.writeWord(cpu.nextWord(), cpu.bc),
  '44 neg': negate,
  '45 retn': returnFromNmi,
  '46 im 0': (cpu) => (cpu.interruptMode = 0),
  '47 ld i,a': (cpu) => writeSpecial(cpu, 'i'),

  '48 in c,(c)': (cpu) => (cpu.c = inputAtBc(cpu)),
  '49 out (c),c': (cpu) => outputAtBc(cpu, cpu.c),
  '4A adc hl,bc': (cpu) => addToHlWithCarry(cpu, cpu.bc),
  '4B ld bc,(nn)': (cpu) => (cpu.bc = cpu.readWord(cpu.nextWord())),
  '4C neg': negate,
  '4D reti': returnFromInterrupt,
  '4E im 0': (cpu) => (cpu.interruptMode = 0),
  '4F ld r,a': (cpu) => writeSpecial(cpu, 'r'),

  '50 in d,(c)': (cpu) => (cpu.d = inputAtBc(cpu)),
  '51 out (c),d': (cpu) => outputAtBc(cpu, cpu.d),
  '52 sbc hl,de': (cpu) => subtractFromHlWithCarry(cpu, cpu.de),
  '53 ld (nn),de': (cpu) => cpu.writeWord(cpu.nextWord(), cpu.de),
  '54 neg': negate,
  '55 retn': returnFromNmi,
  '56 im 1': (cpu) => (cpu.interruptMode = 1),
  '57 ld a,i': (cpu) => readSpecial(cpu, cpu.i),

  '58 in e,(c)': (cpu) => (cpu.e = inputAtBc(cpu)),
  '59 out (c),e': (cpu) => outputAtBc(cpu, cpu.e),
  '5A adc hl,de': (cpu) => addToHlWithCarry(cpu, cpu.de),
  '5B ld de,(nn)': (cpu) => (cpu.de = cpu.readWord(cpu.nextWord())),
  '5C neg': negate,
  '5D retn': returnFromNmi,
  '5E im 2': (cpu) => (cpu.interruptMode = 2),
  '5F ld a,r': (cpu) => readSpecial(cpu, cpu.r),

  '60 in h,(c)': (cpu) => (cpu.h = inputAtBc(cpu)),
  '61 out (c),h': (cpu) => outputAtBc(cpu, cpu.h),
  '62 sbc hl,hl': (cpu) => subtractFromHlWithCarry(cpu, cpu.hl),
  '63 ld (nn),hl': (cpu) => cpu.writeWord(cpu.nextWord(), cpu.hl),
  '64 neg': negate,
  '65 retn': returnFromNmi,
  '66 im 0': (cpu) => (cpu.interruptMode = 0),
  '67 rrd': (cpu) => rotateDigits(cpu, 'right'),

  '68 in l,(c)': (cpu) => (cpu.l = inputAtBc(cpu)),
  '69 out (c),l': (cpu) => outputAtBc(cpu, cpu.l),
  '6A adc hl,hl': (cpu) => addToHlWithCarry(cpu, cpu.hl),
  '6B ld hl,(nn)': (cpu) => (cpu.hl = cpu.readWord(cpu.nextWord())),
  '6C neg': negate,
  '6D retn': returnFromNmi,
  '6E im 0': (cpu) => (cpu.interruptMode = 0),
  '6F rld': (cpu) => rotateDigits(cpu, 'left'),

  '70 in f,(c)': inputAtBc,
  // A CMOS chip sends FFh.
  '71 out (c),0': (cpu) => outputAtBc(cpu, 0),
  '72 sbc hl,sp': (cpu) => subtractFromHlWithCarry(cpu, cpu.sp),
  '73 ld (nn),sp': (cpu) => cpu.writeWord(cpu.nextWord(), cpu.sp),
  '74 neg': negate,
  '75 retn': returnFromNmi,
  '76 im 1': (cpu) => (cpu.interruptMode = 1),

  '78 in a,(c)': (cpu) => (cpu.a = inputAtBc(cpu)),
  '79 out (c),a': (cpu) => outputAtBc(cpu, cpu.a),
  '7A adc hl,sp': (cpu) => addToHlWithCarry(cpu, cpu.sp),
  '7B ld sp,(nn)': (cpu) => (cpu.sp = cpu.readWord(cpu.nextWord())),
  '7C neg': negate,
  '7D retn': returnFromNmi,
  '7E im 2': (cpu) => (cpu.interruptMode = 2),

  'A0 ldi': (cpu) => move(cpu, 0xa0),
  'A1 cpi': (cpu) => search(cpu, 0xa1),
  'A2 ini': (cpu) => input(cpu, 0xa2),
  'A3 outi': (cpu) => output(cpu, 0xa3),

  'A8 ldd': (cpu) => move(cpu, 0xa8),
  'A9 cpd': (cpu) => search(cpu, 0xa9),
  'AA ind': (cpu) => input(cpu, 0xaa),
  'AB outd': (cpu) => output(cpu, 0xab),

  'B0 ldir': (cpu) => move(cpu, 0xb0),
  'B1 cpir': (cpu) => search(cpu, 0xb1),
  'B2 inir': (cpu) => input(cpu, 0xb2),
  'B3 otir': (cpu) => output(cpu, 0xb3),

  'B8 lddr': (cpu) => move(cpu, 0xb8),
  'B9 cpdr': (cpu) => search(cpu, 0xb9),
  'BA indr': (cpu) => input(cpu, 0xba),
  'BB otdr': (cpu) => output(cpu, 0xbb),
};
