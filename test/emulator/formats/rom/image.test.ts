import { expect, test } from 'vitest';
import { readRomImage } from '../../../../emulator/formats/rom/image.ts';

const HEX = ':03000200C33412F2\n:00000001FF\n';
const MAX_BYTES = 64;

function read(contents: string | Uint8Array, file = 'rom.bin') {
  return [...readRomImage(typeof contents === 'string' ? Buffer.from(contents) : contents, file, MAX_BYTES)];
}

test.each([
  ['plain', HEX],
  ['with a byte-order mark, CRLF and lower case', `\ufeff${HEX.replaceAll('\n', '\r\n').toLowerCase()}`],
  ['under a comment', `; リズム\n${HEX}`],
  ['in UTF-16', Buffer.from(`\ufeff${HEX}`, 'utf16le')],
  ['in big-endian UTF-16 with no mark', Buffer.from(HEX, 'utf16le').swap16()],
])('Intel HEX %s is known by its content, and starts from address 0', (_, contents) => {
  expect(read(contents)).toEqual([0xff, 0xff, 0xc3, 0x34, 0x12]);
});

test.each([
  ['start with a colon, as LD A,(nn) does', Buffer.from([0x3a, 0x30, 0x30, 0x76])],
  ['are all HALT, which is a letter', Buffer.alloc(MAX_BYTES, 0x76)],
  ['start with a message', Buffer.from('Copyright 1987 Tokkyo\n\xC3\x00\x01', 'latin1')],
  ['happen to have no control code', Buffer.from('3E41D3203E42D32176', 'hex')],
  ['are padded with HALT', Buffer.concat([Buffer.from('F33E41D320', 'hex'), Buffer.alloc(50, 0x76)])],
  ['are erased', Buffer.alloc(MAX_BYTES, 0xff)],
  ['are loads that spell a word', Buffer.from('xyzv')],
  ['could be UTF-16', Buffer.from('3E00D3103E00D3117600', 'hex')],
  ['hold a record as text', Buffer.from(`\x01\x02\x03\x18\x10\n${HEX}`)],
])('raw bytes stay raw when they %s', (_, contents) => {
  expect(read(contents)).toEqual([...contents]);
});

test.each([
  ['a wrong checksum', HEX.replace('F2', 'F3'), 'rom.bin', 'rom.bin:1: the checksum'],
  ['a lost first colon', HEX.slice(1), 'rom.bin', 'rom.bin:1: an Intel HEX record starts with a colon'],
  ['a file cut short', HEX.slice(0, 12), 'rom.bin', 'rom.bin:1: the record has 11 digits'],
  ['anything else called .hex', 'vvvv', 'ROM.HEX', 'ROM.HEX:1: an Intel HEX record'],
  ['an empty file', '', 'rom.bin', 'rom.bin: the image is empty'],
  ['HEX with no data', ':00000001FF', 'rom.hex', 'rom.hex: the image is empty'],
  ['a byte too many', Buffer.alloc(MAX_BYTES + 1), 'rom.bin', "runs to 0040h, but the ROM's 64 bytes end at 003Fh"],
  ['HEX past the end', ':0100400000BF\n:00000001FF', 'rom.hex', 'runs to 0040h'],
  ['source', ' org 0\nstart: ld a,1\n jp start\n', 'hello.asm', 'this is assembly source, not a ROM image'],
  ['source in UTF-16', Buffer.from('\ufeff\tnop\r\n\thalt\r\n', 'utf16le'), 'rom.bin', 'this is assembly source'],
  ['source that is too long', ' ld a,1\n'.repeat(99), 'rom.hex', 'this is assembly source'],
  ['S-records', 'S1060000C3000135\nS9030000FC\n', 'rom.hex', 'this is a Motorola S-record file'],
  ['an ELF file', '\x7FELF\x01\x01\x01\0', 'rom.bin', 'this is an ELF file'],
  ['a dump', '0000: 3E 41 D3 20 76', 'rom.bin', 'this is bytes written out as text'],
  ['a shopping list', 'milk\neggs\n', 'rom.bin', 'this is plain text that starts "milk"'],
  ['one word', 'eggs', 'list.txt', 'this is plain text'],
  ['Windows-1252', Buffer.from('café\r\ncrème fraîche\r\n', 'latin1'), 'rom.bin', 'this is plain text'],
  ['Russian', 'молоко\nяйца', 'rom.bin', 'this is plain text'],
  ['Shift_JIS', Buffer.from('8370835E815B83930D0A', 'hex'), 'list.txt', 'this is plain text'],
  ['a path', 'build/rhythm.hex', 'rom', `this is a file's name, "build/rhythm.hex"`],
  ['a MIDI file', 'MThd\0\0\0\x06', 'song.mid', 'song.mid: this is a MIDI file, not a ROM image'],
])('refuses %s', (_, contents, file, message) => {
  expect(() => read(contents, file)).toThrow(message);
});
