/**
 * The rhythm generator of JPS6232793B2 Fig. 1, which needs no CPU.
 *
 *   tempo controller 47 ─ clock ─ pattern pulse generator 45 ─ rhythm sound source 46
 *   rhythm selector 44 ───────────┘
 *
 * Its counter runs whether or not the rhythm has been started, as Fig. 2 b and c show. The sound source is the board's
 * rhythm tone generator, with a channel for each track.
 */
import type { Chip } from '../chip.ts';
import type { RhythmToneGenerator } from '../rhythm-tone-generator.ts';

/** Enough for both sixteenths and triplets. */
export const CLOCKS_PER_BEAT = 12;

const FULL_EXPRESSION = 127;

export interface CardTrack {
  /** The rhythm tone generator's instrument code. */
  readonly instrument: number;
  /** The volume at each clock of the bar; 0 is no stroke. */
  readonly volumes: readonly number[];
}

export interface CardRhythm {
  readonly name: string;
  /** Beats in a bar, which is also the metre code of Table 2. */
  readonly metre: number;
  /** At most eight. */
  readonly tracks: readonly CardTrack[];
}

export class RhythmGenerator implements Chip {
  /** `clock` counts from the start of the bar. */
  readonly state = { selected: 0, clock: 0, isStarted: false, expression: FULL_EXPRESSION };

  constructor(
    private readonly rhythms: readonly CardRhythm[],
    private readonly soundSource: RhythmToneGenerator,
  ) {}

  /** Undefined only where a state file names a rhythm that it does not hold. */
  get rhythm(): CardRhythm | undefined {
    return this.rhythms[this.state.selected];
  }

  get metre(): number {
    return this.rhythm?.metre ?? 0;
  }

  /** A bar that a change of rhythm has made too long ends with its beat. */
  count(): void {
    const next = this.state.clock + 1;
    const endsBar = next % CLOCKS_PER_BEAT === 0 && next / CLOCKS_PER_BEAT >= this.metre;
    this.state.clock = endsBar ? 0 : next;
  }

  /** Sounds this clock's strokes. The expression pedal follows the same square law as on the keyboards. */
  strike(t: number): void {
    const { clock, isStarted, expression } = this.state;
    if (!isStarted) return;
    this.rhythm?.tracks.forEach(({ instrument, volumes }, track) => {
      const volume = Math.round(((volumes[clock] ?? 0) * expression * expression) / FULL_EXPRESSION ** 2);
      if (volume === 0) return;
      // Registers 40, 42, 44 and 46, in the order of their ports.
      for (const [register, value] of [track + 1, instrument, volume, 1].entries()) {
        this.soundSource.write(register, value, t);
      }
    });
  }
}
