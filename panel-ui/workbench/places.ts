import type { Symbols } from '../../emulator/debug/symbols/symbols.ts';
import type { SourcePlace } from './context.ts';

export function fileName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function describePlace({ file, line }: SourcePlace): string {
  return `${fileName(file)}:${line}`;
}

/** An address copied from a view, such as `8008`, is hexadecimal, though a bare number in an expression is not. */
export function withHexMark(typed: string, symbols: Symbols, digits = 4): string {
  const place = typed.trim();
  const isAsShown = place.length === digits && /^[\da-f]+$/i.test(place) && symbols.spelling(place) === undefined;
  return isAsShown ? `${/^\d/.test(place) ? '' : '0'}${place}h` : place;
}
