/** JP5141012B2 Fig. 5: the first rule, which prefers the last notes. The conventional rule is a branch of it. */
import { act, ask, assign, type Figure, figure, type Notes } from '../../../emulator/flowchart/chart.ts';
import { type ArpeggioState, Rule, Type } from '../memory.chart.ts';
import type { ArpeggioOptions } from '../options.chart.ts';
import { keyNumberCount, startUnlessRunning } from '../support/patterns.chart.ts';
import { assignInOrder, openingBoxes } from './key-on-buffer.chart.ts';

/** Step A8, by how many key numbers are never replaced. */
const KEEPING = [
  {
    caption: 'Keep no key number for the first note',
    about: 'In this variant even key number 1 may be replaced, so there is nothing to assign yet.',
  },
  {
    caption: 'Key 1 ← the first note',
    about: 'Key number 1 always has the first note. However many keys are added, the phrase keeps its footing.',
  },
  {
    caption: 'Keys 1 and 2 ← the first two notes',
    about: 'In this variant key numbers 1 and 2 are never replaced, so the phrase keeps two notes as its footing.',
  },
];

export function firstRule({ kept }: ArpeggioOptions): Figure<ArpeggioState> {
  const variant: Pick<Notes, 'mark'> = kept === 1 ? {} : { mark: 'variant' };
  const keptOf = (r: ArpeggioState): number => Math.min(r.KN, kept);
  const replaceable = `keys ${kept + 1} to KN`;
  return figure<ArpeggioState>('5', 'Arpeggio by the first rule', [
    ...openingBoxes('A', 'Takes the rule that numbers the notes, and the type of the rule that assigns them.'),
    assign('A7', "KN ← the pattern's count of key numbers", 'KN', keyNumberCount, {
      about: 'A pattern names no pitches, only key numbers from 1 to Kn. Its header tells how many there are.',
    }),
    act('A8', KEEPING[kept].caption, (r) => assignInOrder(r, keptOf(r)), { ...variant, about: KEEPING[kept].about }),
    ask('A8a', 'First rule, and NN > KN?', (r) => r.RULE === Rule.First && r.NN > r.KN, {
      yes: 'A8c',
      mark: 'added',
      about:
        'The first rule is for more notes than key numbers. With no more than that, or under the conventional rule, the notes are simply taken in order.',
    }),
    act('A8b', 'Keys 1 to KN ← the notes in order', (r) => assignInOrder(r, r.KN), {
      next: 'A11',
      mark: 'added',
      about:
        'If the notes run out, they begin again from the first. If some are left over, they are never heard, which is the fault that the patent sets out to cure.',
    }),
    ask('A8c', 'Type A?', (r) => r.TYPE === Type.A, {
      no: 'A12',
      mark: 'added',
      about: 'The patent draws type B as a broken line that takes the place of steps A9 and A10. Here TYPE chooses.',
    }),
    assign(
      'A9',
      `REAR ← first of the last ${kept === 0 ? 'KN' : `KN − ${kept}`} notes`,
      'REAR',
      (r) => r.NN - (r.KN - keptOf(r)) + 1,
      {
        ...variant,
        about: 'Counts back from the end of the key-on buffer, one note for each key number that is still without one.',
      },
    ),
    act('A10', `Give ${replaceable} the notes from REAR on`, (r) => assignRearNotes(r, keptOf(r)), {
      ...variant,
      next: 'A11',
      about:
        'Type A, the rear offset. The last note goes to the highest key number, so each added key shifts the others down, and the earliest of them drops out.',
    }),
    act('A12', `Fill ${replaceable}; extras replace the top`, (r) => replaceWithExtraNotes(r, keptOf(r)), {
      ...variant,
      about:
        'Type B, the replacement. The notes are first assigned in order. Then those left over, from the last backwards, take the key numbers from the highest down, as far as these may be replaced.',
    }),
    act('A11', 'Generate the arpeggio', startUnlessRunning, {
      next: 'A2a',
      about:
        'Starts the pattern, unless it is playing: then it keeps its place and only the pitches change. Fig. G turns its rows into notes as their times come.',
    }),
  ]);
}

function assignRearNotes(r: ArpeggioState, kept: number): void {
  for (let key = kept + 1, note = r.REAR; key <= r.KN; key++, note++) r.ASSIGNED[key] = r.KEYBUF[note];
}

function replaceWithExtraNotes(r: ArpeggioState, kept: number): void {
  assignInOrder(r, r.KN);
  for (let key = r.KN, note = r.NN; key > kept && note > r.KN; key--, note--) r.ASSIGNED[key] = r.KEYBUF[note];
}
