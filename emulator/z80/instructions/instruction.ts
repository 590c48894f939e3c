import type { Z80 } from '../z80.ts';

/** Runs one instruction from just after its opcode's fetch. */
export type Instruction = (cpu: Z80) => void;

/**
 * Instructions under their opcode in hexadecimal and their text, as `'41 ld b,c'`. A test holds each text to the
 * disassembler's.
 *
 * Each has a function of its own, even where a loop could have made them all. An engine compiles a function once for
 * all its closures, so only this way does the code for LD B,C know its registers.
 */
export type InstructionTable = Readonly<Record<string, Instruction>>;

export enum Prefix {
  Ix = 0xdd,
  Extended = 0xed,
  Iy = 0xfd,
}

export const nothing: Instruction = () => {};

/**
 * The 256 instructions of a page, by opcode, so that running one is a single call. One `switch` of 256 cases is a fifth
 * faster once compiled, but V8 takes so long to compile it that the gain is lost.
 */
export function page(
  table: InstructionTable,
  unlisted: (opcode: number) => Instruction = () => nothing,
): Instruction[] {
  const instructions = Array.from({ length: 256 }, (_, opcode) => unlisted(opcode));
  for (const [name, instruction] of Object.entries(table)) instructions[Number.parseInt(name, 16)] = instruction;
  return instructions;
}
