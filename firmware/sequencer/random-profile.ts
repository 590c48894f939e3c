import type { Opening, RandomProfile } from '../../emulator/flowchart/random/profile.ts';
import { SEQUENCE_SIZE } from '../../roms/sequencer/sequence-bytes.ts';
import { STYLE_NAMES } from '../../roms/sequencer/style.ts';
import { randomControllers } from '../common/midi-in.chart.ts';
import { CHORD_SHAPES } from './figures/fig06-chord-detection.chart.ts';
import { CLOCKS_PER_BAR } from './memory.chart.ts';
import { END_MARK, ENDING, LONGEST_GAP, NO_CHORD, STOP, styleByte, timingByte } from './support/bytes.chart.ts';
import { FIRST_MELODY_KEY } from './wiring.ts';

/** A performance lasts a few seconds, so only the fastest tempo gets through several bars. */
const FASTEST = 300;
const FILLS = ['IF1', 'IF2', 'IF3'];
const SEQUENCES = ['SEQ1', 'SEQ2', 'SEQ3'];
const ANY_SWITCH = ['SS', 'SE', ...FILLS, ...SEQUENCES];

/** Each type on three roots, as it stands and with its root on top. */
const CHORDS = [36, 41, 47].flatMap((root) =>
  CHORD_SHAPES.flatMap((shape) => [shape, [...shape.slice(1), 12]]).map((shape) => shape.map((step) => root + step)),
);

const [C, A_MINOR, B_SUS4, FILL_1, FILL_3] = [0x01, 0x1a, 0x7c, 0x1d, 0x3d];
/** Most are in the bar of the event before, so that a short performance reads far. */
const TIMINGS = [0, 1, 2, 3, 4, 5, 6, 7].map((eighth) => timingByte(0, eighth));
const LATER_TIMINGS = [timingByte(1, 0), timingByte(1, 1), timingByte(1, 2), timingByte(2, 0), timingByte(4, 0)];
const EVENTS = [...TIMINGS, ...LATER_TIMINGS].flatMap((timing) => [
  [timing, C],
  [timing, A_MINOR],
  [timing, FILL_1],
  [timing, STOP],
]);
/** With no timing of its own, each joins the event before. */
const DATA = [B_SUS4, NO_CHORD, FILL_3, STOP, ENDING, styleByte(1), styleByte(STYLE_NAMES.length)].map((byte) => [
  byte,
]);
/** Timings with nothing after them, bytes that mean nothing, an event too long to be read at once, and early ends. */
const ODDITIES = [
  ...[timingByte(0, 0), timingByte(1, 0), timingByte(LONGEST_GAP, 7), 0x0d, 0x5d, 0x70, 0x6e, 0x7f].map((byte) => [
    byte,
  ]),
  Array(20).fill(A_MINOR),
  [STOP, END_MARK],
  [END_MARK],
];
const PIECES = [...EVENTS, ...DATA, ...DATA, ...ODDITIES];

const opening = (...presses: NonNullable<Opening['presses']>): Opening => ({ knobs: { TMN: FASTEST }, presses });

export const sequencerRandomProfile: RandomProfile = {
  presses: [
    { weight: 3, groups: [['SS']] },
    { weight: 1, groups: [['SE']] },
    { weight: 5, groups: [FILLS] },
    { weight: 5, groups: [SEQUENCES] },
    { weight: 2, groups: [['REC'], SEQUENCES] },
    { weight: 1, groups: [ANY_SWITCH, ANY_SWITCH] },
  ],
  // A break with its fill; and two stops, which play what has just been recorded.
  sequences: [
    { weight: 2, groups: [['SS'], FILLS] },
    { weight: 2, groups: [['SS'], ['SS']] },
  ],
  knobs: [{ weight: 2, name: 'TMN', values: [FASTEST] }],
  playing: {
    keyboardWeight: 3,
    midiWeight: 2,
    lowestKey: FIRST_MELODY_KEY - 8,
    highestKey: FIRST_MELODY_KEY + 10,
    midiChannels: [1, 1, 16, 10],
    controllers: randomControllers(8),
    highestProgram: 0,
  },
  chords: { weight: 10, choices: CHORDS },
  midiChannel: 1,
  pokes: [{ symbol: 'CLK', length: 1, max: CLOCKS_PER_BAR - 1 }],
  preparedPokes: [
    // Leaps to the end of a bar, of a pair of bars, of a long gap, and of the memory.
    { weight: 4, symbol: 'CLK', choices: [[27], [28], [30], [31]] },
    { weight: 1, symbol: 'BARCLK', choices: [[2]] },
    { weight: 1, symbol: 'BAR', choices: [[LONGEST_GAP - 1]] },
    {
      weight: 1,
      symbol: 'ADRS',
      choices: [5, 6, 7].map((left) => [(SEQUENCE_SIZE - left) & 0xff, SEQUENCE_SIZE / 256 - 1]),
    },
  ],
  // SEQ3 keeps its factory sequence, unless it is recorded over.
  piecedPokes: [
    { weight: 1, symbol: 'SEQ1', length: 96, pieces: PIECES, mostPieces: 30 },
    { weight: 1, symbol: 'SEQ2', length: 96, pieces: PIECES, mostPieces: 6 },
  ],
  openings: [
    opening(),
    opening('SS'),
    opening('SEQ1', 'SS'),
    opening('SEQ1', 'SS'),
    opening('SEQ2', 'SS'),
    opening(['REC', 'SEQ1']),
    opening(['REC', 'SEQ2'], 'IF1'),
    opening(['REC', 'SEQ3'], 'SS'),
  ],
};
