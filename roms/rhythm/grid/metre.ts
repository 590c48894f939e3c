/** How long a grid is, from its header and its columns Bars and Beats. */
import { counted } from '../../../emulator/base/wording.ts';
import { STEPS_A_BEAT } from '../tracks.ts';
import type { Counting } from './header.ts';

export const BARS = 2;
export const WALTZ_STEPS = BARS * 3 * STEPS_A_BEAT;
/** The lengths, in beats, that repeat to fill two bars of three or of four. */
const LENGTHS = [2, 3, 4, 6, 8];
const COLUMNS_A_BEAT = [1, 2, 3, 4, 6, 8];
/** The columns in a bar that is taken to have three beats. With 12 it may as well have four. */
const WALTZ_BARS = [3, 6, 24];

interface Metre {
  /** In the whole grid. */
  readonly beats: number;
  /** How a header with two meanings was read. */
  readonly doubt?: string;
}

export function metreOf(
  { counts, areBeats, bars: countedBars }: Counting,
  given: { readonly bars?: number; readonly beats?: number },
  refuse: (reason: string) => never,
): Metre {
  const isLong = areBeats ? counts > 4 : counts >= WALTZ_STEPS;
  const bars = given.bars ?? countedBars ?? (isLong ? BARS : 1);
  if (bars !== (countedBars ?? bars)) refuse(`the header counts ${countedBars} bars, but Bars is ${bars}`);
  const perBar = counts / bars;
  if (areBeats) {
    if (LENGTHS.includes(counts) && perBar <= 4 && perBar === (given.beats ?? perBar)) return { beats: counts };
    const found = `${counted(counts, 'beat')} in ${counted(bars, 'bar')}`;
    refuse(`the header counts ${found}; a grid has one or two bars of ${given.beats ?? '2, 3 or 4'}`);
  }
  const beats = given.beats ?? (WALTZ_BARS.includes(perBar) ? 3 : 4);
  const isInHalves = counts === 4 && beats === 4;
  if (!COLUMNS_A_BEAT.includes(perBar / beats) && !isInHalves) {
    const allowed = 'a bar of four beats has 4, 8, 12, 16 or 32, and one of three has 3, 6 or 24';
    refuse(`the header has ${counted(counts, 'step')}; ${allowed}`);
  }
  if (perBar !== 12 || given.beats !== undefined) return { beats: bars * beats };
  const doubt = 'a bar of 12 steps is read as four beats of triplets; for three beats, add a column Beats with 3';
  return { beats: bars * beats, doubt };
}
