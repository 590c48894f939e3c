import fc from 'fast-check';
import { act, ask, call, type Figure, figure, RETURN } from '../../../../emulator/flowchart/chart.ts';

const WORDS = [
  'TRN',
  '←',
  '1;',
  'PTN(RCODE, TRN, TPCTR)',
  '= 0?',
  'a',
  'channel',
  'WWWWWWWWWWWWWWWWWWWWWWWW',
  '<&>',
  '音色',
];
const nothing = () => false;

const anyBox = fc.record({
  kind: fc.constantFrom('act', 'act', 'ask', 'ask', 'call'),
  prefix: fc.constantFrom('', '', '', '10', 'a_rather_long_name_'),
  words: fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 6 }),
  mark: fc.constantFrom(undefined, 'unnumbered', 'added', 'mended', 'variant'),
  exits: fc.tuple(fc.option(fc.nat(), { freq: 6 }), fc.nat()),
  jumps: fc.constantFrom('never', 'never', 'once', 'once', 'once', 'twice'),
  isYes: fc.boolean(),
});

/** A figure whose arrows go anywhere, dead boxes and endless loops included, and a second that jumps and calls into it. */
export function anyFigures(maxLength: number): fc.Arbitrary<Figure[]> {
  return fc
    .tuple(fc.array(anyBox, { minLength: 1, maxLength, size: 'max' }), fc.nat(), fc.nat())
    .map(([boxes, jumpIn, callIn]) => {
      const steps = boxes.map(({ prefix }, index) => `${prefix}${index}`);
      const targets = [...steps, RETURN, RETURN, 'far'];
      const drafts = boxes.map(({ kind, words, mark, exits, jumps, isYes }, index) => {
        const [first, second] = exits.map((exit) => (exit === null ? RETURN : targets[exit % targets.length]));
        const [step, caption, notes] = [steps[index], words.join(' '), { about: '', mark }];
        if (kind === 'ask') {
          const branches = jumps === 'twice' ? { yes: first, no: second } : { [isYes ? 'yes' : 'no']: first };
          return ask(step, caption, nothing, { ...notes, ...branches });
        }
        const onward = { ...notes, ...(jumps === 'twice' && { next: first }) };
        return kind === 'act' ? act(step, caption, nothing, onward) : call(step, caption, 'far', onward);
      });
      const other = figure('2', 'Other', [
        call('far', 'Call', steps[callIn % steps.length], { about: '', next: steps[jumpIn % steps.length] }),
      ]);
      return [figure('1', 'Any figure at all', drafts), other];
    });
}
