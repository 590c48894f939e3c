import { hex } from '../../base/hex.ts';
import type { ExpressionContext, LazyValue, Origins } from './expression.ts';
import { LineError } from './problems.ts';

/** A number as it is written in a source: `0FFh`. */
export function hexLiteral(value: number, digits: number): string {
  return `${hex(value, digits).replace(/^[A-F]/, '0$&')}h`;
}

export function signedWord(value: number): number {
  return (value << 16) >> 16;
}

/** A byte may be negative or inverted, as `-1` and `not 80h` are; any other high byte is a mistake. */
export function toByte(lazy: LazyValue, context: ExpressionContext): number {
  const origins: Origins = new Set();
  const value = evaluate(lazy, context, origins);
  if (value <= 0xff) return value;
  const isNegative = origins.has('minus');
  const fault = `${signedWord(value)} (${hexLiteral(value, 4)}) does not fit in a byte`;
  if (value < 0xff00) throw new LineError(`${fault}; LOW takes its low byte`);
  if (!origins.has('mask') && !(isNegative && signedWord(value) >= -0x80)) {
    const typed = isNegative ? signedWord(value) : hexLiteral(value, 4);
    context.warn(`${typed} does not fit in a byte, so its low byte, ${hexLiteral(value & 0xff, 2)}, is used`);
  }
  return value & 0xff;
}

export function toWord(lazy: LazyValue, context: ExpressionContext): number[] {
  const value = evaluate(lazy, context, new Set());
  return [value & 0xff, value >> 8];
}

/** Arithmetic on negative numbers and masks passes FFFFh as a matter of course. */
function evaluate(lazy: LazyValue, context: ExpressionContext, origins: Origins): number {
  const value = lazy(origins);
  if (origins.has('overflow') && origins.size === 1) {
    context.warn(`a sum or product passes 0FFFFh and is cut to 16 bits, so the value is ${value}`);
  }
  return value;
}
