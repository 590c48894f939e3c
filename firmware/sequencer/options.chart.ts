/** The option switches: the modifications that JPH07104668B2 lists at its end. */
import type { Settings } from '../../emulator/chips/option-switches.ts';

export interface SequencerOptions {
  /** Modification 1. */
  readonly hasStyleEvents: boolean;
  /** Modification 4. */
  readonly breakBars: number;
  /** Modification 5: a SEQ switch in this many beats of a bar is late for that bar. */
  readonly lateBeats: number;
  /** Modification 7, from 1. */
  readonly repeatBar: number;
}

export function optionsOf(settings: Settings): SequencerOptions {
  return {
    hasStyleEvents: settings['style-from'] === 'sequence',
    breakBars: Number(settings['break-bars']),
    lateBeats: settings['switch-beat'] === 'none' ? 0 : Number(settings['switch-beat']),
    repeatBar: Number(settings['repeat-bar']),
  };
}
