import type { Chip, Socket } from '../chips/chip.ts';
import { PULLED_UP } from '../z80/bus.ts';
import { mapPorts } from './address-map.ts';

/**
 * Routes each port to its chip. Reading a write-only port, or writing a read-only one, reaches nothing. The tables hold
 * chips, since a bound method for each port is no faster.
 */
export class PortDecoder {
  private readonly readers = Array.from({ length: 256 }, (): Chip | null => null);
  private readonly writers = Array.from({ length: 256 }, (): Chip | null => null);
  private readonly registers = new Uint8Array(256);

  constructor(chips: Readonly<Record<string, Chip>>, sockets: Readonly<Record<string, Socket>>) {
    for (const { socket, address, count, access } of mapPorts(sockets)) {
      for (let port = address; port < address + count; port++) {
        if (access !== 'write') this.readers[port] = chips[socket];
        if (access !== 'read') this.writers[port] = chips[socket];
        this.registers[port] = port - sockets[socket].firstPort;
      }
    }
  }

  read(port: number, t: number): number {
    return this.readers[port]?.read?.(this.registers[port], t) ?? PULLED_UP;
  }

  write(port: number, value: number, t: number): void {
    this.writers[port]?.write?.(this.registers[port], value, t);
  }
}
