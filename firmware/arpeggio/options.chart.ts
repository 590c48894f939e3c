/** The option switches: the variations that JP5141012B2 lists under "Various embodiments". */
import type { Settings } from '../../emulator/chips/option-switches.ts';

export interface ArpeggioOptions {
  /** How many key numbers, from 1 up, the first rule never replaces. */
  readonly kept: number;
  readonly extraKey: 'highest' | 'first' | 'spread';
  readonly extras: 'all' | 'first-two' | 'last';
}

const KEPT: Readonly<Record<string, number>> = { none: 0, '1': 1, '1-2': 2 };

export function optionsOf(settings: Settings): ArpeggioOptions {
  return {
    kept: KEPT[settings.keep],
    extraKey: settings['extra-key'] as ArpeggioOptions['extraKey'],
    extras: settings.extras as ArpeggioOptions['extras'],
  };
}
