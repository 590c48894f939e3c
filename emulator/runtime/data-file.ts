import type { InputWarning } from '../base/input-error.ts';
import type { Machine } from '../board/machine.ts';
import type { Action, TimedAction } from '../board/performance.ts';
import type { RomSet } from '../board/wiring.ts';

export type SymbolValues = RomSet['symbols'];

/** A kind of text file that fills an instrument's memory, as a data cartridge would. */
export interface DataFile {
  /** What one is called, after "a": `pattern`. */
  readonly name: string;
  /** In lower case. A file with one of these is of this kind even if it is too damaged to be recognised. */
  readonly extensions: readonly string[];
  readonly maxBytes: number;
  /** Whether the text is of this kind, with or without faults. It is asked of every text file, however long. */
  recognises(text: string): boolean;
  /** Throws an `InputError`. */
  read(text: string, file: string, symbols: SymbolValues): LoadedData;
  /**
   * What the machine holds, as a file of this kind.
   * @param title That of the data which it was given, since memory has no place for one.
   */
  write?(memory: MemoryReader, title?: string): string;
}

/** What every instrument knows of a kind of data file, whether or not it has the reader. */
export interface DataKind {
  /** As in its `DataFile`. */
  readonly name: string;
  /** `a drum grid`. */
  readonly about: string;
  /** The instrument that reads it, as a sentence names it. */
  readonly opener: string;
  readonly extension: string;
  /** Whether a file with this line is likely to be of this kind. */
  isSign(line: string): boolean;
}

export interface LoadedData {
  /**
   * They load the data, whether the machine is being switched on or is playing: at one instant, but for those with a
   * time, which counts from then.
   */
  readonly actions: readonly (Action | TimedAction)[];
  /** What the file calls its data. */
  readonly title?: string;
  readonly preview: Preview;
  readonly warnings?: readonly InputWarning[];
}

/** How to hear the data, for someone who gave nothing to play it with. */
export interface Preview {
  /** Ends the sentence "Nothing plays FILE, so …". */
  readonly about: string;
  readonly scenario: string;
}

/** Reads a machine's memory by its firmware's symbols. */
export interface MemoryReader {
  readonly knobs: Readonly<Record<string, number>>;
  /** An address or a constant; 0 where an edited firmware has lost it. */
  symbol(name: string): number;
  read(address: number, length: number): number[];
}

export function memoryReader({ wiring, board, roms }: Machine): MemoryReader {
  const { positions } = board.chips.knobs.state;
  return {
    knobs: Object.fromEntries(wiring.knobs.map(({ name }, index) => [name, positions[index]])),
    symbol: (name) => roms.symbols[name] ?? 0,
    read: (address, length) => [...board.memory.subarray(address, address + length)],
  };
}
