/** The address map as rows of text, for `tokkyo map` and the docs. The first row of each is its heading. */

import { hex } from '../base/hex.ts';
import type { Socket } from '../chips/chip.ts';
import { MEMORY_MAP, mapPorts } from './address-map.ts';

export function addressRange(start: number, count: number, digits: number): string {
  return count === 1 ? hex(start, digits) : `${hex(start, digits)}–${hex(start + count - 1, digits)}`;
}

export function memoryTable(): string[][] {
  const regions = Object.entries(MEMORY_MAP);
  return [
    ['Addresses', 'Name', 'Holds'],
    ...regions.map(([name, { start, size, meaning }]) => [addressRange(start, size, 4), name, meaning]),
  ];
}

export function portTable(sockets: Readonly<Record<string, Socket>>): string[][] {
  return [
    ['Port', 'Chip', 'Name', 'Access', 'Bits', 'Meaning'],
    ...mapPorts(sockets).map(({ address, count, socket, name, access, bits, meaning }) => [
      addressRange(address, count, 2),
      sockets[socket].title,
      name,
      access,
      bits,
      meaning,
    ]),
  ];
}
