/** The option switches, as the questions that the charts ask of them. */
import type { Settings } from '../../emulator/chips/option-switches.ts';

export interface RhythmOptions {
  readonly mended: boolean;
  /** The three other ways to truncate that JPH0646355B2 lists after Fig. 17. */
  readonly countsOnTempo: boolean;
  readonly countsOnAssignment: boolean;
  readonly countsUp: boolean;
  /** The patent's variation 4: a sound that finds every channel busy is dropped. */
  readonly firstComeFirstServed: boolean;
}

export function optionsOf({ reading, truncate, priority }: Settings): RhythmOptions {
  return {
    mended: reading === 'mended',
    countsOnTempo: truncate === 'tempo',
    countsOnAssignment: truncate === 'assign',
    countsUp: truncate === 'count-up',
    firstComeFirstServed: priority === 'first',
  };
}
