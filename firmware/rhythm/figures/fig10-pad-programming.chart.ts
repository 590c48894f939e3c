/** JPH0646355B2 Fig. 10: the pad subroutine, which writes a hit into the player's pattern and sounds it. */

import type { ChartIo } from '../../../emulator/flowchart/chart.ts';
import { act, ask, assign, call, type Figure, figure, RETURN } from '../../../emulator/flowchart/chart.ts';
import { set } from '../../../emulator/flowchart/registers.ts';
import { M, type RhythmState, TRACKS } from '../fig05-memory.chart.ts';
import type { RhythmOptions } from '../options.chart.ts';
import { pressedPad } from '../support/controls.chart.ts';
import { padSound, previousStep, setCell, setTrackSound, trackSound } from '../support/patterns.chart.ts';
import { assignChannel } from './channels.chart.ts';
import { countAssignmentBox, keyOnBox, loadCounterBox, loadVolumeBox, noRoomBox } from './shared-boxes.chart.ts';

export function padProgramming(options: RhythmOptions): Figure<RhythmState> {
  const { mended, countsOnAssignment, firstComeFirstServed } = options;
  return figure<RhythmState>('10', 'Pads in program mode', [
    ask('pds', 'On-event of a PDS?', (r) => pressedPad(r) !== 0, {
      no: RETURN,
      mark: 'unnumbered',
      about: 'Has one of the 32 pads just been struck?',
    }),
    ask('130', 'PRGFLG = 1?', (r) => r.PRGFLG === 1, {
      no: '180',
      about:
        'Only program mode writes the hit down. In play mode the pad just sounds, by Fig. 12, which the patent offers in place of doing nothing.',
    }),
    assign('132', 'PDCODE ← instrument code of the pad', 'PDCODE', pressedPad, {
      about: 'Each pad stands for one instrument, 1 to 32.',
    }),
    ask('134', 'RLS on?', (r) => r.switchesDown.includes('RLS'), {
      no: '138',
      about: 'A pad struck while the roll switch is held asks for a roll of that instrument.',
    }),
    act('136', 'RLSW ← 1', set({ RLSW: 1 }), {
      next: '140',
      about:
        "The hit is a roll. It counts as a sound of its own, with a track and a channel apart from the same drum's single strokes.",
    }),
    act('138', 'RLSW ← 0', set({ RLSW: 0 }), { about: 'The hit is a single stroke.' }),

    act('140', 'TRN ← 0', set({ TRN: 0 }), {
      about:
        "Begins the search for this sound's track. Tracks have no fixed instruments: they are given out as sounds are first played.",
    }),
    assign('142', 'TRN ← TRN + 1', 'TRN', (r) => r.TRN + 1, { about: 'Moves on to the next track.' }),
    ask('144', 'Track TRN is PDCODE, RLSW?', isPadsTrack, {
      yes: mended ? '150a' : '152',
      about:
        'The track belongs to this sound if PICODE(M, TRN) equals PDCODE and PRLFLG(M, TRN) equals RLSW. An unused track holds instrument 0, and never matches.',
    }),
    ask('146', 'TRN > PTNNUM(M)?', (r) => r.TRN > r.PTNNUM_M, {
      no: '142',
      about: 'Once the search has passed every track in use, the sound is new to this pattern and needs a track.',
    }),
    ask('148', 'TRN > 16?', (r) => r.TRN > TRACKS, {
      yes: RETURN,
      about: 'A pattern has room for 16 sounds. A seventeenth is neither written nor played.',
    }),
    act(
      '150',
      'Track TRN ← PDCODE, RLSW; PTNNUM(M) ← TRN',
      (r) => {
        setTrackSound(r, r.TRN, padSound(r));
        r.PTNNUM_M = r.TRN;
      },
      {
        about:
          'Gives the first unused track to this sound, by writing its PICODE and PRLFLG, and counts the track as used.',
      },
    ),

    mended &&
      ask('150a', 'Step just played is nearer?', isLastStepNearer, {
        no: '152',
        mark: 'mended',
        about:
          'TPCTR is the step that plays next, so as printed a hit that is a moment late is written a whole step late. Here a hit in the first half of the gap between two steps belongs to the earlier one.',
      }),
    mended &&
      act('150b', 'PTN(M, TRN, previous step) ← 1', (r) => setCell(r, r.TRN, previousStep(r, options)), {
        next: '152b',
        mark: 'mended',
        about:
          'Writes the late hit at the step that the player meant. That step has gone by, so the pattern does not sound it until the next time round.',
      }),
    act('152', 'PTN(M, TRN, TPCTR) ← 1', (r) => setCell(r, r.TRN, r.TPCTR), {
      about:
        'Writes the hit into its track at the step that plays next. This is how a pattern is recorded in real time, on a grid of eight steps to a beat.',
    }),
    mended &&
      act(
        '152a',
        'SKIP(TRN) ← START',
        (r) => {
          r.SKIP[r.TRN] = r.START;
        },
        {
          mark: 'mended',
          about:
            'As printed, the pad sounds now and the next tempo clock sounds the cell just written, so each hit is heard twice. While the rhythm runs, this tells step 202a to pass over the track once.',
        },
      ),
    mended &&
      act(
        '152b',
        'HOLD(TRN) ← RLSW',
        (r) => {
          r.HOLD[r.TRN] = r.RLSW;
        },
        {
          mark: 'mended',
          about:
            'As printed, a roll is written one step long however long it is held. This marks the track, so that step 200a goes on writing until step 82a sees the pad let go.',
        },
      ),

    call('154', 'Find a channel (Fig. 11)', '170', {
      before: set({ askingRhythm: M }),
      about:
        'The player must hear the hit, so it needs a channel like any other sound. We ask for the track of M, even if another rhythm has been selected since program mode began.',
    }),
    countsOnAssignment && countAssignmentBox('154a'),
    firstComeFirstServed && noRoomBox('154b', RETURN),
    act('156', 'ICODE(ACH), RLFLG(ACH) ← track TRN of M', (r, io) => assignChannel(r, trackSound(r, io, M, r.TRN)), {
      about:
        "The channel now belongs to this track's PICODE and PRLFLG. If that sets the roll flag, Fig. 16 strikes the channel again and again.",
    }),
    loadCounterBox('158', options),
    loadVolumeBox('160'),
    keyOnBox('162'),
  ]);
}

/** With every track in use the search reaches a 17th, which does not exist. */
function isPadsTrack(r: RhythmState, io: ChartIo): boolean {
  if (r.TRN > TRACKS) return false;
  const { code, roll } = trackSound(r, io, M, r.TRN);
  return code === r.PDCODE && roll === r.RLSW;
}

/** While a tempo interrupt waits, the phase has begun again but TPCTR has not moved: its step is the nearest. */
function isLastStepNearer(r: RhythmState, io: ChartIo): boolean {
  return r.START === 1 && r.FIRST === 0 && io.tempoPhase() < 0.5 && !io.isInterruptWaiting('tempo');
}
