/** The address map as rows of text, for `tokkyo map` and the docs. The first row of each is its heading. */
import { hex } from '../base/hex.ts';
import { type MappedPort, MEMORY_MAP, PORT_MAP, SOCKETS } from './address-map.ts';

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

export function portTable(ports: readonly MappedPort[] = PORT_MAP): string[][] {
  return [
    ['Port', 'Chip', 'Name', 'Access', 'Bits', 'Meaning'],
    ...ports.map(({ address, count, socket, name, access, bits, meaning }) => [
      addressRange(address, count, 2),
      SOCKETS[socket].title,
      name,
      access,
      bits,
      meaning,
    ]),
  ];
}
