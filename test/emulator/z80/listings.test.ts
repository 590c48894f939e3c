import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EMPTY_BUS } from '../../../emulator/z80/bus.ts';
import { EXTENDED } from '../../../emulator/z80/instructions/extended.ts';
import { INDEXED } from '../../../emulator/z80/instructions/indexed.ts';
import { MAIN } from '../../../emulator/z80/instructions/main.ts';
import { OPCODES } from '../../../emulator/z80/opcode-table.ts';
import { readRegisters } from '../../../emulator/z80/register-file.ts';
import { Z80 } from '../../../emulator/z80/z80.ts';

test.each([
  ['no prefix', MAIN, []],
  ['DD', INDEXED, [0xdd]],
  ['ED', EXTENDED, [0xed]],
])('the listing after %s names each opcode as the disassembler does', (_, listing, prefixes) => {
  const expected = OPCODES.filter(({ code }) => `${code.slice(0, -1)}` === `${prefixes}`)
    .filter(({ code, mnemonic }) => code.length === 1 || mnemonic !== 'nop')
    .map(({ code, mnemonic, operands }) => {
      const opcode = code.at(-1).toString(16).toUpperCase().padStart(2, '0');
      return `${opcode} ${mnemonic} ${operands}`.trim();
    });

  expect(Object.keys(listing).filter((name) => !name.endsWith('prefix'))).toEqual(expected.sort());
});

test('block instructions in a burst do what they do one step at a time, even over their own opcode', () => {
  const nearProgram = fc.integer({ min: 0xfff0, max: 0x1_0010 });
  const program = fc.array(fc.constantFrom(0xa0, 0xa1, 0xa8, 0xa9, 0xb0, 0xb1, 0xb8, 0xb9), { minLength: 1 });
  const registers = fc.record({ a: fc.constantFrom(0, 0xb0, 0x55), bc: fc.nat(40), de: nearProgram, hl: nearProgram });
  fc.assert(
    fc.property(program, registers, fc.integer({ min: 1, max: 1500 }), (opcodes, initial, length) => {
      const [burst, stepped] = [length, 1].map((slice) => {
        const cpu = Object.assign(new Z80(new Uint8Array(0x10000), EMPTY_BUS), initial);
        cpu.memory.set(opcodes.flatMap((opcode) => [0xed, opcode]));
        const cycles = [];
        cpu.observer = (...cycle) => cycles.push(`${cycle}`);
        while (cpu.now < length) cpu.runUntil(cpu.now + slice);
        return { cycles, registers: readRegisters(cpu) };
      });
      expect(burst).toEqual(stepped);
    }),
    { seed: 1, numRuns: 200 },
  );
});
