/** JPH07104668B2 Fig. 12. An event only sets the T registers, just as the keys and switches do. */
import {
  act,
  ask,
  assign,
  type BoxBuilder,
  call,
  type Figure,
  figure,
  RETURN,
} from '../../../emulator/flowchart/chart.ts';
import { set } from '../../../emulator/flowchart/registers.ts';
import { isEighth, Mode, Sequencer, type SequencerState } from '../memory.chart.ts';
import type { SequencerOptions } from '../options.chart.ts';
import {
  advance,
  byteAtAdrs,
  END_MARK,
  ENDING,
  FILL,
  fillOf,
  hasCome,
  highBits,
  isData,
  isTiming,
  LAST_ROOT,
  lowBits,
  STOP,
  styleOf,
} from '../support/bytes.chart.ts';

/** More than a player can put on one eighth. */
const MOST_BYTES = 16;

export function reading(options: SequencerOptions): Figure<SequencerState> {
  return figure<SequencerState>('12', 'Reading the sequence', [...findEvent, ...obeyByte(options), ...moveOn]);
}

const findEvent: BoxBuilder<SequencerState>[] = [
  ask('501', 'CLK divisible by 4?', isEighth, {
    no: RETURN,
    about: 'A sequence has events only on eighths, which the patent calls beat tops.',
  }),
  act('501a', `LEFT ← ${MOST_BYTES}`, set({ LEFT: MOST_BYTES }), {
    mark: 'added',
    about: 'No eighth reads more bytes than this, so no contents of the memory can hold the interrupt up.',
  }),
  call('501b', 'Read first (Fig. 13)', '801', {
    mark: 'unnumbered',
    about: "The patent's step 800. It looks ahead for a stop command, which means a break or a repeat.",
  }),
  ask('511', 'SEQ(ADRS) = 00h?', (r) => byteAtAdrs(r) === END_MARK, {
    no: '521',
    about: 'The end mark, with no stop command before it to make the sequence repeat.',
  }),
  ask('511a', 'Is the ending playing, or asked for?', (r) => r.MODE === Mode.Ending || r.TEND === 1, {
    yes: RETURN,
    mark: 'mended',
    about: 'The end mark follows every ending command. As printed, it would cut the ending off after an eighth.',
  }),
  act('512', 'SEQMOD ← 0; MODE ← 0', set({ SEQMOD: Sequencer.Off, MODE: Mode.Normal }), {
    about: 'There is nothing more to play, so the sequencer goes off and the music stops.',
  }),
  act('513', 'MDFLG ← 1', set({ MDFLG: 1 }), { next: RETURN, about: 'Step 329 will return into normal mode.' }),
  ask('521', "Has the event's time come?", isDue, {
    no: RETURN,
    mark: 'mended',
    about:
      'The present time, as a timing byte, is 80h + BAR × 8 + CLK / 4. The patent asks for just that byte; an earlier one is taken too, or reading would stick there.',
  }),
  ask('521a', 'Is it a timing byte?', (r) => isTiming(byteAtAdrs(r)), {
    no: '543',
    mark: 'added',
    about: 'Data with no timing before it is read at once. That is how the rest of an overlong event is reached.',
  }),
];

