import { LIMITS } from './limits.ts';
import { LineError } from './problems.ts';
import type { TokenReader } from './token-reader.ts';
import { wordOf } from './tokens.ts';

/** A value from 0 to FFFFh. It is worked out when asked for, so it may name symbols that are defined later. */
export type LazyValue = (origins?: Origins) => number;

/** How a value came about, which 16 bits cannot tell: FF7Fh may be `not 80h`, −129 or an address. */
export type Origins = Set<'mask' | 'minus' | 'overflow'>;

/** What an expression needs to know of the line that it stands in. */
export interface ExpressionContext {
  /** The value of `$`. */
  readonly address: number;
  refer(name: string): LazyValue;
  isDefined(name: string): boolean;
  warn(reason: string): void;
}

/** The right side is not yet evaluated, so that `&&` and `||` can leave it alone. */
type Infix = (left: number, right: () => number) => number;
type Prefix = (value: number) => number;

/** Pasmo's precedence, loosest first. Unlike C, a sign binds more loosely than a sum, and HIGH and LOW looser still. */
const LEVEL = { byte: 0, either: 1, both: 2, or: 3, and: 4, sign: 5, comparison: 6, sum: 7, product: 8, value: 9 };

function truth(condition: boolean): number {
  return condition ? 0xffff : 0;
}

function divisor(right: LazyValue): number {
  const value = right();
  if (value === 0) throw new LineError('division by zero');
  return value;
}

function bySpelling<Apply>(rows: [string, number, Apply][]): Map<string | undefined, { level: number; apply: Apply }> {
  return new Map(rows.flatMap(([words, level, apply]) => words.split(' ').map((word) => [word, { level, apply }])));
}

const INFIXES = bySpelling<Infix>([
  ['||', LEVEL.either, (a, b): number => truth(a !== 0 || b() !== 0)],
  ['&&', LEVEL.both, (a, b): number => truth(a !== 0 && b() !== 0)],
  ['| or', LEVEL.or, (a, b): number => a | b()],
  ['^ xor', LEVEL.or, (a, b): number => a ^ b()],
  ['& and', LEVEL.and, (a, b): number => a & b()],
  ['= == eq', LEVEL.comparison, (a, b): number => truth(a === b())],
  ['!= <> ne', LEVEL.comparison, (a, b): number => truth(a !== b())],
  ['< lt', LEVEL.comparison, (a, b): number => truth(a < b())],
  ['<= le', LEVEL.comparison, (a, b): number => truth(a <= b())],
  ['> gt', LEVEL.comparison, (a, b): number => truth(a > b())],
  ['>= ge', LEVEL.comparison, (a, b): number => truth(a >= b())],
  ['+', LEVEL.sum, (a, b): number => a + b()],
  ['-', LEVEL.sum, (a, b): number => a - b()],
  ['*', LEVEL.product, (a, b): number => a * b()],
  ['/', LEVEL.product, (a, b): number => a / divisor(b)],
  ['% mod', LEVEL.product, (a, b): number => a % divisor(b)],
  ['<< shl', LEVEL.product, (a, b): number => a << Math.min(b(), 16)],
  ['>> shr', LEVEL.product, (a, b): number => a >> Math.min(b(), 16)],
]);

const PREFIXES = bySpelling<Prefix>([
  ['high', LEVEL.byte, (value): number => value >> 8],
  ['low', LEVEL.byte, (value): number => value & 0xff],
  ['+', LEVEL.sign, (value): number => value],
  ['-', LEVEL.sign, (value): number => -value],
  ['~ not', LEVEL.sign, (value): number => ~value],
  ['!', LEVEL.sign, (value): number => truth(value === 0)],
]);

/** These set a high byte to FFh on purpose. */
const MASKING = new Set<string | undefined>('~ not ! || && = == eq != <> ne < lt <= le > gt >= ge'.split(' '));

