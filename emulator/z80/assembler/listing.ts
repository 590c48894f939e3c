import { hex, hexBytes } from '../../base/hex.ts';
import type { Assembly, ListedLine } from './assemble.ts';
import { hexLiteral } from './values.ts';

const BYTES_PER_ROW = 4;
/** Wide enough that the source starts on a tab stop. */
const BYTES_COLUMN = 'AAAA  BB BB BB BB'.length;
const NUMBER_COLUMN = 5;

/** Each source line after its address, bytes and number, and then the symbols. */
export function formatListing(assembly: Assembly): string {
  const rows = assembly.listing.flatMap((listed, index) => {
    const [first = '', ...rest] = byteRows(listed, assembly);
    const heading = listed.file === assembly.listing[index - 1]?.file ? [] : [`; ${listed.file}`];
    const number = String(listed.line).padStart(NUMBER_COLUMN);
    return [...heading, `${first.padEnd(BYTES_COLUMN)}${number}  ${listed.text}`.trimEnd(), ...rest];
  });
  const symbols = formatSymbols(assembly);
  return `${rows.join('\n')}\n${symbols === '' ? '' : `\n; Symbols\n${symbols}`}`;
}

/** The symbols in alphabetical order, as EQU lines that another source can include. */
export function formatSymbols({ symbols }: Assembly): string {
  return Object.keys(symbols)
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .map((name) => `${name.padEnd(23)} equ ${hexLiteral(symbols[name], 4)}\n`)
    .join('');
}

function byteRows({ spans, value }: ListedLine, { origin, bytes }: Assembly): string[] {
  if (spans.length === 0) return value === undefined ? [] : [hex(value, 4)];
  return spans.flatMap(({ address, size }) => {
    const made = bytes.subarray(address - origin, address - origin + size);
    const isFill = size > 2 * BYTES_PER_ROW && made.every((byte) => byte === made[0]);
    if (isFill) return [`${hex(address, 4)}  ${hex(made[0], 2)} x ${size}`];
    return Array.from({ length: Math.ceil(size / BYTES_PER_ROW) }, (_, row) => {
      const offset = row * BYTES_PER_ROW;
      return `${hex(address + offset, 4)}  ${hexBytes(made.subarray(offset, offset + BYTES_PER_ROW))}`;
    });
  });
}
