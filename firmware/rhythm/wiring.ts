import type { Wiring } from '../../emulator/board/wiring.ts';
import { SOUNDS } from '../../roms/drums/names.ts';
import { RHYTHM_NAMES } from '../../roms/rhythm/names.ts';

function numbered(prefix: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);
}

/** The panel device (14) of JPH0646355B2 Fig. 1, under the patent's names. */
export const rhythmWiring: Wiring = {
  name: 'rhythm',
  // Switches pressed together are taken in this order, which is that of the main routine (Fig. 6).
  switches: [...numbered('RSS', RHYTHM_NAMES.length), 'RSSM', 'PMS', 'SPS', 'RLS', ...numbered('PDS', SOUNDS.length)],
  knobs: [
    { name: 'TMN', min: 30, max: 300, initial: 120, unit: 'beats a minute' },
    { name: 'ROLL', min: 20, max: 150, initial: 55, unit: 'ms' },
  ],
  // Each group has latches to itself, so that lighting one group cannot disturb another.
  leds: [
    ...[...numbered('LD', RHYTHM_NAMES.length), 'LDM', ...Array<null>(7).fill(null)],
    ...['PLD', ...Array<null>(7).fill(null)],
    ...numbered('TLD', 4),
  ],
  options: [
    {
      name: 'reading',
      values: ['mended', 'printed'],
      meaning: 'The flowcharts with their faults mended, or as the patent prints them',
    },
    {
      name: 'truncate',
      values: ['timer', 'tempo', 'assign', 'count-up'],
      meaning: 'What counts a channel down: the truncate timer, the tempo clock, each assignment; or counting up',
    },
    {
      name: 'priority',
      values: ['last', 'first'],
      meaning: 'With all channels busy, the last sound steals one, or the first sounds keep theirs',
    },
  ],
};
