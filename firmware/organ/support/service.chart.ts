/** Fig. S, which we add: all that a pass of the main routine does and JPS6232793B2 does not describe. */

import { act, addedFigure, ask, type ChartIo, call } from '../../../emulator/flowchart/chart.ts';
import { setWord, word } from '../../../emulator/flowchart/registers.ts';
import { canSendByte, sendOldestByte } from '../../common/midi-out.chart.ts';
import { bytesUsed, cardInputs, EntryStage, isLowerLocked, type OrganState, PIM_SIZE } from '../memory.chart.ts';

/** In the order of their bits in LAMPS. */
const LAMPS = Object.entries<(r: OrganState) => boolean>({
  RECORD: (r) => r.RECORDING === 1,
  PLAY: isLowerLocked,
  BARS: (r) => r.STAGE === EntryStage.Bars,
  BEATS: (r) => r.STAGE === EntryStage.Beats,
  FULL: (r) => r.FULL === 1 || r.FILLED === 1,
  FADE: (r) => r.FADING === 1,
});

export const service = addedFigure<OrganState>('S', 'Interrupts, MIDI and the panel', [
  act('s_admit', 'Let in INT1, INT2 and INT3', () => {}, {
    about: 'They share PIMC and AM with the main routine, so they wait for this box, where nothing is half done.',
  }),
  act(
    's_sample',
    'Read input port 2',
    (r, io) => {
      readCard(r, io);
      setWord(r.PULSES, cardInputs(io).pulses);
    },
    {
      about: 'CARD and PULSES keep what the port held, so every decision of one pass sees the same switches.',
    },
  ),
  call('s_midi', 'MIDI messages (Fig. M2)', 'midi_waiting', {
    about: 'The patent is older than MIDI. Notes from it count as keys of the three keyboards.',
  }),
  ask('s_can_send', 'A byte to send, and room for it?', canSendByte, {
    no: 's_pedal_moved',
    about: 'Fig. 4B queues the accompaniment for MIDI OUT. The organ never waits for the wire.',
  }),
  act('s_send', 'Send the oldest byte', sendOldestByte, {
    next: 's_can_send',
    about: 'The UART takes 320 microseconds to send it.',
  }),
  ask('s_pedal_moved', 'Has the expression pedal moved?', (r, io) => io.knob('EXP') !== r.EXPRESSION, {
    no: 's_show',
    about: "The patent's player closes this pedal to end a repeat and fade.",
  }),
  act(
    's_volume',
    'Master volume ← the pedal',
    (r, io) => {
      r.EXPRESSION = io.knob('EXP');
      io.setMasterVolume(r.EXPRESSION);
    },
    {
      about: 'It works on all three keyboards and on the accompaniment.',
    },
  ),
  act(
    's_show',
    'Show the lamps and the number',
    (r, io) => {
      showLamps(r, io);
      showNumber(r, io);
    },
    {
      about: 'The digits give the tempo, or during a recording the bytes that are left.',
    },
  ),
]);

export function readCard(r: OrganState, io: ChartIo): void {
  r.CARD = cardInputs(io).status;
}

function showLamps(r: OrganState, io: ChartIo): void {
  const lamps = LAMPS.reduce((bits, [, isLit], bit) => bits | (Number(isLit(r)) << bit), 0);
  if (lamps === r.LAMPS) return;
  r.LAMPS = lamps;
  for (const [name, isLit] of LAMPS) io.setLed(name, isLit(r));
}

function showNumber(r: OrganState, io: ChartIo): void {
  const number = r.RECORDING === 1 ? PIM_SIZE - bytesUsed(r) : io.knob('TMN');
  if (number === word(r.SHOWN)) return;
  setWord(r.SHOWN, number);
  io.showNumber(number);
}
