/** The loads and exchanges that are more than an assignment. */
import type { Z80 } from '../z80.ts';

export function loadAccumulator(cpu: Z80, address: number): void {
  cpu.a = cpu.read(address);
  cpu.wz = (address + 1) & 0xffff;
}

export function storeAccumulator(cpu: Z80, address: number): void {
  cpu.write(address, cpu.a);
  cpu.wz = (cpu.a << 8) | ((address + 1) & 0xff);
}

export function loadSp(cpu: Z80, value: number): void {
  cpu.stretch(2);
  cpu.sp = value;
}

/** F changes without passing through the ALU, so Q stays 0. The same holds for POP AF. */
export function exchangeAf(cpu: Z80): void {
  const { af } = cpu;
  cpu.af = cpu.af_;
  cpu.af_ = af;
}

export function exchangeAlternates(cpu: Z80): void {
  const { bc, de, hl } = cpu;
  cpu.bc = cpu.bc_;
  cpu.de = cpu.de_;
  cpu.hl = cpu.hl_;
  cpu.bc_ = bc;
  cpu.de_ = de;
  cpu.hl_ = hl;
}

export function exchangeDeHl(cpu: Z80): void {
  const { d, e } = cpu;
  cpu.d = cpu.h;
  cpu.e = cpu.l;
  cpu.h = d;
  cpu.l = e;
}

/** Returns the word that was on top. */
export function exchangeStackTop(cpu: Z80, value: number): number {
  cpu.wz = cpu.pop();
  cpu.push(value);
  cpu.stretch(2);
  return cpu.wz;
}
