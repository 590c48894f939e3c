/** An arpeggio pattern (Pt of JP5141012B2 Fig. 3(1)), and its bytes as memory.inc lays them out. */

export const CLOCKS_PER_BEAT = 480;
export const CLOCKS_PER_BAR = 4 * CLOCKS_PER_BEAT;
const MAX_BARS = 16;
export const MAX_LENGTH = MAX_BARS * CLOCKS_PER_BAR;
export const MAX_ROWS = 512;
/** The tone generator has no more channels. */
export const MAX_ROWS_AT_ONE_TIME = 16;
export const MAX_KEY_NUMBER = 16;

const HEADER = { kn: 0, rows: 1, length: 3, size: 5 };
const ROW = { timing: 0, gate: 2, key: 4, oct: 5, vel: 6, size: 7 };
const LITTLE_ENDIAN = true;
export const MAX_PATTERN_BYTES = HEADER.size + MAX_ROWS * ROW.size;

export interface PatternRow {
  /** When the note starts, in clocks from the pattern's start. */
  readonly timing: number;
  /** How long it is held, in clocks. */
  readonly gate: number;
  /** The key number: which of the assigned notes sounds. */
  readonly key: number;
  readonly oct: number;
  readonly vel: number;
}

export type PatternColumn = keyof PatternRow;

/** The patent's columns, in its order, with the values that each may hold. */
export const COLUMNS: Readonly<
  Record<PatternColumn, { readonly title: string; readonly min: number; readonly max: number }>
> = {
  timing: { title: 'Timing', min: 0, max: MAX_LENGTH - 1 },
  gate: { title: 'Gate', min: 1, max: MAX_LENGTH },
  key: { title: 'Key', min: 1, max: MAX_KEY_NUMBER },
  // Ten octaves span MIDI's keys.
  oct: { title: 'Oct', min: -10, max: 10 },
  vel: { title: 'Vel', min: 0, max: 127 },
};

export interface ArpeggioPattern {
  /** Kn: the highest key number. */
  readonly kn: number;
  /** The clock at which it repeats. */
  readonly length: number;
  /** In the order of their times. */
  readonly rows: readonly PatternRow[];
}

/** The pattern of these rows, of which there is at least one. It ends with the last bar in which a row starts. */
export function patternOf(unsorted: readonly PatternRow[]): ArpeggioPattern {
  const rows = [...unsorted].sort((a, b) => a.timing - b.timing);
  const bars = Math.floor(rows[rows.length - 1].timing / CLOCKS_PER_BAR) + 1;
  return { kn: Math.max(...rows.map(({ key }) => key)), length: bars * CLOCKS_PER_BAR, rows };
}

export function encodePattern({ kn, length, rows }: ArpeggioPattern): Uint8Array {
  const bytes = new Uint8Array(HEADER.size + rows.length * ROW.size);
  const view = new DataView(bytes.buffer);
  view.setUint8(HEADER.kn, kn);
  view.setUint16(HEADER.rows, rows.length, LITTLE_ENDIAN);
  view.setUint16(HEADER.length, length, LITTLE_ENDIAN);
  for (const [index, row] of rows.entries()) {
    const at = HEADER.size + index * ROW.size;
    view.setUint16(at + ROW.timing, row.timing, LITTLE_ENDIAN);
    view.setUint16(at + ROW.gate, row.gate, LITTLE_ENDIAN);
    view.setUint8(at + ROW.key, row.key);
    view.setInt8(at + ROW.oct, row.oct);
    view.setUint8(at + ROW.vel, row.vel);
  }
  return bytes;
}

/** The pattern that starts at `bytes[0]`; none where the firmware would find none, or the bytes stop short of it. */
export function decodePattern(bytes: ArrayLike<number>): ArpeggioPattern | undefined {
  if (bytes.length < HEADER.size) return undefined;
  const view = new DataView(Uint8Array.from(bytes).buffer);
  const kn = view.getUint8(HEADER.kn);
  const count = view.getUint16(HEADER.rows, LITTLE_ENDIAN);
  const length = view.getUint16(HEADER.length, LITTLE_ENDIAN);
  const isFrom1To = (value: number, max: number): boolean => value >= 1 && value <= max;
  if (!isFrom1To(kn, MAX_KEY_NUMBER) || !isFrom1To(count, MAX_ROWS) || !isFrom1To(length, MAX_LENGTH)) return undefined;
  if (bytes.length < HEADER.size + count * ROW.size) return undefined;

  const rows = Array.from({ length: count }, (_, index): PatternRow => {
    const at = HEADER.size + index * ROW.size;
    return {
      timing: view.getUint16(at + ROW.timing, LITTLE_ENDIAN),
      gate: view.getUint16(at + ROW.gate, LITTLE_ENDIAN),
      key: view.getUint8(at + ROW.key),
      oct: view.getInt8(at + ROW.oct),
      vel: view.getUint8(at + ROW.vel),
    };
  });
  return { kn, length, rows };
}
