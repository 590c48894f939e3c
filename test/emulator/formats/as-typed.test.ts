import { describe, expect, test } from 'vitest';
import { TYPED_FORMATS } from './samples.ts';

/** The second byte of 表 is a backslash. */
const SHIFT_JIS = { 太鼓の表: '\x91\xBE\x8C\xDB\x82\xCC\x95\x5C' };
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

const ENCODINGS: Record<string, (text: string) => Uint8Array> = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16 with a mark': (text) => utf16(`\uFEFF${text}`),
  'UTF-16 with none': utf16,
  'big-endian UTF-16': (text) => utf16(`\uFEFF${text}`).swap16(),
  // It has no non-breaking space, but a wide one.
  Shift_JIS: (text) =>
    Buffer.from(text.replaceAll('太鼓の表', SHIFT_JIS.太鼓の表).replaceAll('\u00A0', '\x81\x40'), 'latin1'),
};

const HABITS: Record<string, (text: string) => string> = {
  plainly: (text) => text,
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with tabs': (text) => text.replaceAll(' ', '\t'),
  'with non-breaking spaces': (text) => text.replaceAll(' ', '\u00A0'),
  // In a chord, M is not m.
  'in capitals': (text) => text.toUpperCase().replace('DM7', 'Dm7'),
  'with no last newline': (text) => text.trimEnd(),
};

describe.each(TYPED_FORMATS)('a $format', ({ text, read }) => {
  test.each(Object.keys(HABITS))('typed %s gives the same in every encoding', (habit) => {
    const clean = read(Buffer.from(text));

    expect(clean.length).toBeGreaterThan(1);
    for (const [name, encode] of Object.entries(ENCODINGS))
      expect(read(encode(HABITS[habit](text))), name).toEqual(clean);
  });
});
