/** The score as a row of bars, each with the signs that stand at its two ends. */
import { inBars, type Piece, type ScoreBar } from '../../../../roms/organ/score/bars.ts';
import {
  beforeFirstBlank,
  isOpening,
  type ScoreEntry,
  type SignEntry,
  totalBeats,
} from '../../../../roms/organ/score/bytes.ts';

export interface Measure {
  readonly pieces: readonly Piece[];
  readonly opening: SignEntry[];
  readonly closing: SignEntry[];
  /** It lies under the bracket of this ending. */
  ending?: SignEntry;
}

/** As far as the first blank, where playing would stop. The last bar is empty if signs wait there for their music. */
export function measuresOf(entries: readonly ScoreEntry[], metre: number): Measure[] {
  const written = beforeFirstBlank(entries).filter(
    (entry) => entry.kind === 'sign' || (entry.kind === 'sound' && totalBeats(entry, metre) > 0),
  );
  const measures: Measure[] = [];
  let opening: SignEntry[] = [];
  const add = (pieces: ScoreBar['pieces']): void => {
    measures.push({ pieces, opening, closing: [] });
    opening = [];
  };
  for (const item of inBars(written, metre, () => false)) {
    if (item.kind === 'bar') add(item.pieces);
    if (item.kind !== 'sign') continue;
    if (isOpening(item.sign)) opening.push(item);
    else {
      if (measures.length === 0 || opening.length > 0) add([]);
      measures[measures.length - 1].closing.push(item);
    }
  }
  if (opening.length > 0) add([]);

  // A first ending's bracket runs to its repeat bar; a second's is one bar long.
  for (const [index, measure] of measures.entries()) {
    const before = measures[index - 1];
    const goesOn = before?.ending?.sign === '[1' && !before.closing.some(({ sign }) => sign === ':|');
    measure.ending =
      measure.opening.findLast(({ sign }) => sign === '[1' || sign === '[2') ?? (goesOn ? before.ending : undefined);
  }
  return measures;
}
