import { CARD_MODES } from '../../emulator/chips/organ-card/control-logic.ts';
import type { RandomProfile } from '../../emulator/flowchart/random/profile.ts';
import { randomControllers } from '../common/midi-in.chart.ts';
import { PIM_SIZE } from './memory.chart.ts';
import { keyByte, lengthByte, NOTHING, SIGN, Sign, USED } from './support/bytes.chart.ts';
import { INPUT_SWITCHES } from './wiring.ts';

const [OFF, RECORD, PLAY] = CARD_MODES.keys();
/** A performance lasts a few seconds, so only the fastest tempo gets far into a score. */
const FASTEST = 300;

const keys = (...notes: number[]): number[] => notes.map((note) => keyByte(3, note));
const BEAT = lengthByte(0, 1);
const NO_TIME = lengthByte(0, 0);
const SIGNS = Object.values(Sign).map((code) => SIGN + code);

/** Entries of no length are common, since they let one beat follow many signs. */
const ENTRIES = [
  [...keys(1, 5, 8), BEAT],
  [...keys(1, 6, 10), BEAT],
  [...keys(12), lengthByte(0, 2)],
  [...keys(8), lengthByte(1, 1)],
  [BEAT],
  [NO_TIME],
  [NO_TIME],
  [...keys(3), NO_TIME],
];
/** Too many keys, notes that do not exist, keys with no length, a gap, and signs that are used or unknown. */
const ODDITIES = [
  [...keys(1, 2, 3, 4, 5, 6, 7), BEAT],
  [...keys(0, 13, 12), BEAT],
  keys(5),
  [NOTHING],
  [SIGN + USED + Sign.Close],
  [SIGN, SIGN + 15],
];
const JUMPS = [Sign.Open, Sign.Close, Sign.Close, Sign.FirstEnding, Sign.DalSegno, Sign.DaCapo, Sign.ToCoda];
const PIECES = [
  ...ENTRIES,
  ...ENTRIES,
  ...ENTRIES,
  ...SIGNS.map((sign) => [sign]),
  ...JUMPS.map((code) => [SIGN + code]),
  [SIGN + Sign.FirstEnding, NO_TIME, SIGN + Sign.Close, SIGN + Sign.SecondEnding],
  [SIGN + Sign.FirstEnding, NO_TIME, SIGN + Sign.ToCoda, SIGN + Sign.Close],
  ...ODDITIES,
];

const PLAYING = { knobs: { TMN: FASTEST, S14: PLAY }, presses: ['START'] };
const RECORDING = { knobs: { TMN: FASTEST, S14: RECORD } };

export const organRandomProfile: RandomProfile = {
  presses: [
    { weight: 2, groups: [['START']] },
    { weight: 4, groups: [INPUT_SWITCHES] },
    { weight: 2, groups: [['S0', 'S13', 'S13']] },
    { weight: 1, groups: [INPUT_SWITCHES, INPUT_SWITCHES] },
  ],
  sequences: [{ weight: 5, groups: [['S0'], INPUT_SWITCHES, ['S0', 'S1', 'S1', 'S2', 'S3', 'S4', 'S13']] }],
  knobs: [{ weight: 2, name: 'S14', values: [OFF, RECORD, PLAY] }],
  playing: {
    keyboardWeight: 12,
    midiWeight: 4,
    keyboards: ['upper', 'lower', 'lower', 'pedal'],
    lowestKey: 55,
    highestKey: 66,
    midiChannels: [1, 2, 2, 3, 16, 10],
    controllers: randomControllers(8),
    highestProgram: 0,
  },
  midiChannel: 2,
  pokes: [],
  // The memory's last bytes, which no recording this short would reach.
  preparedPokes: [{ weight: 1, symbol: 'PIMC', choices: [[PIM_SIZE - 1], [PIM_SIZE - 2], [PIM_SIZE - 5]] }],
  piecedPokes: [{ weight: 1, symbol: 'PIM', length: PIM_SIZE, pieces: PIECES, mostPieces: 160 }],
  openings: [PLAYING, PLAYING, PLAYING, RECORDING, RECORDING],
};
