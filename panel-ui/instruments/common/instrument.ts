import type { Instrument } from '../../../emulator/runtime/instrument.ts';
import type { EditorOffer } from './editors.ts';
import type { MemoryTable } from './memory-tables.ts';
import type { Panel } from './panel.ts';

/** An instrument with the parts that only the page uses. */
export interface PanelInstrument extends Instrument {
  readonly panel: Panel;
  /** An editor for one of its kinds of data file. */
  readonly editor?: EditorOffer;
  /** Its memory, as the tables that its patent draws. */
  readonly tables?: readonly MemoryTable[];
  /** Faults of the printed flowcharts, each with a scenario that shows it. */
  readonly faults?: readonly PatentFault[];
  /** Guided walks through what the patent claims. */
  readonly walkthroughs?: readonly Walkthrough[];
}

/** A fault in a patent's flowcharts, with a scenario that shows it as printed and its cure as mended. */
export interface PatentFault {
  readonly title: string;
  /** The name of a file in the instrument's scenarios folder. It sets no option, so it plays in either reading. */
  readonly scenario: string;
  readonly figure: string;
  /** The box to look at, which both readings have. */
  readonly step: string;
  /** What you hear or see with `reading=printed`. */
  readonly printed: string;
  /** What you hear or see with `reading=mended`. */
  readonly mended: string;
}

/** A scenario that plays in real time, and then goes through a few boxes in slow motion. It has the default options. */
export interface Walkthrough {
  readonly title: string;
  /** The name of a file in the instrument's scenarios folder. */
  readonly scenario: string;
  /** What to watch for, while it plays in real time. */
  readonly introduction: string;
  /** Slow motion begins at the first of `boxes` to be reached after this many seconds. */
  readonly after: number;
  /** What to say at each box, by step. The machine stops as it leaves the last. */
  readonly boxes: readonly { readonly step: string; readonly says: string }[];
}
