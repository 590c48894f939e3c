import { fromSeconds } from '../../../../emulator/chips/clock.ts';
import { eventsOf, type Lesson, type LessonScene, stepOnTo, taps } from '../../common/lesson.ts';

/** Eight long sounds, and then the conga. */
const NINE_SOUNDS = taps(400, 100, 'PDS7 PDS8 PDS13 PDS12 PDS6 PDS16 PDS21 PDS11 PDS32');
const AT_THE_THEFT: LessonScene = {
  play: NINE_SOUNDS,
  stopAt: { step: '186', when: 'PDCODE == 32' },
  view: 'flowchart',
};

const ASSIGNMENT = 'rhythm/figures/fig11-channel-assignment.asm';
const SELECTION = 'rhythm/figures/fig07-rhythm-selection.asm';
const CHANGE_SECONDS = 0.6;
const CHANGE_IN_A_ROLL = {
  settings: { reading: 'printed' },
  play: `100ms tap RSS16\n200ms tap SPS\n${CHANGE_SECONDS}s tap RSSM`,
};

export const channelsLesson: Lesson = [
  {
    heading: 'The problem',
    text: 'There are 32 drums, and only 8 channels to sound them. Here the first to come keeps its channel: eight long sounds fill the rows on the panel, and the conga that follows them is not heard at all.',
    scene: { settings: { priority: 'first' }, play: NINE_SOUNDS },
  },
  {
    heading: 'The idea',
    text: 'Each channel gets a counter, TCTR, which starts at the length of its sound and runs down. The smallest belongs to the sound that has faded most, and so will be missed least.',
    scene: {},
    task: {
      kind: 'action',
      ask: 'Strike three different pads, and watch their bars run down.',
      isDone: (seen) => new Set(eventsOf(seen, 'drum').map(({ instrument }) => instrument)).size >= 3,
      solution: { play: taps(300, 200, 'PDS7 PDS2 PDS6') },
    },
  },
  {
    heading: 'Hear it',
    text: 'The same nine sounds, by the patent. The conga is heard, and the row that it takes flashes red. Could you tell that anything was cut short?',
    scene: { play: NINE_SOUNDS },
  },
  {
    heading: 'Be the firmware',
    text: 'The machine stops as the conga asks for a channel, at step 186 of Fig. 12. All eight are sounding, and their counters are among the registers beside the chart.',
    scene: AT_THE_THEFT,
    task: {
      kind: 'question',
      ask: 'Which channel will the conga take?',
      answer(machine): number {
        const counters = [...machine.peek('TCTR', 8)];
        return counters.indexOf(Math.min(...counters)) + 1;
      },
      hint: 'Look for the smallest TCTR.',
    },
  },
  {
    heading: 'Watch the flowchart',
    text: 'Step 186 puts that channel in ACH. The next boxes give it the conga’s code, a fresh counter and a volume.',
    scene: AT_THE_THEFT,
    task: stepOnTo('196', 'Press the forward Box button until you reach the key-on, step 196.'),
  },
  {
    heading: 'Break it',
    text: 'The search rests on one jump: “jr nc” passes over a channel whose counter is no smaller than the best so far. Turned round, it passes over them all, and every drum cuts off the last.',
    scene: { play: NINE_SOUNDS, view: { file: ASSIGNMENT, at: 'jr      nc,_next' } },
    task: {
      kind: 'exercise',
      ask: 'Change “nc” to “c” on the marked line.',
      checks: [
        {
          play: NINE_SOUNDS,
          fault(seen): string | undefined {
            const { size } = new Set(eventsOf(seen, 'drum').map(({ channel }) => channel));
            return size === 1 ? undefined : `The nine sounds took ${size} channels, not one.`;
          },
        },
      ],
      solution: { edits: [{ file: ASSIGNMENT, from: 'jr      nc,_next', to: 'jr      c,_next' }] },
    },
  },
  {
    heading: 'Exercise: the stuck roll',
    text: 'These are the flowcharts as printed, and they have a fault. Only a rhythm’s own track ends its roll, so if you change rhythm during one, it goes on for ever. A channel rolls while its RLFLG is 1. A cure departs from the printed chart, so the workbench will report a mismatch.',
    scene: { ...CHANGE_IN_A_ROLL, view: { file: SELECTION, at: 'step_92:' } },
    task: {
      kind: 'exercise',
      ask: 'Mend Fig. 7, so that choosing a rhythm ends every roll.',
      checks: [
        {
          ...CHANGE_IN_A_ROLL,
          fault(seen): string | undefined {
            const strokes = eventsOf(seen, 'drum');
            const late = strokes.filter(({ t }) => t > fromSeconds(CHANGE_SECONDS + 0.1)).length;
            if (late > 0) return `The roll went on for ${late} more strokes.`;
            if (strokes.length < 4) return 'Now the roll does not even begin.';
            const isAsChosen = seen.machine.litLeds().includes('LDM') && seen.machine.peek('START')[0] === 1;
            return isAsChosen ? undefined : 'The roll ends, but the new rhythm is not running with its LED lit.';
          },
        },
      ],
      solution: {
        edits: [{ file: SELECTION, from: 'step_92:\n', to: 'step_92:\n        call    clear_roll_flags\n' }],
      },
    },
  },
];
