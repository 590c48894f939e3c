import type { RomSet } from '../../emulator/board/instrument.ts';
import type { Action } from '../../emulator/board/performance.ts';
import type { Probe } from './live-view.ts';

export type Symbols = RomSet['symbols'];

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
  read(text: string, file: string, symbols: Symbols): Data;
  /** What the machine holds, as a file of this kind. */
  write?(probe: Probe): string;
}

export interface Data {
  /** Done at one instant, they load the data, whether the machine is being switched on or is playing. */
  readonly actions: readonly Action[];
  readonly audition: Audition;
}

/** How to hear the data, for someone who gave nothing to play it with. */
export interface Audition {
  /** Ends the sentence "Nothing plays FILE, so …". */
  readonly about: string;
  readonly scenario: string;
}
