/** The CPU's registers, pairs and flags as a user names them. */
import type { Action } from '../../board/performance.ts';
import { REGISTERS, type RegisterName } from '../../z80/register-file.ts';
import { Flag } from '../../z80/registers.ts';
import type { Z80 } from '../../z80/z80.ts';

export interface CpuName {
  readonly max: number;
  get(cpu: Z80): number;
  /** What to do to the machine so that it reads as `value`. */
  edits(cpu: Z80, value: number): Action[];
}

/** Some bits of a register, or all of them. */
function part(name: RegisterName, mask = REGISTERS[name].max): CpuName {
  const register = REGISTERS[name];
  const isWhole = mask === register.max;
  const lowestBit = isWhole ? 1 : mask & -mask;
  return {
    max: mask / lowestBit,
    get: (cpu): number => (isWhole ? register.get(cpu) : (register.get(cpu) & mask) / lowestBit),
    edits: (cpu, value): Action[] => [
      { kind: 'register', name, value: (isWhole ? 0 : register.get(cpu) & ~mask) | (value * lowestBit) },
    ],
  };
}

function pair(high: RegisterName, low: RegisterName): CpuName {
  return {
    max: 0xffff,
    get: (cpu): number => (REGISTERS[high].get(cpu) << 8) | REGISTERS[low].get(cpu),
    edits: (_, value): Action[] => [
      { kind: 'register', name: high, value: value >> 8 },
      { kind: 'register', name: low, value: value & 0xff },
    ],
  };
}

export const CPU_NAMES: Readonly<Record<string, CpuName>> = {
  af: pair('a', 'f'),
  bc: pair('b', 'c'),
  de: pair('d', 'e'),
  hl: pair('h', 'l'),
  ...Object.fromEntries(
    (['a', 'f', 'b', 'c', 'd', 'e', 'h', 'l', 'ix', 'iy', 'sp', 'pc'] as const).map((name) => [name, part(name)]),
  ),
  ...Object.fromEntries(
    (['af_', 'bc_', 'de_', 'hl_', 'i', 'r', 'wz', 'im', 'iff1', 'iff2'] as const).map((name) => [name, part(name)]),
  ),
  ixh: part('ix', 0xff00),
  ixl: part('ix', 0x00ff),
  iyh: part('iy', 0xff00),
  iyl: part('iy', 0x00ff),
  sf: part('f', Flag.Sign),
  zf: part('f', Flag.Zero),
  yf: part('f', Flag.Bit5),
  hf: part('f', Flag.HalfCarry),
  xf: part('f', Flag.Bit3),
  pf: part('f', Flag.ParityOverflow),
  nf: part('f', Flag.Subtract),
  cf: part('f', Flag.Carry),
};
