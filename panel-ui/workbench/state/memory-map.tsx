import type { JSX } from 'preact';
import { MEMORY_MAP } from '../../../emulator/board/address-map.ts';
import { addressRange } from '../../../emulator/board/map-tables.ts';
import type { Symbols } from '../../../emulator/debug/symbols/symbols.ts';

interface Props {
  readonly symbols: Symbols;
  readonly onChoose: (address: number) => void;
}

/** Each region of the address space, and the variables and tables in it. */
export function MemoryMap({ symbols, onChoose }: Props): JSX.Element {
  const row = (name: string, address: number, length: number, about: string): JSX.Element => (
    <tr key={name}>
      <td class="mono">{addressRange(address, length, 4)}</td>
      <td>
        <button type="button" class="link mono" onClick={(): void => onChoose(address)}>
          {name}
        </button>
      </td>
      <td>{about}</td>
    </tr>
  );
  return (
    <div class="scrolls">
      <table class="data memory-map" aria-label="Memory map">
        {Object.entries(MEMORY_MAP).map(([region, { start, size, meaning }]) => (
          <tbody key={region}>
            {row(region, start, size, meaning)}
            {symbols.variables
              .filter(({ address }) => address >= start && address < start + size)
              .map(({ name, address, length, about }) => row(name, address, length, about))}
          </tbody>
        ))}
      </table>
    </div>
  );
}
