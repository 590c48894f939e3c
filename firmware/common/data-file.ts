import type { RomSet } from '../../emulator/board/instrument.ts';
import type { Action, TimedAction } from '../../emulator/board/performance.ts';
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
  /**
   * What the machine holds, as a file of this kind.
   * @param title That of the data which it was given, since memory has no place for one.
   */
  write?(probe: Probe, title?: string): string;
}

export interface Data {
  /**
   * They load the data, whether the machine is being switched on or is playing: at one instant, but for those with a
   * time, which counts from then.
   */
  readonly actions: readonly (Action | TimedAction)[];
  /** What the file calls its data. */
  readonly title?: string;
  readonly audition: Audition;
}

/** How to hear the data, for someone who gave nothing to play it with. */
export interface Audition {
  /** Ends the sentence "Nothing plays FILE, so …". */
  readonly about: string;
  readonly scenario: string;
}
