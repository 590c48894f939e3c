import { expect, test } from 'vitest';
import { hexBytes } from '../../../../emulator/base/hex.ts';
import { MAX_SYSEX_BYTES, MidiWireParser } from '../../../../emulator/formats/midi/wire.ts';

/** Byte n comes at time n. */
function heard(bytes: number[]) {
  const messages: string[] = [];
  const parser = new MidiWireParser((message) => messages.push(`${hexBytes(message.bytes)} @${message.t}`));
  for (const [t, byte] of bytes.entries()) parser.take(byte, t);
  return messages.join(', ');
}

test.each([
  ['running status', '90 3C 40 3E 00', '90 3C 40 @0, 90 3E 00 @3'],
  ['one data byte', 'C1 05 06 D0 7F E0 00 40', 'C1 05 @0, C1 06 @2, D0 7F @3, E0 00 40 @5'],
  ['real time inside a message', '90 3C F8 40 FA 3E 40', 'F8 @2, 90 3C 40 @0, FA @4, 90 3E 40 @5'],
  ['SysEx, which cancels running status', '90 3C 40 F0 43 F8 01 F7 3E 40', '90 3C 40 @0, F8 @5, F0 43 01 F7 @3'],
  ['SysEx that a status byte ends', 'F0 43 80 3C 00', 'F0 43 F7 @0, 80 3C 00 @2'],
  ['system common', 'F2 01 02 03 F1 10 F3 01 F6', 'F2 01 02 @0, F1 10 @4, F3 01 @6, F6 @8'],
  ['data with no status, and a message cut short', '3C 40 90 3C B0 07 64', 'B0 07 64 @4'],
  ['undefined bytes and a stray F7', '90 3C F9 FD 40 F4 01 F5 F7 3C 40', '90 3C 40 @0'],
])('%s', (_, wire, messages) => {
  expect(heard([...Buffer.from(wire.replaceAll(' ', ''), 'hex')])).toBe(messages);
});

test('SysEx past the limit is dropped', () => {
  expect(heard([0xf0, ...Array(MAX_SYSEX_BYTES).fill(1), 0xf7, 0xf6])).toBe(`F6 @${MAX_SYSEX_BYTES + 2}`);
});
