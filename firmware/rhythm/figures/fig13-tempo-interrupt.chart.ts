/** JPH0646355B2 Fig. 13: the tempo clock interrupt, which plays one step of every track. */

import type { ChartIo } from '../../../emulator/flowchart/chart.ts';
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
import { lightAlone } from '../../common/panel.chart.ts';
import { clearEach, M, type RhythmState, TRACKS } from '../fig05-memory.chart.ts';
import type { RhythmOptions } from '../options.chart.ts';
import { TEMPO_LEDS } from '../support/controls.chart.ts';
import {
  BARS,
  isCellSet,
  patternLength,
  previousStep,
  type SoundKind,
  STEPS_A_BEAT,
  setCell,
  trackCount,
  trackSound,
} from '../support/patterns.chart.ts';
import { assignChannel, channelHolding, NO_CHANNEL } from './channels.chart.ts';
import { countAssignmentBox, keyOnBox, loadCounterBox, loadVolumeBox, noRoomBox } from './shared-boxes.chart.ts';

type Drafts = (BoxBuilder<RhythmState> | false)[];

export function tempoInterrupt(options: RhythmOptions): Figure<RhythmState> {
  return figure<RhythmState>('13', 'Tempo clock interrupt', [
    ...beginStep(options),
    ...soundTrack(options),
    ...endRoll(options),
    ...finishStep(options),
  ]);
}

/** Steps 200 to 204. */
function beginStep({ mended, countsOnTempo }: RhythmOptions): Drafts {
  return [
    countsOnTempo &&
      call('count', 'Count every channel down (Fig. 17)', '270', {
        mark: 'variant',
        about:
          "In this variant the tempo clock runs the truncate counters. That saves a timer, but a counter's time then depends on the tempo while its sound's does not.",
      }),
    ask('200', 'START = 1?', (r) => r.START === 1, {
      no: RETURN,
      about:
        'The tempo clock interrupts eight times a beat, even while the rhythm is stopped. A running rhythm plays in program mode just as in play mode.',
    }),
    mended &&
      act('200a', 'PTN(M, each held track, TPCTR) ← 1', writeHeldRolls, {
        mark: 'mended',
        about:
          'As printed, one press writes one step, so a long roll cannot be recorded by holding it. Here each roll that the player still holds grows by this step.',
      }),
    act('202', 'TRN ← 1', set({ TRN: 1 }), {
      about: 'Begins a loop over the tracks of the selected rhythm. There may be 16 of them, for only eight channels.',
    }),
    mended &&
      ask('202a', 'RCODE = M and SKIP(TRN) = 1?', (r) => r.RCODE === M && r.SKIP[r.TRN] === 1, {
        yes: '232',
        mark: 'mended',
        about:
          'A hit played just before this step has already been heard from its pad. As printed the pattern sounds it again; here the track is passed over this once.',
      }),
    ask('204', 'PTN(RCODE, TRN, TPCTR) = 1?', (r, io) => isCellSet(r, io, r.TPCTR), {
      no: '222',
      about: 'Reads the one bit that says whether this track sounds at this step.',
    }),
  ];
}

/** Steps 206 to 220: the track's cell is 1. */
function soundTrack(options: RhythmOptions): Drafts {
  const { mended, countsOnAssignment, firstComeFirstServed } = options;
  const soundIt = (countsOnAssignment && '212b') || (firstComeFirstServed && '212c') || '214';
  return [
    call('206', 'Find a channel (Fig. 11)', '170', {
      before: (r) => {
        r.askingRhythm = r.RCODE;
      },
      about:
        'A track gets its channel only at the moment when it sounds. That is the invention: a rhythm can use more instruments than there are channels.',
    }),
    ask('208', 'PRLFLG(RCODE, TRN) = 1?', isRollTrack, {
      no: soundIt,
      about:
        'In an ordinary track each 1 is a stroke. In a roll track a run of 1s is one roll, and only its beginning needs anything done.',
    }),
    previousStepBox('210', options),
    ask('212', 'PTN(RCODE, TRN, DTPCTR) = 1?', (r, io) => isCellSet(r, io, r.DTPCTR), {
      yes: mended ? '212a' : '232',
      no: soundIt,
      about:
        'A 1 after a 0 begins the roll (Fig. 14). A 1 after a 1 continues it, and its strokes are left to the roll timer.',
    }),
    mended &&
      ask('212a', 'Roll already in a channel?', (r, io) => channelHolding(r, currentSound(r, io)) !== NO_CHANNEL, {
        yes: '232',
        mark: 'mended',
        about:
          'As printed, a roll whose beginning was never played stays silent, as when it runs from the last step into the first and the rhythm has just started. Here a roll that should be sounding and has no channel is begun now.',
      }),
    countsOnAssignment && countAssignmentBox('212b'),
    firstComeFirstServed && noRoomBox('212c', '232'),
    act('214', 'ICODE(ACH), RLFLG(ACH) ← track TRN', (r, io) => assignChannel(r, currentSound(r, io)), {
      about:
        "The channel now belongs to this track's PICODE and PRLFLG. For a roll, the first stroke follows at once, on the step, and the flag tells Fig. 16 to play the rest.",
    }),
    loadCounterBox('216', options),
    loadVolumeBox('218'),
    keyOnBox('220', { next: '232' }),
  ];
}

