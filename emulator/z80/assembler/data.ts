import { constant, type ExpressionContext, type LazyValue, parseExpression } from './expression.ts';
import type { Encoding } from './instruction.ts';
import { LineError } from './problems.ts';
import { TokenReader } from './token-reader.ts';
import type { Token } from './tokens.ts';
import { signedWord, toByte, toWord } from './values.ts';

/** DB: strings and bytes. */
export function encodeBytes(reader: TokenReader, surroundings: ExpressionContext): Encoding {
  const values = listed(reader).flatMap((item) =>
    item.length === 1 && item[0].kind === 'string' ? item[0].bytes.map(constant) : [parseItem(item, surroundings)],
  );
  return { size: values.length, bytes: (): ArrayLike<number> => values.map((value) => toByte(value())) };
}

/** DW: words, low byte first. */
export function encodeWords(reader: TokenReader, surroundings: ExpressionContext): Encoding {
  const values = listed(reader).map((item) => parseItem(item, surroundings));
  return { size: 2 * values.length, bytes: (): ArrayLike<number> => values.flatMap((value) => toWord(value())) };
}

/** DS: a count, and the byte to repeat. */
export function encodeSpace(reader: TokenReader, surroundings: ExpressionContext): Encoding {
  const size = parseExpression(reader, surroundings)();
  const filler = reader.accept(',') ? parseExpression(reader, surroundings) : constant(0);
  if (surroundings.address + size > 0x10000 && signedWord(size) < 0) {
    throw new LineError(`the size is ${signedWord(size)} (or ${size}, which runs past 0FFFFh)`);
  }
  return { size, bytes: (): ArrayLike<number> => new Uint8Array(size).fill(toByte(filler())) };
}

function listed(reader: TokenReader): Token[][] {
  if (reader.isAtEnd) throw reader.unexpected('a value');
  return reader.items();
}

function parseItem(item: readonly Token[], surroundings: ExpressionContext): LazyValue {
  const reader = new TokenReader(item);
  const value = parseExpression(reader, surroundings);
  if (!reader.isAtEnd) throw reader.unexpected('a comma');
  return value;
}
