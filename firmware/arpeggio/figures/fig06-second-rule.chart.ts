/** JP5141012B2 Fig. 6: the second rule, which sounds the notes that are left over as a chord. */
import { act, ask, type BoxBuilder, type Figure, figure } from '../../../emulator/flowchart/chart.ts';
import type { ArpeggioState } from '../memory.chart.ts';
import type { ArpeggioOptions } from '../options.chart.ts';
import { keyNumberCount, startUnlessRunning } from '../support/patterns.chart.ts';
import { assignInOrder, openingBoxes } from './key-on-buffer.chart.ts';

interface Choice {
  readonly caption: string;
  readonly about: string;
}

/** Which of the extra notes are played. */
const EXTRAS: Readonly<Record<ArpeggioOptions['extras'], Choice & { pick(notes: number[]): number[] }>> = {
  all: { caption: 'all extras', about: 'Every note that was left over is used.', pick: (notes) => notes },
  'first-two': {
    caption: 'the first two extras',
    about: 'In this variant only the first two of the notes that were left over are used.',
    pick: (notes) => notes.slice(0, 2),
  },
  last: {
    caption: 'the last extra',
    about: 'In this variant only the last of the notes that were left over is used.',
    pick: (notes) => notes.slice(-1),
  },
};

/** The key number that each of them joins; `turn` counts them from 0. */
const EXTRA_KEYS: Readonly<Record<ArpeggioOptions['extraKey'], Choice & { keyFor(kn: number, turn: number): number }>> =
  {
    highest: { caption: 'key KN', about: 'EXTRA notes the key number to be joined: the highest.', keyFor: (kn) => kn },
    first: { caption: 'key 1', about: 'EXTRA notes the key number to be joined: in this variant, 1.', keyFor: () => 1 },
    spread: {
      caption: 'keys KN down',
      about: 'EXTRA notes the key number to be joined: in this variant each in turn, from the highest down.',
      keyFor: (kn, turn) => kn - (turn % kn),
    },
  };

export function secondRule(options: ArpeggioOptions): Figure<ArpeggioState> {
  return figure<ArpeggioState>('6', 'Arpeggio by the second rule', [
    ...openingBoxes('B', 'Takes the rule that numbers the notes. The second rule has no types, so TYPE is only noted.'),
    act(
      'B7',
      'Keys 1 to KN ← the notes in order',
      (r, io) => {
        r.KN = keyNumberCount(r, io);
        assignInOrder(r, r.KN);
      },
      {
        about:
          "KN comes from the pattern's header. Every key number takes a note in order, and if the notes run out they begin again from the first.",
      },
    ),
    ask('B8', 'Notes left over: NN > KN?', (r) => r.NN > r.KN, {
      yes: 'B10',
      about: "These are the patent's remaining notes, which a conventional arpeggiator would never play.",
    }),
    act('B9', 'Generate the arpeggio', startUnlessRunning, {
      next: 'B2a',
      about:
        'Starts the pattern, unless it is playing: then it keeps its place and only the pitches change. Each row will sound one note (Fig. G).',
    }),
    addingExtras(options),
    act('B11', 'Generate the arpeggio, with chords', startUnlessRunning, {
      next: 'B2a',
      about:
        'As step B9, but a row whose key number has been given extra notes will sound them together with its own (Fig. G).',
    }),
  ]);
}

function addingExtras({ extras, extraKey }: ArpeggioOptions): BoxBuilder<ArpeggioState> {
  const [which, where] = [EXTRAS[extras], EXTRA_KEYS[extraKey]];
  const isVariant = extras !== 'all' || extraKey !== 'highest';
  return act(
    'B10',
    `Add ${which.caption} to ${where.caption}`,
    (r) => {
      const leftOver = Array.from({ length: r.NN - r.KN }, (_, index) => r.KN + 1 + index);
      for (const [turn, note] of which.pick(leftOver).entries()) r.EXTRA[note] = where.keyFor(r.KN, turn);
    },
    { ...(isVariant && { mark: 'variant' }), about: `${which.about} ${where.about}` },
  );
}
