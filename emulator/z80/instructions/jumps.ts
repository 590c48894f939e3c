/** Jumps, calls and returns. One that is not taken still reads its operand. */
import type { Z80 } from '../z80.ts';

export function jumpRelative(cpu: Z80, isTaken = true): void {
  const displacement = cpu.nextDisplacement();
  if (!isTaken) return;
  cpu.internal(5);
  cpu.jump((cpu.pc + displacement) & 0xffff);
}

export function countDownAndJump(cpu: Z80): void {
  cpu.stretch(1);
  cpu.b = (cpu.b - 1) & 0xff;
  jumpRelative(cpu, cpu.b !== 0);
}

export function jumpIf(cpu: Z80, isTaken: boolean): void {
  cpu.wz = cpu.nextWord();
  if (isTaken) cpu.pc = cpu.wz;
}

export function callIf(cpu: Z80, isTaken: boolean): void {
  cpu.wz = cpu.nextWord();
  if (isTaken) cpu.call(cpu.wz);
}

export function returnIf(cpu: Z80, isTaken: boolean): void {
  cpu.stretch(1);
  if (isTaken) cpu.jump(cpu.pop());
}
