/** The two timing charts of JPH0646355B2. */
import type { Machine } from '../../emulator/board/machine.ts';
import { type AnalyserPreset, RCL, type Signal, TCL } from '../../emulator/debug/signals/signal.ts';

/** The tempo interrupt is about to play step TPCTR; or the rhythm has just been started or stopped. */
const EACH_STEP = ['step_202', 'step_122'];

function byteOf(machine: Machine, symbol: string, offset = 0): number {
  return machine.board.memory[machine.addressOf(symbol) + offset];
}

/** The addresses of the selected rhythm's tracks: in RAM for rhythm M (Fig. 5(A)), else in ROM (Fig. 3(A)). */
function tracksOf(machine: Machine): number[] {
  const { RHYTHM_M, RPMEM_M, TRACK_SIZE } = machine.roms.symbols;
  const index = byteOf(machine, 'RCODE') - 1;
  const [first, count] =
    index + 1 === RHYTHM_M
      ? [RPMEM_M, byteOf(machine, 'PTNNUM_M')]
      : [
          byteOf(machine, 'RPMEM', 2 * index) | (byteOf(machine, 'RPMEM', 2 * index + 1) << 8),
          byteOf(machine, 'PTNNUM', index),
        ];
  return Array.from({ length: count }, (_, track) => first + track * TRACK_SIZE);
}

function rollCell(machine: Machine): number {
  if (byteOf(machine, 'START') !== 1) return 0;
  const { memory } = machine.board;
  const { PRLFLG, PTN } = machine.roms.symbols;
  const step = byteOf(machine, 'TPCTR');
  const isRolling = (track: number): boolean =>
    memory[track + PRLFLG] === 1 && ((memory[track + PTN + (step >> 3)] >> (step & 7)) & 1) === 1;
  return Number(tracksOf(machine).some(isRolling));
}

const TIMING_DATA: Signal = {
  name: 'Timing data',
  about: 'PTN of the roll track at the step being played; with several roll tracks, of any of them',
  kind: 'sampled',
  bits: 1,
  at: EACH_STEP,
  read: rollCell,
};

const ROLL_KONP: Signal = {
  name: 'Roll KONP',
  about: 'The key-on pulses of the channels whose RLFLG is 1',
  kind: 'key-on',
  accepts: (machine, channel) => byteOf(machine, 'RLFLG', channel - 1) === 1,
};

const TPCTR: Signal = {
  name: 'TPCTR',
  about: 'The tempo counter as each tempo interrupt finds it: the step being played',
  kind: 'sampled',
  bits: 8,
  at: EACH_STEP,
  read: (machine) => byteOf(machine, 'TPCTR'),
};

const TEMPO_LEDS = [1, 2, 3, 4].map(
  (beat): Signal => ({ name: `TLD${beat}`, about: `The LED of beat ${beat}`, kind: 'led' }),
);

export const rhythmAnalyserPresets: readonly AnalyserPreset[] = [
  {
    title: 'Fig. 14: roll',
    about:
      'A roll’s first stroke comes with the TCL at which its timing data rises. The others come with RCL, until the data falls. To see it, choose rhythm 16 and start it.',
    seconds: 2,
    signals: [TIMING_DATA, TCL, RCL, ROLL_KONP],
  },
  {
    title: 'Fig. 15: tempo LEDs',
    about: 'The light moves on to the next LED when TPCTR is 0, 8, 16 … 56. To see it, start any rhythm.',
    seconds: 4,
    signals: [TCL, TPCTR, ...TEMPO_LEDS],
  },
];
