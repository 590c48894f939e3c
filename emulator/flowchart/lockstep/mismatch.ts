export interface Difference {
  /** `TABLE(3)`, `LED RUN`, `the next step`. */
  readonly what: string;
  /** By the chart. */
  readonly expected: string;
  /** By the firmware. */
  readonly actual: string;
}

/** The first place at which firmware and chart differ. */
export interface Mismatch {
  readonly t: number;
  /** The box in which they differ. */
  readonly figure: string;
  readonly step: string;
  /** The place in the ROM to look at: the box's label, or where a lost CPU was found. */
  readonly address: number;
  readonly message: string;
  readonly differences: readonly Difference[];
  /** The last steps that the firmware reached, oldest first. */
  readonly history: readonly string[];
}

const MOST_DIFFERENCES_TOLD = 3;

export function describeDifferences(differences: readonly Difference[]): string {
  const told = differences
    .slice(0, MOST_DIFFERENCES_TOLD)
    .map(({ what, expected, actual }) => `${what}: the chart has ${expected}, the firmware ${actual}`);
  const untold = differences.length - told.length;
  return [...told, ...(untold > 0 ? [`and ${untold} more`] : [])].join('; ');
}
