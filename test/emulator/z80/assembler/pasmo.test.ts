import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hexBytes } from '../../../../emulator/base/hex.ts';
import { OPCODES } from '../../../../emulator/z80/opcode-table.ts';
import { assembled, bytesOf, FEATURES, pasmo, pasmoOutput } from './support.ts';

const SAMPLE_OPERANDS = { n: '12h', '(n)': '(12h)', nn: '1234h', '(nn)': '(1234h)', rel: '$-5' };
const UNKNOWN_TO_PASMO = /^(in f,|out \(c\),0|(r[lr]c?|s[lr][al]|res|set) .*\(i[xy]-3\),)/;

describe.skipIf(!pasmo)('pasmo gives the same bytes', () => {
  test('for every instruction that it knows', () => {
    const instructions = OPCODES.filter(({ isDuplicate }) => !isDuplicate)
      .map(
        ({ mnemonic, operands }) => `${mnemonic} ${operands.map((o) => SAMPLE_OPERANDS[o] ?? o.replace('+d', '-3'))}`,
      )
      .filter((text) => !UNKNOWN_TO_PASMO.test(text));
    const source = ` org 100h\n ${instructions.join('\n ')}`;

    // Zilog's 696, then SLL's 10, and 46 for the halves of each index register.
    expect(instructions).toHaveLength(696 + 10 + 2 * 46);
    expect(assembled(source).bytes).toEqual(pasmoOutput(source));
  });

  test.each(FEATURES)('for $name', ({ source, bytes }) => {
    expect(hexBytes(pasmoOutput(source))).toBe(bytes);
  });

  test('for a _name used across labels, without --alocal', () => {
    const source = 'one: call _shared\ntwo: nop\n_shared: ret';
    expect(bytesOf(source)).toBe(hexBytes(pasmoOutput(source, [])));
  });

  test('for random expressions', () => {
    const number = fc.oneof(fc.nat(3), fc.nat(0xffff)).map(String);
    const chain = (term: fc.Arbitrary<string>, operators: string) =>
      fc
        .tuple(term, fc.array(fc.tuple(fc.constantFrom(...operators.split(' ')), term), { maxLength: 2 }))
        .map((parts) => parts.flat(2).join(' '));
    const around = (before: string[], term: fc.Arbitrary<string>, after = ['']) =>
      fc.tuple(fc.constantFrom(...before), term, fc.constantFrom(...after)).map((parts) => parts.join(' '));
    const over = (value: fc.Arbitrary<string>) => {
      const product = around([''], value, ['', '', '/ 3', 'mod 7', '% 5', 'shl 3', '<< 9', 'shr 2', '>> 15']);
      const sum = chain(product, '+ - + - * + - * = != < <= > >= eq ne lt le gt ge');
      const signed = around(['', '', '', '-', '+', 'not', '~', '!'], sum);
      return around(['', '', '', 'high', 'low'], chain(signed, 'and & or | xor or xor && ||'));
    };
    const expression = over(
      fc.oneof({ arbitrary: number, weight: 8 }, { arbitrary: around(['('], over(number), [')']), weight: 1 }),
    );
    const source = fc
      .sample(expression, { seed: 1987, numRuns: 600 })
      .map((text) => ` dw ${text}`)
      .join('\n');

    expect(assembled(source).bytes).toEqual(pasmoOutput(source));
  });
});
