import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../emulator/base/input-error.ts';
import { decodeText } from '../../../emulator/formats/text.ts';
import { damaged, refusal, SEED } from './support.ts';

const SAMPLE = 'ld a,1\t; 特許 ♯ café\u00A0Ａ\u3000𝄞\n\nret\n';

const decode = (bytes: Uint8Array) => decodeText(bytes, 'a.asm');
const raw = (text: string) => Buffer.from(text, 'latin1');
const ENCODERS = {
  'UTF-8': (text: string) => Buffer.from(text),
  'UTF-16LE': (text: string) => Buffer.from(text, 'utf16le'),
  'UTF-16BE': (text: string) => Buffer.from(text, 'utf16le').swap16(),
};

test.each(Object.entries(ENCODERS))('%s reads the same with any mark, line end and Ctrl-Z', (_, encode) => {
  for (const mark of ['', '\uFEFF']) {
    for (const lineEnd of ['\n', '\r\n', '\r']) {
      for (const tail of ['', '\x1A', '\x1A\x1A\0\0', '\x1A\r\n']) {
        expect(decode(encode(mark + SAMPLE.replaceAll('\n', lineEnd) + tail))).toBe(SAMPLE);
      }
    }
  }
});

test('UTF-16 survives a one-byte Ctrl-Z', () => {
  expect(decode(Buffer.concat([ENCODERS['UTF-16LE']('nop\n'), raw('\x1A')]))).toBe('nop\n');
});

test('Shift_JIS is read, also where a second byte is a backslash', () => {
  expect(decode(raw('; \x95\x5C\x8E\xA6\r\ndb "\\~"\x81\x40; \x83\x5C\r\n\x1A'))).toBe('; 表示\ndb "\\~"\u3000; ソ\n');
});

test.each([
  ['; caf\xE9\nnop', '; café\nnop'],
  ['; f\xFCr\nnop', '; für\nnop'],
  ['; it\x92s \x80 5 \x96 \x93so\x94', '; it’s € 5 – “so”'],
  ['ld\xA0a,1', 'ld\u00A0a,1'],
])('Windows-1252 is not taken for Shift_JIS: %j', (bytes, text) => {
  expect(decode(raw(bytes))).toBe(text);
});

test('a Windows-1252 comment leaves the UTF-8 around it alone', () => {
  const bytes = Buffer.concat([Buffer.from('\uFEFFdown C♯3\r\n'), raw('# caf\xE9\r\n'), Buffer.from('up D♭3')]);
  expect(decode(bytes)).toBe('down C♯3\n# café\nup D♭3');
});

test('a replacement character that is in the file stays', () => {
  expect(decode(Buffer.from('é \uFFFD'))).toBe('é \uFFFD');
});

test('any text in UTF-8 comes back unaltered', () => {
  const text = fc.string({ unit: 'grapheme' }).map((line) => `; ${line}\n`);
  fc.assert(
    fc.property(text, (line) => decode(Buffer.from(line)) === line),
    { seed: SEED },
  );
});

test.each([
  ['nop\nnop\0nop', 'a.asm:2: this is not a text file: it holds the control code 00h'],
  ['\xF3\x31\x01\xFF', 'a.asm:1: this is not a text file: it holds the control code 01h'],
  ['nop\x1A\nret', 'a.asm:1: this is not a text file: it holds the control code 1Ah'],
  ['{\\rtf1 nop}', 'a.asm: this is a rich text (RTF) document, not a plain text file'],
])('%j is refused with the cause', (bytes, message) => {
  expect(refusal(() => decode(raw(bytes)))).toBe(message);
});

test('damaged text is refused, or comes out with no control code', () => {
  const inputs = fc.oneof(...Object.values(ENCODERS).map((encode) => damaged(encode(SAMPLE))));
  const property = fc.property(inputs, (bytes) => {
    try {
      return [...decode(bytes)].every((character) => character >= ' ' || '\t\n\v\f'.includes(character));
    } catch (error) {
      return error instanceof InputError;
    }
  });
  fc.assert(property, { seed: SEED, numRuns: 1000 });
});
