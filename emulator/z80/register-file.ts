/** The CPU's registers by name, for test vectors, saved states and debuggers. A trailing `_` marks an alternate. */
import { type Registers, Trail } from './registers.ts';
import type { Z80 } from './z80.ts';

export interface NamedRegister {
  readonly max: number;
  get(cpu: Z80): number;
  set(cpu: Z80, value: number): void;
}

type Field = Exclude<keyof Registers, 'selectsIy' | 'carry' | 'has'> | 'pc' | 'wz' | 'i' | 'r' | 'interruptMode';

function field(name: Field, max: number): NamedRegister {
  return {
    max,
    get: (cpu): number => cpu[name],
    set(cpu, value): void {
      cpu[name] = value % (max + 1);
    },
  };
}

function flipFlop(name: 'iff1' | 'iff2'): NamedRegister {
  return {
    max: 1,
    get: (cpu): number => Number(cpu[name]),
    set(cpu, value): void {
      cpu[name] = value !== 0;
    },
  };
}

function trailBits(mask: Trail): NamedRegister {
  const lowestBit = mask & -mask;
  return {
    max: mask / lowestBit,
    get: (cpu): number => (cpu.trail & mask) / lowestBit,
    set(cpu, value): void {
      cpu.trail = (cpu.trail & ~mask) | (value * lowestBit);
    },
  };
}

/** Each bit of state once, under the names of the SingleStepTests vectors. */
export const REGISTERS = {
  a: field('a', 0xff),
  b: field('b', 0xff),
  c: field('c', 0xff),
  d: field('d', 0xff),
  e: field('e', 0xff),
  f: field('f', 0xff),
  h: field('h', 0xff),
  l: field('l', 0xff),
  i: field('i', 0xff),
  r: field('r', 0xff),
  af_: field('af_', 0xffff),
  bc_: field('bc_', 0xffff),
  de_: field('de_', 0xffff),
  hl_: field('hl_', 0xffff),
  ix: field('ix', 0xffff),
  iy: field('iy', 0xffff),
  pc: field('pc', 0xffff),
  sp: field('sp', 0xffff),
  wz: field('wz', 0xffff),
  iff1: flipFlop('iff1'),
  iff2: flipFlop('iff2'),
  im: field('interruptMode', 2),
  ei: trailBits(Trail.Ei),
  p: trailBits(Trail.ReadIff2),
  q: trailBits(Trail.Q),
} satisfies Record<string, NamedRegister>;

export type RegisterName = keyof typeof REGISTERS;
export type RegisterValues = Record<RegisterName, number>;

export const REGISTER_NAMES = Object.keys(REGISTERS) as readonly RegisterName[];

export function readRegisters(cpu: Z80): RegisterValues {
  return Object.fromEntries(REGISTER_NAMES.map((name) => [name, REGISTERS[name].get(cpu)])) as RegisterValues;
}

export function writeRegisters(cpu: Z80, values: RegisterValues): void {
  for (const name of REGISTER_NAMES) REGISTERS[name].set(cpu, values[name]);
}
