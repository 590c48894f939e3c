/** Ports, interrupt control and the I and R registers. */
import { logicFlags, resultFlags } from '../alu.ts';
import { Flag, Trail } from '../registers.ts';
import type { Z80 } from '../z80.ts';

export function halt(cpu: Z80): void {
  cpu.halted = true;
  cpu.endBurst();
}

export function disableInterrupts(cpu: Z80): void {
  cpu.iff1 = cpu.iff2 = false;
}

export function enableInterrupts(cpu: Z80): void {
  cpu.iff1 = cpu.iff2 = true;
  cpu.trail = Trail.Ei;
  cpu.noticeInterruptLine();
}

export function returnFromNmi(cpu: Z80): void {
  if (cpu.iff1 !== cpu.iff2) cpu.trail = Trail.RestoredIff1;
  cpu.iff1 = cpu.iff2;
  cpu.jump(cpu.pop());
  cpu.noticeInterruptLine();
}

export function returnFromInterrupt(cpu: Z80): void {
  returnFromNmi(cpu);
  cpu.bus.returnFromInterrupt?.();
}

export function outputAccumulator(cpu: Z80): void {
  const { a } = cpu;
  const port = (a << 8) | cpu.nextByte();
  cpu.output(port, a);
  cpu.wz = (a << 8) | ((port + 1) & 0xff);
}

export function inputAccumulator(cpu: Z80): void {
  const port = (cpu.a << 8) | cpu.nextByte();
  cpu.a = cpu.input(port);
  cpu.wz = (port + 1) & 0xffff;
}

export function inputAtBc(cpu: Z80): number {
  const port = cpu.bc;
  const value = cpu.input(port);
  cpu.wz = (port + 1) & 0xffff;
  cpu.setFlags(logicFlags(value) | cpu.carry);
  return value;
}

export function outputAtBc(cpu: Z80, value: number): void {
  const port = cpu.bc;
  cpu.output(port, value);
  cpu.wz = (port + 1) & 0xffff;
}

export function writeSpecial(cpu: Z80, register: 'i' | 'r'): void {
  cpu.stretch(1);
  cpu[register] = cpu.a;
}

export function readSpecial(cpu: Z80, value: number): void {
  cpu.stretch(1);
  cpu.a = value;
  cpu.setFlags(resultFlags(value) | (cpu.iff2 ? Flag.ParityOverflow : 0) | cpu.carry);
  cpu.trail |= Trail.ReadIff2;
}
