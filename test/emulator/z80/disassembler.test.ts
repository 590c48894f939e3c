import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { disassembleAt, disassembleToSource } from '../../../emulator/z80/disassembler.ts';
import { assembled, pasmo, pasmoOutput } from './assembler/support.ts';

function parsed(bytes: string) {
  return Uint8Array.from(bytes.split(' '), (byte) => Number.parseInt(byte, 16));
}

function decoded(bytes: string, at = 0x100, nameOf?: (address: number) => string | undefined) {
  return disassembleAt((address) => parsed(bytes)[(address - at) & 0xffff], at, nameOf);
}

test.each([
  ['76', 'halt'],
  ['1E A5', 'ld e,0A5h'],
  ['DB 01', 'in a,(01h)'],
  ['ED 4B 30 21', 'ld bc,(2130h)'],
  ['FD 36 F0 97', 'ld (iy-16),97h'],
  ['DD 66 00', 'ld h,(ix+0)'],
  ['DD 65', 'ld ixh,ixl'],
  ['DD CB 02 5E', 'bit 3,(ix+2)'],
  ['DD CB 02 5F', 'bit 3,(ix+2)'],
  ['FD CB 80 04', 'rlc (iy-128),h'],
  ['DD EB', 'ex de,hl'],
  ['ED 7C', 'neg'],
  ['ED 6E', 'im 0'],
  ['ED 76', 'im 1'],
  ['ED 77', 'nop'],
  ['18 FE', 'jr 0100h'],
])('%s is %s', (bytes, text) => {
  expect(decoded(bytes)).toMatchObject({ text, size: parsed(bytes).length });
});

test.each([
  ['CD 34 12', 'call', false, 0x1234],
  ['DC 34 12', 'call', true, 0x1234],
  ['DD CD 34 12', 'call', false, 0x1234],
  ['FF', 'call', false, 0x38],
  ['C9', 'return', false, undefined],
  ['C8', 'return', true, undefined],
  ['ED 4D', 'return', false, undefined],
  ['20 02', 'jump', true, 0x104],
  ['10 FE', 'jump', true, 0x100],
  ['FD 18 00', 'jump', false, 0x103],
  ['DD E9', 'jump', false, undefined],
  ['ED B0', 'repeat', false, undefined],
  ['ED BB', 'repeat', false, undefined],
  ['ED A0', 'next', false, undefined],
  ['76', 'halt', false, undefined],
  ['21 34 12', 'next', false, undefined],
])('the flow of %s is %s', (bytes, flow, isConditional, target) => {
  expect(decoded(bytes)).toMatchObject({ flow, isConditional, target });
});

test('addresses take names, but small constants do not', () => {
  const texts = ['C3 08 00', '3A 08 00', '21 00 80', '21 08 00'].map((bytes) => decoded(bytes, 0, () => 'x').text);
  expect(texts).toEqual(['jp x', 'ld a,(x)', 'ld hl,x', 'ld hl,0008h']);
});

test('operands and targets wrap at FFFFh', () => {
  expect(decoded('18 01', 0xffff)).toMatchObject({ text: 'jr 0002h', target: 2 });
});

describe('a disassembled source', () => {
  test('has labels, and keeps odd encodings as data', () => {
    expect(disassembleToSource(parsed('3D 20 FD ED 4C C3 02 80 C3 00'), 0x8000).split('\n')).toEqual([
      '        org     8000h',
      'L8000:',
      '        dec     a                ; 8000  3D',
      '        jr      nz,L8000         ; 8001  20 FD',
      '        db      0EDh,4Ch         ; 8003  ED 4C        neg (duplicate encoding)',
      '        jp      8002h            ; 8005  C3 02 80',
      '        db      0C3h,00h         ; 8008  C3 00        cut short',
      '',
    ]);
  });

  const byte = fc.oneof(fc.nat(255), fc.nat(255), fc.constantFrom(0xcb, 0xdd, 0xed, 0xfd, 0x18));
  const image = fc
    .tuple(fc.array(byte, { minLength: 1, maxLength: 200, size: 'max' }), fc.nat(0xffff))
    .map(([bytes, at]) => ({
      origin: Math.min(at, 0x10000 - bytes.length),
      bytes: Uint8Array.from(bytes),
    }));

  test('assembles to the same bytes, whatever they are', () => {
    fc.assert(
      fc.property(image, ({ origin, bytes }) => {
        const again = assembled(disassembleToSource(bytes, origin));
        expect([again.origin, again.bytes, again.warnings]).toEqual([origin, bytes, []]);
      }),
      { seed: 1987, numRuns: 200 },
    );
  });

  const everyOpcode = Uint8Array.from(
    [[], [0xcb], [0xed], [0xdd], [0xfd], [0xdd, 0xcb, 0x80], [0xfd, 0xcb, 0x7f]].flatMap((prefix) =>
      Array.from({ length: 256 }, (_, opcode) => [...prefix, opcode, 0x90, 0x7f, 0]).flat(),
    ),
  );

  test('assembles to the same bytes for every opcode', () => {
    expect(assembled(disassembleToSource(everyOpcode, 0)).bytes).toEqual(everyOpcode);
  });

  test.skipIf(!pasmo)('gives the same bytes in pasmo, at either end of memory too', () => {
    const images = [{ origin: 0, bytes: everyOpcode }, ...fc.sample(image, { seed: 1987, numRuns: 20 })];
    images.push({ origin: 0xfffc, bytes: parsed('18 FE 18 00') }, { origin: 0, bytes: parsed('18 80') });
    for (const { origin, bytes } of images) expect(pasmoOutput(disassembleToSource(bytes, origin), [])).toEqual(bytes);
  });
});
