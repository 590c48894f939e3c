import { hex } from '../../base/hex.ts';
import { LineError } from './problems.ts';

/** A number as it is written in a source: `0FFh`. */
export function hexLiteral(value: number, digits: number): string {
  return `${hex(value, digits).replace(/^[A-F]/, '0$&')}h`;
}

export function signedWord(value: number): number {
  return (value << 16) >> 16;
}

/** A byte may be negative or inverted, as `-1` and `not 80h` are; any other high byte is a mistake. */
export function toByte(value: number): number {
  if (value > 0xff && value < 0xff00) {
    throw new LineError(
      `${signedWord(value)} (${hexLiteral(value, 4)}) does not fit in a byte; LOW takes its low byte`,
    );
  }
  return value & 0xff;
}

export function toWord(value: number): number[] {
  return [value & 0xff, value >> 8];
}
