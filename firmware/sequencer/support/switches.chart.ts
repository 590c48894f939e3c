/** The switch group (22), and the boxes with which several modes look at it. */
import { act, ask, type BoxBuilder, call, type Target } from '../../../emulator/flowchart/chart.ts';
import { set } from '../../../emulator/flowchart/registers.ts';
import { isRecording, Sequencer, type SequencerState } from '../memory.chart.ts';
import { sequencerWiring } from '../wiring.ts';

const FILL_SWITCHES = ['IF1', 'IF2', 'IF3'];
const SEQ_SWITCHES = ['SEQ1', 'SEQ2', 'SEQ3'];

function switchInHand(r: SequencerState): string {
  return sequencerWiring.switches[r.EVENT];
}

export function isStartStop(r: SequencerState): boolean {
  return switchInHand(r) === 'SS';
}

export function isSynchroEnding(r: SequencerState): boolean {
  return switchInHand(r) === 'SE';
}

export function isFillSwitch(r: SequencerState): boolean {
  return FILL_SWITCHES.includes(switchInHand(r));
}

export function isSeqSwitch(r: SequencerState): boolean {
  return SEQ_SWITCHES.includes(switchInHand(r));
}

export function isRecDown(r: SequencerState): boolean {
  return r.switchesDown.includes('REC');
}

/** Steps 221 to 223 in one. */
export function isSwitchAllowed(r: SequencerState): boolean {
  return isSeqSwitch(r) && !isRecDown(r) && !isRecording(r);
}

export function hasKeyEvent(r: SequencerState): boolean {
  return r.KEYEVT !== 0;
}

export function askForFill(r: SequencerState): void {
  r.TFIL = FILL_SWITCHES.indexOf(switchInHand(r)) + 1;
}

function chooseSequence(r: SequencerState): void {
  r.TSEQ = SEQ_SWITCHES.indexOf(switchInHand(r)) + 1;
  r.REPEAT = 0;
  r.FULL = 0;
}

/** While the clock runs. A sequencer that was off has nothing to read until Fig. 16 takes the request. */
export function chooseNextSequence(r: SequencerState): void {
  chooseSequence(r);
  if (r.SEQMOD === Sequencer.Off) r.N = 0;
  r.SEQMOD = Sequencer.Play;
}

/** Steps 131 to 135, which Fig. 7 repeats as 191 to 195. */
export function playOrRecord(first: number, exits: { without: Target; chosen: Target }): BoxBuilder<SequencerState>[] {
  const step = (offset: number): string => `${first + offset}`;
  return [
    ask(step(0), 'A SEQ switch?', isSeqSwitch, {
      no: exits.without,
      about: 'A SEQ switch readies one of the three sequences, to be played or recorded.',
    }),
    act(step(1), 'TSEQ ← its number', chooseSequence, {
      about: 'It is only a request. Fig. 16 takes it on the first clock of the music.',
    }),
    ask(step(2), 'REC down too?', isRecDown, {
      no: step(4),
      about: 'Recording needs two switches at once, so that a slip of the finger cannot wipe a sequence.',
    }),
    act(step(3), 'SEQMOD ← 2', set({ SEQMOD: Sequencer.Record }), {
      next: exits.chosen,
      about: 'The sequence will be recorded. What it holds is safe until the music starts.',
    }),
    act(step(4), 'SEQMOD ← 1', set({ SEQMOD: Sequencer.Play }), {
      next: exits.chosen,
      about: 'The sequence will be played when the music starts.',
    }),
  ];
}

/** The head of each mode's loop. */
export function scanning(step: string): BoxBuilder<SequencerState> {
  return call(step, 'Scan keys and panel (Fig. S2)', 'window', {
    mark: 'added',
    about: 'Finds the key event and the switch that this pass will look at. The clock interrupt gets in only there.',
  });
}

export function detectingChord(step: string, next?: Target): BoxBuilder<SequencerState> {
  return call(step, 'Detect the chord (Fig. 6)', '160', {
    ...(next && { next }),
    mark: 'unnumbered',
    about:
      'Names the chord of the keys that are down, in TROOT and TTYPE. The patent gives each such call the number 160.',
  });
}
