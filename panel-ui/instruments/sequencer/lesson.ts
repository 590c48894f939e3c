import { toSeconds } from '../../../emulator/chips/clock.ts';
import { CLOCKS_PER_BAR, CLOCKS_PER_BEAT } from '../../../firmware/sequencer/wiring.ts';
import { type ExerciseCheck, eventsOf, type Lesson, stepOnTo } from '../common/lesson.ts';
import { STEPS } from './memory.ts';

/** At the tempo of power-on. */
const CLOCK_SECONDS = 0.5 / CLOCKS_PER_BEAT;
const START_SECONDS = 0.2;
const BAR_2_SECONDS = START_SECONDS + CLOCKS_PER_BAR * CLOCK_SECONDS;
const PLAYING = `100ms tap SEQ1\n${START_SECONDS}s tap SS`;
const CHECK = 'sequencer/figures/fig16-sequencer-check.asm';

function pressLate(clocks: number): string {
  return `${BAR_2_SECONDS + clocks * CLOCK_SECONDS}s tap SEQ2`;
}

const A_LITTLE_LATE = `${PLAYING}\n${pressLate(2.5)}`;

/** Both are in clocks from the start of bar 2. */
function switchCheck(pressed: number, wanted: number): ExerciseCheck {
  return {
    play: `${PLAYING}\n+0ms watch N\n${pressLate(pressed)}\n4.5s end`,
    fault(seen): string | undefined {
      const change = eventsOf(seen, 'change').find(({ value }) => value === 2);
      const press = `A press ${pressed} clocks after the bar line`;
      if (change === undefined) return `${press} was never taken.`;
      const taken = Math.round((toSeconds(change.t) - BAR_2_SECONDS) / CLOCK_SECONDS);
      return taken === wanted ? undefined : `${press} was taken at clock ${taken}, not ${wanted}.`;
    },
  };
}

export const switchingLesson: Lesson = [
  {
    heading: 'The problem',
    text: 'To make a medley, you switch to another sequence at a bar line. Nobody hits it exactly. Here the player is a sixth of a second late, and a sequencer that switches only at bar lines makes them sit through a whole bar more. The timeline shows the wait.',
    scene: { settings: { 'switch-beat': 'none' }, play: A_LITTLE_LATE },
  },
  {
    heading: 'The idea',
    text: 'A press in beat 1 was surely meant for the bar that has just begun. So the new sequence comes in at beat 2, and at its own beat 2, as if it had started on time. This is the same late press.',
    scene: { play: A_LITTLE_LATE },
  },
  {
    heading: 'Hear it',
    text: 'The shaded part of each bar is the first beat. A press after that is taken to be early for the next bar.',
    scene: { play: PLAYING },
    task: {
      kind: 'action',
      ask: 'Press another SEQ switch just after a bar line, within the shade.',
      isDone: ({ viewState }) =>
        viewState?.visits.some(({ step, values }) => step === STEPS.switch && values.CLK > 0 && values.REPEAT === 0) ===
        true,
      solution: { play: pressLate(3) },
    },
  },
  {
    heading: 'Watch the flowchart',
    text: 'The press has only left a 2 in TSEQ. Fig. 16 looks there twice in a bar, at clocks 0 and 8. It is now 8, so step 656 will move ADRS past the beat that has gone.',
    scene: { play: A_LITTLE_LATE, stopAt: { step: '651', when: 'CLK == 8 && TSEQ == 2' }, view: 'flowchart' },
    task: stepOnTo('656', 'Press the forward Box button until you reach step 656.'),
  },
  {
    heading: 'Break it',
    text: 'The whole claim is one byte: the first in this table, which is the second clock at which Fig. 16 looks.',
    scene: { play: A_LITTLE_LATE, view: { file: CHECK, at: 'db      BEAT_CLOCKS,' } },
    task: {
      kind: 'exercise',
      ask: 'Change the first BEAT_CLOCKS to 0, and the late press must wait again.',
      checks: [switchCheck(2.5, CLOCKS_PER_BAR)],
      solution: { edits: [{ file: CHECK, from: 'db      BEAT_CLOCKS,', to: 'db      0,' }] },
    },
  },
  {
    heading: 'Exercise: a stricter leader',
    text: 'A whole beat is a lot to forgive at a slow tempo. A bar has 32 clocks.',
    scene: { play: A_LITTLE_LATE, view: { file: CHECK, at: 'is_time_to_switch:' } },
    task: {
      kind: 'exercise',
      ask: 'Forgive only the first half of beat 1. Any later press must wait for the next bar.',
      checks: [switchCheck(2.5, CLOCKS_PER_BEAT / 2), switchCheck(5.5, CLOCKS_PER_BAR)],
      solution: { edits: [{ file: CHECK, from: 'db      BEAT_CLOCKS,', to: 'db      EIGHTH_CLOCKS,' }] },
    },
  },
];
