import { hex } from '../../base/hex.ts';
import { LIMITS } from './limits.ts';
import { RESERVED_WORDS } from './reserved-words.ts';

/**
 * `text` is as typed. A `word` is a reserved word or a sign, and `word` is its lower case. `verbatim` is a file's name
 * or a message. `bad` is an error only if its line is assembled.
 */
export type Token = { readonly text: string } & (
  | { readonly kind: 'word'; readonly word: string }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'string'; readonly bytes: readonly number[]; readonly doubt?: string }
  | { readonly kind: 'verbatim' }
  | { readonly kind: 'bad'; readonly reason: string }
);

const BLANKS = /[\s\u200b]*/y;
export const LINE_NUMBER = /^\d+(?=\s|$)/;
const NAME = /af'|[a-z_@.][\w?@.$]*|\?[\w?@.$]+/iy;
const NUMBER = /\d[\w$]*|[$#][\da-f][\w$]*/iy;
const NUMBER_AFTER_SIGN = /%[01][\w$]*|&(?:[hox]|(?=[\da-f]))[\da-f$]+(?!\w)/iy;
const STRING = /'(?:[^']|'')*'|"(?:[^"\\]|\\.)*"/y;
const SIGN = /##|<<|>>|<=|>=|!=|==|<>|&&|\|\||[-+*/%&|^~!<>=?:,()[\]$]/y;
const FILE_DIRECTIVE = /^\.?(include|incbin)$/i;
const FILE_NAME = /"([^"]*)"|'([^']*)'|([^\s;"']+)/y;

const ELSEWHERE = [
  { pattern: NAME, make: nameOrWord },
  { pattern: NUMBER, make: numberToken },
  { pattern: NUMBER_AFTER_SIGN, make: numberToken },
  { pattern: SIGN, make: (text: string): Token => ({ kind: 'word', text, word: text }) },
  {
    pattern: STRING,
    make: (text: string): Token => ({ kind: 'string', text, bytes: stringBytes(text), doubt: escapeDoubt(text) }),
  },
];
const AFTER_VALUE = ELSEWHERE.filter(({ pattern }) => pattern !== NUMBER_AFTER_SIGN);

