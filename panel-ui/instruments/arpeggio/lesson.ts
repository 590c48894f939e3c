import { keyName } from '../../../emulator/base/key-names.ts';
import { eventsOf, type Lesson, type Observation, stepOnTo } from '../common/lesson.ts';

const ADDING_A_KEY = '200ms down C3 E3 G3\n2.1s down A3\n8s up C3 E3 G3 A3';
const FOUR_KEYS = '200ms down C3 E3 G3 A3';
const [C3, E3, G3, A3] = [60, 64, 67, 69];
const FIRST_RULE = 'arpeggio/figures/fig05-first-rule.asm';

function keysHeard(seen: Observation): number[] {
  return eventsOf(seen, 'note-on').map(({ key }) => key);
}

export const extraKeysLesson: Lesson = [
  {
    heading: 'The problem',
    text: 'A pattern names no pitches, only key numbers, and the keys that you hold are dealt out to them. This one has three. After a bar a fourth key, A3, is added, and nothing changes: there is no number left for it.',
    scene: { play: `0ms set RULE conventional\n${ADDING_A_KEY}` },
  },
  {
    heading: 'The idea',
    text: 'The added key is likely to be the one that gives the chord its colour. So by the first rule, the last keys take the numbers of earlier ones. Only the lowest keeps its place.',
    scene: { play: ADDING_A_KEY },
  },
  {
    heading: 'Hear it',
    text: 'The rule that the patent claims loses no key at all. The extra ones join the last key number, and sound with it as a chord. Four keys are held for you.',
    scene: { play: `0ms set RULE conventional\n${FOUR_KEYS}` },
    task: {
      kind: 'action',
      ask: 'Turn RULE to “second”, and listen for two notes at once.',
      isDone: (seen) => seen.viewState?.knobs.RULE === 1 && keysHeard(seen).includes(A3),
      solution: { play: '600ms set RULE second' },
    },
  },
  {
    heading: 'Watch the flowchart',
    text: 'Fig. 5 deals the keys out whenever they change. NN, the number of notes, is now 4, and KN, the number of key numbers, is 3. Key number 1 has its note already.',
    scene: { play: FOUR_KEYS, stopAt: { step: 'A8a', when: 'NN == 4' }, view: 'flowchart' },
    task: stepOnTo('A11', 'Press the forward Box button until the arpeggio starts, at step A11.'),
  },
  {
    heading: 'Break it',
    text: 'One jump leads to the invention. Without it, the first rule is the conventional one.',
    scene: { play: ADDING_A_KEY, view: { file: FIRST_RULE, at: 'jr      c,step_A8c' } },
    task: {
      kind: 'exercise',
      ask: 'Delete the marked line.',
      checks: [
        {
          play: FOUR_KEYS,
          fault(seen): string | undefined {
            const keys = keysHeard(seen);
            if (keys.includes(A3)) return 'A3 is still heard.';
            return [C3, E3, G3].every((key) => keys.includes(key)) ? undefined : 'More than A3 is missing.';
          },
        },
      ],
      solution: { edits: [{ file: FIRST_RULE, from: '        jr      c,step_A8c\n', to: '' }] },
    },
  },
  {
    heading: 'Exercise: from the top down',
    text: 'What you hear depends on the pattern’s key numbers, and on ORDER, which says which key is dealt first. You may also edit the pattern. C3, E3, G3 and A3 are held for you.',
    scene: { play: FOUR_KEYS },
    task: {
      kind: 'exercise',
      ask: 'Make the arpeggio begin A3, G3, E3, C3.',
      checks: [
        {
          isOnOwnMemory: true,
          play: `${FOUR_KEYS}\n+9s end`,
          fault(seen): string | undefined {
            const start = keysHeard(seen).slice(0, 4);
            return `${start}` === `${[A3, G3, E3, C3]}` ? undefined : `It begins ${start.map(keyName).join(', ')}.`;
          },
        },
      ],
      solution: { play: '0ms set PATTERN 3\n0ms set ORDER high' },
    },
  },
];
