import type { RandomProfile } from '../../emulator/flowchart/random/profile.ts';
import { encodePattern, MAX_KEY_NUMBER } from '../../roms/arpeggio/pattern/bytes.ts';
import { randomControllers } from '../common/midi-in.chart.ts';
import { Order, Rule, Type } from './memory.chart.ts';
import { FACTORY_PATTERN_COUNT } from './wiring.ts';

const USER = FACTORY_PATTERN_COUNT + 1;
const LOWEST_KEY = 52;
const HIGHEST_KEY = 75;

const CLOCKS_APART = 20;
/** After a leap of CLOCK, step A1 passes a round at a time. With shorter rounds it would seem to have hung. */
const SHORTEST = 120;
const OCTAVES = [0, 1, -1, 10, -10];

/** Every key number twice, in quick pairs of rows, with gates that overlap and pass the pattern's end. */
function userPattern(kn: number): number[] {
  const rows = Array.from({ length: 2 * kn }, (_, row) => ({
    timing: Math.floor(row / 2) * CLOCKS_APART,
    gate: 1 + (row % 4) * 3 * CLOCKS_APART,
    key: kn - (row % kn),
    oct: OCTAVES[row % OCTAVES.length],
    vel: 4 * row,
  }));
  return [...encodePattern({ kn, length: Math.max(kn * CLOCKS_APART, SHORTEST), rows })];
}

export const arpeggioRandomProfile: RandomProfile = {
  presses: [{ weight: 3, groups: [['HOLD']] }],
  knobs: [
    { weight: 4, name: 'RULE', values: [Rule.First, Rule.Second, Rule.Second] },
    { weight: 1, name: 'TYPE', values: Object.values(Type) },
    { weight: 1, name: 'ORDER', values: Object.values(Order) },
    { weight: 2, name: 'PATTERN', values: [USER] },
    { weight: 1, name: 'TMN', values: [300] },
    // A range that is turned anywhere is often empty, so its ends keep coming back.
    { weight: 2, name: 'LOWEST', values: [0, 0, LOWEST_KEY + 2] },
    { weight: 2, name: 'HIGHEST', values: [127, 127, HIGHEST_KEY - 2] },
  ],
  playing: {
    keyboardWeight: 8,
    midiWeight: 4,
    lowestKey: LOWEST_KEY,
    highestKey: HIGHEST_KEY,
    midiChannels: [1, 1, 1, 16, 16, 10],
    controllers: randomControllers(12),
    highestProgram: 0,
  },
  midiChannel: 1,
  pokes: [],
  preparedPokes: [
    { weight: 5, symbol: 'USER_PATTERN', choices: [1, 2, 3, 5, 8, 15, MAX_KEY_NUMBER].map(userPattern) },
    // From a clock to half a beat before the counter wraps, or its top bit turns.
    {
      weight: 2,
      symbol: 'CLOCK',
      choices: [
        [0xff, 0xff],
        [0xc0, 0xff],
        [0x10, 0xff],
        [0xc0, 0x7f],
      ],
    },
  ],
};
