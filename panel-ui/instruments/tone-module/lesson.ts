import { TONE_SIZE } from '../../../emulator/chips/fm/tone-parameters.ts';
import { eventsOf, type Lesson, melody, type Observation, stepOnTo, taps } from '../common/lesson.ts';

/** A marimba, a trumpet and a harpsichord in turn. */
const THREE_RANKS = 'KEY5 KEY0 RIGHT RIGHT RIGHT RIGHT RIGHT ALT RIGHT KEY2 KEY5 RIGHT RIGHT RIGHT ALT RIGHT KEY6';
const SCALE = 'C3 D3 E3 F3 G3 A3 B3 C4 D4'.split(' ');
const READY = taps(100, 35, THREE_RANKS);
const PLAYED = `${READY}\n${melody(900, 300, SCALE)}`;
const KEY_ON = 'tone-module/figures/fig11-key-on.asm';

/** For each key played, the voices that sounded it. A voice is known by its parameters. */
function voicesOfKeys(seen: Observation): string[][] {
  const { parameters } = seen.machine.board.chips.keyboardTones.state;
  const byKey = new Map<number, string[]>();
  for (const { key, channel } of eventsOf(seen, 'note-on')) {
    const voice = parameters.subarray((channel - 1) * TONE_SIZE, channel * TONE_SIZE).join();
    byKey.set(key, [...(byKey.get(key) ?? []), voice]);
  }
  return [...byKey.values()];
}

export const ranksLesson: Lesson = [
  {
    heading: 'The problem',
    text: 'A key takes whichever channel is free, so all eight must have the same tone, and a melody has one colour throughout. Give them different tones, and which one a note gets is left to chance.',
    scene: { play: melody(300, 300, SCALE) },
  },
  {
    heading: 'The idea',
    text: 'The player joins channels with “+”, and notes go to them in that order. Each part is a rank. Watch the display as three are entered: a marimba, a trumpet and a harpsichord. Then comes the same scale.',
    scene: { play: `${taps(300, 180, THREE_RANKS)}\n${melody(3700, 300, SCALE)}` },
  },
  {
    heading: 'Hear it',
    text: 'The order depends only on how many notes have gone before, so you can count on it. The filled tile shows which rank is next.',
    scene: { play: READY },
    task: {
      kind: 'action',
      ask: 'Play six notes. Try the same key again and again.',
      isDone: (seen) => eventsOf(seen, 'note-on').length >= 6,
      solution: { play: melody(900, 250, Array(6).fill('G3')) },
    },
  },
  {
    heading: 'Watch the flowchart',
    text: 'CALGN is the rank that had the last note, and ALGN the number of ranks. Rank 3 has had its turn, so Fig. 11 must go round to the first.',
    scene: { play: PLAYED, stopAt: { step: '69', when: 'CALGN == 3 && NKC > 60' }, view: 'flowchart' },
    task: stepOnTo('66', 'Press the forward Box button until the note is sent, at step 66.'),
  },
  {
    heading: 'Break it',
    text: 'Step 69 is the one instruction that moves on to the next rank.',
    scene: { play: PLAYED, view: { file: KEY_ON, at: 'inc     (ix+GROUP_CALGN)' } },
    task: {
      kind: 'exercise',
      ask: 'Replace it with “ld (ix+GROUP_CALGN),2”, and the trumpet gets every note.',
      checks: [
        {
          play: PLAYED,
          fault(seen): string | undefined {
            const { size } = new Set(voicesOfKeys(seen).flat());
            return size === 1 ? undefined : `The scale had ${size} tones, not one.`;
          },
        },
      ],
      solution: { edits: [{ file: KEY_ON, from: 'inc     (ix+GROUP_CALGN)', to: 'ld      (ix+GROUP_CALGN),2' }] },
    },
  },
  {
    heading: 'Exercise: a layer and a turn',
    text: 'GRP in a gap begins a new group, and every key sounds once in each group. ALT in a gap begins a new rank. Move with the cursor keys, and type a tone’s number on its channel.',
    scene: {},
    task: {
      kind: 'exercise',
      ask: 'On the panel, make one tone play every note, while two others take turns beside it.',
      checks: [
        {
          isOnOwnMemory: true,
          play: melody(200, 100, SCALE.slice(0, 4)),
          fault(seen): string | undefined {
            const keys = voicesOfKeys(seen);
            const odd = keys.find((voices) => voices.length !== 2);
            if (odd !== undefined) return `A key should sound in two groups, and sounds in ${odd.length}.`;
            const [first, second, third, fourth] = keys.map((voices) => `${voices}`);
            if (first === second || first !== third || second !== fourth) return 'Two tones do not yet take turns.';
            return new Set(keys.flat()).size === 3 ? undefined : 'It takes three different tones.';
          },
        },
      ],
      solution: {
        play: taps(
          100,
          60,
          'KEY5 KEY0 RIGHT RIGHT RIGHT RIGHT RIGHT GRP RIGHT KEY2 KEY5 RIGHT RIGHT RIGHT ALT RIGHT KEY6',
        ),
      },
    },
  },
];