const NUMBER_FORMS: readonly [RegExp, number][] = [
  [/^(\d+)d?$/, 10],
  [/^([\da-f]+)h$/, 16],
  [/^(?:0x|#|&h?)([\da-f]+)$/, 16],
  [/^([01]+)b$/, 2],
  [/^(?:%|&x|0b)([01]+)$/, 2],
  [/^([0-7]+)[oq]$/, 8],
  [/^&o([0-7]+)$/, 8],
];

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', a: '\x07' };
const STRING_PIECE = /\\x([\da-fA-F]{1,2})|\\([0-7]{1,3})|\\(.)|[^\\]+/gsu;
const UTF8 = new TextEncoder();

/** @param known Tokens by their text. Sharing it between lines saves most of the work, as a source repeats itself. */
export function tokenise(line: string, known = new Map<string, Token>()): Token[] {
  if (line.length > LIMITS.lineLength) return [bad('', `the line is longer than ${LIMITS.lineLength} characters`)];
  const tokens: Token[] = [];
  let end = LINE_NUMBER.exec(line)?.[0].length ?? 0;
  for (;;) {
    const start = end + (matchAt(BLANKS, line, end)?.length ?? 0);
    if (start === line.length || line[start] === ';') return tokens.slice(); // A copy has no room to spare.
    const previous = tokens.at(-1);
    const after = wordOf(previous);
    if (after === '.error' || after === '.warning') return [...tokens, verbatim(line.slice(start).trimEnd())];
    FILE_NAME.lastIndex = start;
    const file = FILE_DIRECTIVE.test(previous?.text ?? '') && line[start] !== ':' ? FILE_NAME.exec(line) : null;
    const touchesValue = start === end && previous !== undefined && (after === undefined || after === ')');
    const token = file ? verbatim(file[1] ?? file[2] ?? file[3]) : tokenAt(line, start, touchesValue, known);
    tokens.push(token);
    if (token.kind === 'bad') return tokens;
    end = start + (file?.[0] ?? token.text).length;
  }
}

export function wordOf(token: Token | undefined): string | undefined {
  return token?.kind === 'word' ? token.word : undefined;
}

/** @param touchesValue Makes `%` and `&` operators, as in `x&1`; elsewhere they may begin a number. */
function tokenAt(line: string, start: number, touchesValue: boolean, known: Map<string, Token>): Token {
  for (const { pattern, make } of touchesValue ? AFTER_VALUE : ELSEWHERE) {
    const text = matchAt(pattern, line, start);
    if (text === undefined) continue;
    if (!known.has(text)) known.set(text, make(text));
    return known.get(text) as Token;
  }
  return strayCharacter(line.codePointAt(start) ?? 0);
}

function matchAt(pattern: RegExp, line: string, start: number): string | undefined {
  pattern.lastIndex = start;
  return pattern.test(line) ? line.slice(start, pattern.lastIndex) : undefined;
}

export function nameOrWord(text: string): Token {
  if (text.length > LIMITS.nameLength) return bad('', `a name is longer than ${LIMITS.nameLength} characters`);
  const word = text.toLowerCase();
  return RESERVED_WORDS.has(word)
    ? { kind: 'word', text, word }
    : { kind: 'name', text, name: text.replaceAll('$', '') };
}

function numberToken(text: string): Token {
  const plain = text.toLowerCase().replace(/^\$/, '#').replaceAll('$', '');
  for (const [form, radix] of NUMBER_FORMS) {
    const digits = form.exec(plain)?.[1];
    if (digits === undefined) continue;
    const value = Number.parseInt(digits, radix);
    return value > 0xffff ? bad(text, `${text} does not fit in 16 bits`) : { kind: 'number', text, value };
  }
  return bad(text, `${text} is not a number`);
}

function stringBytes(text: string): number[] {
  const inner = text.slice(1, -1);
  if (text[0] === "'") return [...UTF8.encode(inner.replaceAll("''", "'"))];
  return [...inner.matchAll(STRING_PIECE)].flatMap(([plain, hexadecimal, octal, escaped]) => {
    if (hexadecimal !== undefined) return [Number.parseInt(hexadecimal, 16)];
    if (octal !== undefined) return [Number.parseInt(octal, 8) & 0xff];
    return [...UTF8.encode(escaped === undefined ? plain : (ESCAPES[escaped] ?? escaped))];
  });
}

/** Other assemblers give `\e` and `\b` a meaning, or keep the backslash. */
function escapeDoubt(text: string): string | undefined {
  if (text[0] === "'") return undefined;
  for (const [piece, , octal, escaped] of text.slice(1, -1).matchAll(STRING_PIECE)) {
    if (octal !== undefined && Number.parseInt(octal, 8) > 0xff)
      return `${piece} does not fit in a byte, so its low byte is used`;
    if (escaped !== undefined && !/[nrta\\"']/.test(escaped))
      return `${piece} is not an escape, so the backslash is skipped`;
  }
  return undefined;
}

function strayCharacter(code: number): Token {
  const text = String.fromCodePoint(code);
  if (text === '"' || text === "'") return bad(text, `the string has no closing ${text}`);
  const shown = /\p{C}/u.test(text) ? '' : `${text} `;
  const hint = /[‘’“”]/.test(text) ? '; use a straight quotation mark' : '';
  return bad(text, `unexpected character ${shown}(U+${hex(code, 4)})${hint}`);
}

function verbatim(text: string): Token {
  return { kind: 'verbatim', text };
}

function bad(text: string, reason: string): Token {
  return { kind: 'bad', text, reason };
}