/** Cuts an operator's result to 16 bits. */
function result(operator: string | undefined, value: number, origins?: Origins): number {
  if (operator === '-') origins?.add('minus');
  else if (MASKING.has(operator)) origins?.add('mask');
  else if (value > 0xffff && (operator === '+' || operator === '*')) origins?.add('overflow');
  return value & 0xffff;
}

function condition(isTrue: boolean): LazyValue {
  return (origins): number => result('=', truth(isTrue), origins);
}

export function parseExpression(reader: TokenReader, surroundings: ExpressionContext): LazyValue {
  return new ExpressionParser(reader, surroundings).choice(0);
}

/** Reads what follows a minus sign. Pasmo negates a whole sum, which few expect, so that draws a warning. */
export function parseSubtrahend(reader: TokenReader, surroundings: ExpressionContext): LazyValue {
  return new ExpressionParser(reader, surroundings).choice(0, true);
}

export function constant(value: number): LazyValue {
  return (): number => value;
}

class ExpressionParser {
  constructor(
    private readonly reader: TokenReader,
    private readonly surroundings: ExpressionContext,
  ) {}

  choice(depth: number, isNegated = false): LazyValue {
    const test = this.operation(LEVEL.byte, depth, isNegated);
    if (!this.reader.accept('?')) return test;
    const ifTrue = this.choice(depth + 1);
    this.reader.expect(':');
    const ifFalse = this.choice(depth + 1);
    return (origins): number => (test() !== 0 ? ifTrue(origins) : ifFalse(origins));
  }

  /** An operand, and every operator after it that binds at least as tightly as `level`. */
  private operation(level: number, depth: number, isNegated = false): LazyValue {
    const first = this.operand(level, depth);
    const steps: { word?: string; apply: Infix; right: LazyValue }[] = [];
    for (;;) {
      const word = wordOf(this.reader.peek());
      const infix = INFIXES.get(word);
      if (infix === undefined || infix.level < level) break;
      if (isNegated && infix.level === LEVEL.sum) {
        this.surroundings.warn('as in pasmo, a leading minus negates the whole sum: -1+2 is -3; add parentheses');
      }
      this.reader.skip();
      steps.push({ word, apply: infix.apply, right: this.operation(infix.level + 1, depth) });
    }
    if (steps.length === 0) return first;
    return (origins): number =>
      steps.reduce(
        (left, { word, apply, right }) =>
          result(
            word,
            apply(left, () => right(origins)),
            origins,
          ),
        first(origins),
      );
  }

  private operand(level: number, depth: number): LazyValue {
    if (depth > LIMITS.expressionDepth)
      throw new LineError(`the expression nests more than ${LIMITS.expressionDepth} deep`);
    const word = wordOf(this.reader.peek());
    const prefix = PREFIXES.get(word);
    if (prefix === undefined) return this.value(depth);
    this.reader.skip();
    // Pasmo refuses a prefix after a tighter operator, as in 2*-1. Here it then takes the one value that follows.
    const inner = this.operation(prefix.level >= level ? prefix.level : LEVEL.value, depth + 1, word === '-');
    return (origins): number => result(word, prefix.apply(inner(origins)), origins);
  }

  private value(depth: number): LazyValue {
    const { reader, surroundings } = this;
    const token = reader.peek();
    if (token?.kind === 'name') return surroundings.refer(reader.name());
    if (token?.kind === 'number') {
      reader.skip();
      return constant(token.value);
    }
    if (token?.kind === 'string') {
      if (token.bytes.length !== 1)
        throw new LineError(`${token.text} is ${token.bytes.length} bytes; a value needs one`);
      reader.skip();
      return constant(token.bytes[0]);
    }
    if (reader.accept('$')) return constant(surroundings.address & 0xffff);
    if (reader.accept('defined')) return condition(surroundings.isDefined(reader.name()));
    if (reader.accept('nul')) {
      const isEmpty = reader.isAtEnd;
      reader.skipRest();
      return condition(isEmpty);
    }
    if (!reader.accept('(')) throw reader.unexpected('a value');
    const inner = this.choice(depth + 1);
    reader.expect(')');
    return inner;
  }
}
