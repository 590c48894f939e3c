import { hex } from '../base/hex.ts';
import { InputError } from '../base/input-error.ts';
import { describeFileKind, hasMark } from './file-kind.ts';
import { MAX_LINES, PAST_LIMIT } from './limits.ts';

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const CTRL_Z = 0x1a;
const UNDECODABLE = '\uFFFD';
const UTF8_BOM = '\xEF\xBB\xBF';

/** An ASCII control code, other than white space. */
const CONTROL_CODE = /[^\t-\r -~\u0080-\uFFFF]/;
/** Kana, full-width forms, musical marks, or two kanji together. A Western accent and the next letter pass for one. */
const JAPANESE = /[\u3000-\u30FF\uFF01-\uFF5E♭♯△○∥]|[\u4E00-\u9FFF]{2}/;
/** Even under Japanese comments, this share of a source's characters is ASCII; in noise it is 1 in 500. */
const LEAST_ASCII_SHARE = 1 / 16;

const utf8 = new TextDecoder('utf-8');
const shiftJis = new TextDecoder('shift_jis');
const windows1252 = new TextDecoder('windows-1252');

/** Decodes UTF-8, UTF-16, Shift_JIS or Windows-1252. Lines end in `\n`; every other character is left as typed. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const kind = describeFileKind(bytes);
  if (kind !== undefined) throw new InputError(file, null, `this is ${kind}, not a plain text file`);

  const text = (decodeUtf16(bytes) ?? decodeBytewise(bytes, file)).replace(/\r\n?/g, '\n');
  const control = CONTROL_CODE.exec(text);
  if (control === null) return text;
  const line = text.slice(0, control.index).split('\n').length;
  const code = hex(control[0].charCodeAt(0), 2);
  throw new InputError(file, line, `this is not a text file: it holds the control code ${code}h`);
}

/** ASCII in place of full-width forms, dashes and the minus sign, and nothing that cannot be seen. */
export function withoutLookAlikes(typed: string): string {
  // Zero-width characters come with text copied from a page, and byte-order marks with files joined together.
  const visible = typed.replace(/\p{Cf}/gu, '');
  return visible.replace(/[\uFF01-\uFF5E]/g, (wide) => wide.normalize('NFKC')).replace(/[\u2010-\u2013\u2212]/g, '-');
}

function decodeUtf16(bytes: Uint8Array): string | undefined {
  const encoding = findUtf16Order(bytes);
  if (encoding === undefined) return undefined;
  // An odd last byte is a line end or a Ctrl-Z, added by a tool that took the file for ASCII.
  const isStray = bytes.length % 2 === 1 && [LINE_FEED, CTRL_Z].includes(bytes[bytes.length - 1]);
  const text = new TextDecoder(encoding).decode(isStray ? bytes.subarray(0, -1) : bytes);
  const length = lengthBeforeCtrlZ(text.length, (index) => text.charCodeAt(index));
  return text.slice(0, length);
}

/** With no byte-order mark, UTF-16 shows by the zero byte beside each ASCII character. */
function findUtf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (hasMark(bytes, 0, '\xFF\xFE')) return 'utf-16le';
  if (hasMark(bytes, 0, '\xFE\xFF')) return 'utf-16be';
  const isAscii = (byte: number): boolean => byte > 0 && byte < 0x80;
  let little = 0;
  let big = 0;
  for (let at = 0; at + 1 < bytes.length; at += 2) {
    if (isAscii(bytes[at]) && bytes[at + 1] === 0) little++;
    if (bytes[at] === 0 && isAscii(bytes[at + 1])) big++;
  }
  // One pair proves nothing: it may be a stray zero in other text.
  if (Math.max(little, big) < Math.max(2, (bytes.length / 2) * LEAST_ASCII_SHARE)) return undefined;
  return little >= big ? 'utf-16le' : 'utf-16be';
}

function decodeBytewise(bytes: Uint8Array, file: string): string {
  const start = hasMark(bytes, 0, UTF8_BOM) ? UTF8_BOM.length : 0;
  const end = lengthBeforeCtrlZ(bytes.length, (index) => bytes[index]);
  const body = bytes.subarray(start, end);
  return decodeUtf8(body) ?? decodeShiftJis(body) ?? decodeLineByLine(body, file);
}

/** A comment pasted in from another encoding must not spoil the lines around it. */
function decodeLineByLine(bytes: Uint8Array, file: string): string {
  const lines: string[] = [];
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    if (lines.length === MAX_LINES) throw new InputError(file, null, PAST_LIMIT.lines);
    while (end < bytes.length && !isLineEnd(bytes[end])) end++;
    while (isLineEnd(bytes[end])) end++;
    const line = bytes.subarray(start, end);
    // Unless it is told to stream, Node 20 reads Windows-1252 as Latin-1.
    lines.push(decodeUtf8(line) ?? decodeShiftJis(line) ?? windows1252.decode(line, { stream: true }));
  }
  return lines.join('');
}

function decodeUtf8(bytes: Uint8Array): string | undefined {
  const text = utf8.decode(bytes);
  if (!text.includes(UNDECODABLE)) return text;
  // The replacement character may be in the file itself; then, and only then, the text encodes to the same bytes.
  const encoded = new TextEncoder().encode(text);
  return encoded.length === bytes.length && encoded.every((byte, index) => byte === bytes[index]) ? text : undefined;
}

function decodeShiftJis(bytes: Uint8Array): string | undefined {
  const text = shiftJis.decode(bytes);
  return JAPANESE.test(text) && !text.includes(UNDECODABLE) && !CONTROL_CODE.test(text) ? text : undefined;
}

/** CP/M and DOS end a file with Ctrl-Z, and pad it with more of them, or with zeros. */
function lengthBeforeCtrlZ(length: number, codeAt: (index: number) => number): number {
  let end = length;
  for (let index = length - 1; index >= 0; index--) {
    const code = codeAt(index);
    if (code === CTRL_Z) end = index;
    else if (code !== 0 && !isLineEnd(code)) break;
  }
  return end;
}

function isLineEnd(code: number): boolean {
  return code === LINE_FEED || code === CARRIAGE_RETURN;
}
