import { toSeconds } from '../../../emulator/chips/clock.ts';
import { recordedSize, SCORE_BYTES } from '../../../roms/organ/score/bytes.ts';
import { nearestChord } from '../../../roms/organ/score/chords.ts';
import { eventsOf, type Lesson, melody, type Observation, stepOnTo } from '../common/lesson.ts';
import { CHANNELS } from './memory.ts';

const START_SECONDS = 0.4;
const BAR_SECONDS = 1;
const PLAY = `0ms set S14 off\n0ms set RHYTHM rock\n200ms set TMN ${240 / BAR_SECONDS}\n300ms set S14 play\n${START_SECONDS}s tap START`;
const ONE_REPEAT = '|: C | F :| G';
const SIGNS = 'organ/figures/table5-signs.asm';
const MOST_BYTES = 14;

/** What the accompaniment strikes in each bar. */
function chordsHeard(seen: Observation): string[] {
  const [first, last] = CHANNELS.lower;
  const bars: number[][] = [];
  for (const { t, channel, key } of eventsOf(seen, 'note-on')) {
    const bar = Math.floor((toSeconds(t) - START_SECONDS) / BAR_SECONDS);
    if (channel >= first && channel <= last) bars[bar] = [...(bars[bar] ?? []), key];
  }
  return Array.from(bars, (keys) => (keys === undefined ? '–' : (nearestChord(keys) ?? '?')));
}

export const signsLesson: Lesson = [
  {
    heading: 'The problem',
    text: 'In 1979 memory was dear, and this organ has 256 bytes. A triad and its length take four. These eight bars are the same four played twice, and written out they use an eighth of all there is.',
    scene: { data: 'C | Am | F | G | C | Am | F | G', play: PLAY },
  },
  {
    heading: 'The idea',
    text: 'Musicians solved that long ago, with repeat signs. The organ stores each sign as one byte, and obeys it. The same music now takes 18 bytes. A sign turns red when it has been used, so that it is obeyed only once.',
    scene: { data: '|: C | Am | F | G :|', play: PLAY },
  },
  {
    heading: 'Hear it',
    text: 'First and second endings, D.S., a coda and a fade work too: the dotted arrows are the jumps. The organ plays your left hand, and leaves you the rest.',
    scene: { data: 'Segno |: C | Am [1 F | G :| [2 Dm | G7 To Coda C D.S. Coda |: F | C Repeat and fade', play: PLAY },
    task: {
      kind: 'action',
      ask: 'Play four notes over it, on the upper keyboard.',
      isDone: (seen) => eventsOf(seen, 'note-on').filter(({ channel }) => channel <= CHANNELS.upper[1]).length >= 4,
      solution: { play: melody(400, 500, ['upper E4', 'upper G4', 'upper A4', 'upper E4']) },
    },
  },
  {
    heading: 'Watch the flowchart',
    text: 'The firmware has read the second chord, and found a sign after it. Table 5 asks which, and whether its use bit is set. It is not, so it marks the sign and goes back.',
    scene: { data: ONE_REPEAT, play: PLAY, stopAt: { step: 't_is_close' }, view: 'flowchart' },
    task: stepOnTo('t_is_sign', 'Press the forward Box button until PIMC has gone back, and both signs are red.'),
  },
  {
    heading: 'Break it',
    text: 'The use bit is all that the organ remembers of where it has been. If the closing sign is never marked, the last chord never comes.',
    scene: { data: ONE_REPEAT, play: PLAY, view: { file: SIGNS, at: 'step_t_repeat:' } },
    task: {
      kind: 'exercise',
      ask: 'Delete the “set UB,(hl)” just under that label.',
      checks: [
        {
          data: ONE_REPEAT,
          play: `${PLAY}\n6.3s end`,
          fault(seen): string | undefined {
            const chords = chordsHeard(seen).join(' ');
            return chords === 'C F C F C F' ? undefined : `It played ${chords || 'nothing'}.`;
          },
        },
      ],
      solution: { edits: [{ file: SIGNS, from: 'step_t_repeat:\n        set     UB,(hl)\n', to: 'step_t_repeat:\n' }] },
    },
  },
  {
    heading: 'Exercise: write it small',
    text: 'Turn S14 to RECORD. For each chord, click its keys on the lower keyboard and press S0, S1, S0 for one bar; S1 and S2 alone are the repeat signs. Or use “Type a score”.',
    scene: {},
    task: {
      kind: 'exercise',
      ask: `Store C F C F G, a bar of each, in ${MOST_BYTES} bytes or fewer.`,
      checks: [
        {
          isOnOwnMemory: true,
          play: `${PLAY}\n6.3s end`,
          fault(seen): string | undefined {
            const chords = chordsHeard(seen).join(' ');
            if (chords !== 'C F C F G') return `It played ${chords || 'nothing'}.`;
            const size = recordedSize([...seen.machine.peek('PIM', SCORE_BYTES)]);
            return size <= MOST_BYTES ? undefined : `The music is right, but it takes ${size} bytes.`;
          },
        },
      ],
      solution: { data: ONE_REPEAT, play: PLAY },
    },
  },
];
