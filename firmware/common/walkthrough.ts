/** A scenario that plays in real time up to its crucial moment, and then dwells on a few boxes. It has the default options. */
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
