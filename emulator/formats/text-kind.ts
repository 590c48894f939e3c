/** Tells text from machine code, for the readers of binary files. */
import { InputError } from '../base/input-error.ts';
import { quote } from '../base/wording.ts';
import { describeFileKind } from './file-kind.ts';
import { decodeText } from './text.ts';

const SAMPLE_LENGTH = 4096;
const RAW_NAME = /\.(bin|rom|com)$/i;
/** Of Western text in any encoding. Machine code with no control codes falls short of it, or has no words. */
const LEAST_ASCII_SHARE = 3 / 4;

const KINDS: readonly (readonly [RegExp, string])[] = [
  [/^S[0-9][\da-f]{8}/im, 'a Motorola S-record file'],
  [/^:[\da-f]{10}/im, 'an Intel HEX file'],
  [/^(\w+:?)?[ \t]*\b(ld +\S+,|jp|jr|djnz|halt|nop|\.?(org|equ|db|dw|defb|include))\b/im, 'assembly source'],
  [/^(\w+: *)?((0x|\$)?[\da-f]{2,4}h?[ ,]+){2}(0x|\$)?[\da-f]{2}/im, 'bytes written out as text'],
];

/** What a file is, in words such as `assembly source`, unless it could be raw machine code. */
export function describeContents(bytes: Uint8Array, file: string): string | undefined {
  const known = describeFileKind(bytes);
  if (known !== undefined) return known;
  const text = textOf(bytes, file)?.trim().slice(0, SAMPLE_LENGTH);
  if (text === undefined || !hasWords(text, bytes, file)) return undefined;
  if (/^[^\n]{0,260}(\.[a-z]\w{0,5}|[/\\][\w-]+)$/i.test(text)) return `a file's name, ${quote(text)}`;
  const spaced = text.replace(/[ \t]+/g, ' ');
  return (
    KINDS.find(([pattern]) => pattern.test(spaced))?.[1] ?? `plain text that starts ${quote(text.split('\n', 1)[0])}`
  );
}

/** One control code anywhere makes a file binary, so a ROM may open with a message of any length. */
function textOf(bytes: Uint8Array, file: string): string | undefined {
  try {
    return decodeText(bytes, file);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** A short program may have no control code, and HALT is the letter v, so being printable is not enough. */
function hasWords(text: string, bytes: Uint8Array, file: string): boolean {
  if (/[\u3041-\u30FF]{2}/.test(text) && !RAW_NAME.test(file)) return true;
  // A ROM's padding counts only once.
  const characters = text.replace(/(.)\1+/gsu, '$1');
  const isUtf8 = !new TextDecoder().decode(bytes).includes('\uFFFD') && !bytes.includes(0);
  const plain = isUtf8 ? characters : characters.replace(/\P{ASCII}/gu, '');
  if (plain.length < characters.length * LEAST_ASCII_SHARE || new Set(plain.match(/[\p{L}\p{N}]/gu)).size < 3)
    return false;
  if (!isUtf8) return /[a-z]{3}|[\dA-F]{4}/i.test(plain) && /\s/.test(plain);
  return /[\s.]/.test(text) || bytes.includes(0x0a) || !RAW_NAME.test(file);
}