/** Steps 222 to 230: the track's cell is 0. */
function endRoll(options: RhythmOptions): Drafts {
  return [
    ask('222', 'PRLFLG(RCODE, TRN) = 1?', isRollTrack, {
      no: '232',
      about: 'A single stroke dies away by itself, so a 0 in its track needs nothing. A roll has to be told to stop.',
    }),
    previousStepBox('224', options),
    ask('226', 'PTN(RCODE, TRN, DTPCTR) = 1?', (r, io) => isCellSet(r, io, r.DTPCTR), {
      no: '232',
      about: 'A 0 after a 1 is the end of the roll (Fig. 14). After another 0 there is nothing to end.',
    }),
    assign('228', 'ACH ← channel that holds the roll', 'ACH', (r, io) => channelHolding(r, currentSound(r, io)), {
      about:
        'A track does not remember its channel, so the search of step 170 finds it again. We set ACH to 0 if no channel holds the roll.',
    }),
    ask('228a', 'ACH = 0?', (r) => r.ACH === NO_CHANNEL, {
      yes: '232',
      mark: 'added',
      about:
        'The patent takes it that the search succeeds, but the roll may have lost its channel or never begun. Then there is no flag to clear.',
    }),
    act(
      '230',
      'RLFLG(ACH) ← 0',
      (r) => {
        r.RLFLG[r.ACH] = 0;
      },
      {
        about: 'Fig. 16 strikes this channel no more, and the last stroke of the roll dies away.',
      },
    ),
  ];
}

/** Steps 232 to 242. */
function finishStep(options: RhythmOptions): Drafts {
  const { mended } = options;
  const showTheBeat = (r: RhythmState, io: ChartIo): void => showBeat(r, io, options);
  const isAtEnd = (r: RhythmState): boolean => r.TPCTR >= patternLength(r, options);
  return [
    assign('232', 'TRN ← TRN + 1', 'TRN', (r) => r.TRN + 1, { about: 'Moves on to the next track.' }),
    ask('234', 'TRN > PTNNUM(RCODE)?', (r) => r.TRN > trackCount(r), {
      no: mended ? '202a' : '204',
      about: 'Each rhythm stores only the tracks that it needs, and PTNNUM says how many that is.',
    }),
    mended &&
      act(
        '234a',
        'SKIP(1..16) ← 0; FIRST ← 0',
        (r) => {
          clearEach(r.SKIP);
          r.FIRST = 0;
        },
        {
          mark: 'mended',
          about:
            'The marks that keep a recorded hit from sounding twice last for one step only. There is now also a step just played, to which step 150a may move a late hit.',
        },
      ),
    act(
      '236',
      'On a beat, light its TLD',
      showTheBeat,
      mended
        ? {
            mark: 'mended',
            about:
              'At every eighth step the light moves on, and each bar begins again from the left. As printed it always counts four beats; here a waltz uses three lights.',
          }
        : {
            about:
              'At every eighth step the light moves on to the next of the four tempo LEDs (Fig. 15). It gives the player a beat to follow while programming.',
          },
    ),
    assign('238', 'TPCTR ← TPCTR + 1', 'TPCTR', (r) => r.TPCTR + 1, {
      about:
        'Counts the step. Between two interrupts, TPCTR is therefore the step that is coming, and not the one just heard.',
    }),
    mended
      ? ask('240', 'TPCTR = length?', isAtEnd, {
          no: RETURN,
          mark: 'mended',
          about:
            'As printed every pattern has 64 steps, so two bars of a waltz are followed by two empty beats. Here each factory rhythm has its own length, and a waltz turns round at 48.',
        })
      : ask('240', 'TPCTR = 64?', isAtEnd, {
          no: RETURN,
          about: 'A pattern is two bars of four beats, with eight steps to a beat. Have they all been played?',
        }),
    act('242', 'TPCTR ← 0', set({ TPCTR: 0 }), {
      about: 'Goes back to the first step, so the two bars repeat until the rhythm is stopped.',
    }),
  ];
}

/** Steps 210 and 224. */
function previousStepBox(step: string, options: RhythmOptions): BoxBuilder<RhythmState> {
  const run = (r: RhythmState): void => {
    r.DTPCTR = previousStep(r, options);
  };
  const why = 'A roll begins or ends where a cell differs from the one before it.';
  if (options.mended) {
    return act(step, 'DTPCTR ← TPCTR − 1, or length − 1', run, {
      mark: 'mended',
      about: `${why} As printed the step before 0 is always 63, which a waltz does not have; here it is the pattern's last step.`,
    });
  }
  return act(step, 'DTPCTR ← TPCTR − 1, or 63', run, {
    about: `${why} The pattern is a loop, so the step before 0 is 63.`,
  });
}

function currentSound(r: RhythmState, io: ChartIo): SoundKind {
  return trackSound(r, io, r.RCODE, r.TRN);
}

function isRollTrack(r: RhythmState, io: ChartIo): boolean {
  return currentSound(r, io).roll === 1;
}

function writeHeldRolls(r: RhythmState): void {
  for (let track = 1; track <= TRACKS; track++) {
    if (r.HOLD[track] === 1) setCell(r, track, r.TPCTR);
  }
}

function showBeat(r: RhythmState, io: ChartIo, options: RhythmOptions): void {
  if (r.TPCTR % STEPS_A_BEAT !== 0) return;
  const stepInBar = r.TPCTR % (patternLength(r, options) / BARS);
  lightAlone(io, TEMPO_LEDS, stepInBar / STEPS_A_BEAT + 1);
}