function obeyByte({ hasStyleEvents }: SequencerOptions): (BoxBuilder<SequencerState> | false)[] {
  return [
    act('522', 'SEQL ← low bits of SEQ(ADRS + 1)', readByte, {
      about: 'The low four bits tell the kind of data: up to 12 a root, 13 a fill, 14 the ending, 15 a stop.',
    }),
    ask('522a', 'A timing byte, or the end mark?', (r) => !isData(r.data), {
      no: '523',
      mark: 'added',
      about: 'No recording has a timing with nothing after it, but the memory may hold any bytes.',
    }),
    act('522b', 'ADRS ← ADRS + 1', (r) => advance(r.ADRS), {
      next: '545',
      mark: 'added',
      about: 'The empty event is passed over. Its bars still count.',
    }),
    ask('523', 'SEQL ≤ 12?', (r) => r.SEQL <= LAST_ROOT, {
      no: '531',
      about: 'A chord. Root 0, which is ours, means that no chord sounds.',
    }),
    ask('524', 'MODE = 4?', (r) => r.MODE === Mode.Ending, {
      yes: '541',
      about: 'The ending keeps the chord on which it began.',
    }),
    assign('525', 'TROOT ← SEQL', 'TROOT', (r) => r.SEQL, {
      about: 'Step 602 takes it later on this same clock.',
    }),
    assign('526', 'TTYPE ← the high bits', 'TTYPE', (r) => highBits(r.data), {
      next: '541',
      about: 'The high bits of a chord are its type, 0 to 7.',
    }),
    ask('531', 'SEQL = 13?', (r) => r.SEQL === FILL, {
      no: '533',
      about: 'An intro or a fill. They differ only in where they stand.',
    }),
    act('532', 'TFIL ← the high bits', (r) => takeFill(r, r.data), {
      next: '541',
      about: 'As if that I/F switch had been pressed. There is no fill 0, so such a byte asks for nothing.',
    }),
    ask('533', 'The ending command?', (r) => r.data === ENDING, {
      no: '533a',
      about: 'SEQL is 14, and as Fig. 3 says, the high bits are 0.',
    }),
    act('534', 'TEND ← 1', set({ TEND: 1 }), { next: '541', about: 'As if the S/E switch had been pressed.' }),
    ask('533a', 'The stop command?', (r) => r.data === STOP, {
      no: '533c',
      mark: 'mended',
      about:
        'Fig. 13 sees a stop only straight after a timing byte. This is one that follows other data of its eighth.',
    }),
    call('533b', 'Obey it (Fig. 14)', '903', {
      next: '545',
      mark: 'mended',
      about: 'It becomes a break if a fill follows it, and otherwise a repeat.',
    }),
    hasStyleEvents
      ? ask('533c', 'A style?', (r) => styleOf(r.data) > 0, {
          no: '541',
          mark: 'variant',
          about: 'Modification 1. Any other byte is passed over; as printed, reading would stop at it for good.',
        })
      : act('533c', 'Pass over the byte', () => {}, {
          mark: 'mended',
          about:
            'It means nothing, or it is a style, which only style-from=sequence heeds. As printed, reading would stop at it for good.',
        }),
    hasStyleEvents &&
      assign('533d', 'TSTYLE ← the style', 'TSTYLE', (r) => styleOf(r.data), {
        mark: 'variant',
        about: 'As if the STYLE selector had been turned.',
      }),
  ];
}

const moveOn: BoxBuilder<SequencerState>[] = [
  act('541', 'ADRS ← ADRS + 2', (r) => advance(r.ADRS, 2), {
    about: 'Past the timing byte and the data that has been read.',
  }),
  ask('542', 'Is the event over?', (r) => !isMoreToRead(r), {
    yes: '545',
    mark: 'mended',
    about:
      'The patent looks only for a timing byte, with its top bit set. The end mark ends an event too, and so does LEFT = 0.',
  }),
  act('543', 'ADRS ← ADRS − 1', (r) => advance(r.ADRS, -1), {
    next: '522',
    mark: 'mended',
    about:
      'More data belongs to this eighth, and step 522 reads at ADRS + 1. The printed arrow leads to step 521, which would find no timing byte there.',
  }),
  act('545', 'BAR ← 0', set({ BAR: 0 }), {
    mark: 'mended',
    about:
      "The next timing byte counts from this event's bar. The patent clears BAR after Fig. 14, which needs it cleared.",
  }),
  call('545a', 'Read last (Fig. 14)', '901', {
    mark: 'unnumbered',
    about: "The patent's step 850. It looks for a stop command on the eighth that has just been read.",
  }),
  ask('545b', 'LEFT = 0?', (r) => r.LEFT === 0, {
    no: '521',
    mark: 'added',
    about: 'A break and its fill may share an eighth, so another event may be due.',
  }),
];

function isDue(r: SequencerState): boolean {
  const byte = byteAtAdrs(r);
  return isData(byte) || (isTiming(byte) && hasCome(r, byte));
}

function readByte(r: SequencerState): void {
  r.data = byteAtAdrs(r, 1);
  r.SEQL = lowBits(r.data);
  r.LEFT -= 1;
}

function isMoreToRead(r: SequencerState): boolean {
  return r.LEFT > 0 && isData(byteAtAdrs(r));
}

function takeFill(r: SequencerState, byte: number): void {
  r.TFIL = fillOf(byte) || r.TFIL;
}
