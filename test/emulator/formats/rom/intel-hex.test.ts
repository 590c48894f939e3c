import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromIntelHex, toIntelHex } from '../../../../emulator/formats/rom/intel-hex.ts';
import { pasmo, pasmoOutput } from '../../z80/assembler/support.ts';

// 03 + 01 + 00 + 00 + C3 + 34 + 12 is 10Dh, so the checksum is F3h.
const JUMP = ':03010000C33412F3';
const END = ':00000001FF';
const IMAGE = { origin: 0x100, bytes: Uint8Array.of(0xc3, 0x34, 0x12) };

test('writes data records and the end record, and nothing that an 8-bit loader would not know', () => {
  expect(toIntelHex(IMAGE.bytes, IMAGE.origin)).toBe(`${JUMP}\n${END}\n`);
  expect(toIntelHex(new Uint8Array(0), 0)).toBe(`${END}\n`);
});

test('reads what it writes', () => {
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 1, maxLength: 100, size: 'max' }), fc.nat(0xffff), (bytes, at) => {
      const origin = Math.min(at, 0x10000 - bytes.length);
      expect(fromIntelHex(toIntelHex(bytes, origin), 'a.hex')).toEqual({ origin, bytes });
    }),
    { seed: 1987 },
  );
});

test.skipIf(!pasmo)("reads pasmo's", () => {
  const text = new TextDecoder().decode(pasmoOutput(' org 100h\nx: jp 1234h\n end x', ['--hex']));
  expect(fromIntelHex(text, 'a.hex')).toEqual(IMAGE);
});

test.each([
  ['lower case and CRLF', `${JUMP}\r\n${END}\r\n`.toLowerCase()],
  ['blanks and comments', `\ufeff; ROM 1\n\n  :03 0100 00 C33412 F3\t// jump\n${END}\n\n`],
  ["CP/M's end record and padding", `${JUMP}\n:0000000000\n\x1a\x1ajunk`],
  ['an entry point in the end record', `${JUMP}\n:00010001FE`],
  ['page and start records', `:020000040000FA\n${JUMP}\n:0400000500000100F6\n${END}`],
  ['a segment record', `:020000020010EC\n:03000000C33412F4\n${END}`],
  ['a record given twice', `${JUMP}\n${JUMP}\n${END}`],
])('reads %s', (_, text) => {
  expect(fromIntelHex(text, 'a.hex')).toEqual(IMAGE);
});

test('records may come in any order, and gaps are FFh', () => {
  const { origin, bytes } = fromIntelHex(`:01000400AA51\n:01000100BB43\n${END}`, 'a.hex');
  expect([origin, ...bytes]).toEqual([1, 0xbb, 0xff, 0xff, 0xaa]);
});

test.each([
  [`\n:03010000C33412F4\n${END}`, 'a.hex:2: the checksum is F4h, but the bytes give F3h'],
  [`:03010000C334F3\n${END}`, 'a.hex:1: the record has 14 digits, but its count calls for 16'],
  [`:03O10000C33412F3\n${END}`, 'a.hex:1: "O" is not a hexadecimal digit'],
  [`${JUMP.slice(1)}\n${END}`, 'a.hex:1: an Intel HEX record starts with a colon'],
  [JUMP, 'a.hex:1: the file stops without its end record'],
  [`${END}\n${JUMP}`, 'a.hex:2: a record follows the end record on line 1'],
  [`${JUMP}\n:0101010000FD\n${END}`, 'a.hex:2: line 1 gave another byte for address 0101h'],
  [`:020000040001F9\n${JUMP}\n${END}`, 'a.hex:2: address 10100h is past FFFFh'],
  [`:00000006FA\n${END}`, 'a.hex:1: there is no record type 06h'],
  [`:00000004FC\n${END}`, 'a.hex:1: an address record holds 2 bytes, not 0'],
  ['\n', 'a.hex: the file holds no Intel HEX records'],
])('refuses %j', (text, message) => {
  expect(() => fromIntelHex(text, 'a.hex')).toThrow(message);
});
