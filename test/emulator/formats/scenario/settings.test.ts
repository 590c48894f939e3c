import { expect, test } from 'vitest';
import { parseSetting } from '../../../../emulator/formats/scenario/settings.ts';
import { refusal, wiring } from '../support.ts';

const parse = (text: string) => parseSetting(text, wiring, '--set', null);

test.each(['truncate=count-up', 'TRUNCATE=Count-Up', ' truncate = count-up ', 'ｔｒｕｎｃａｔｅ＝count-up'])(
  '%j gives the names as the wiring has them',
  (text) => expect(parse(text)).toEqual({ truncate: 'count-up' }),
);

test.each([
  ['reading=print', 'option reading cannot be "print"; choose mended or printed'],
  ['reading', 'option reading needs a value, as in reading=VALUE; choose mended or printed'],
  ['raeding=printed', 'rhythm has no option "raeding"; did you mean reading?'],
  ['printed', 'rhythm has no option "printed"; did you mean reading=printed?'],
  ['__proto__=1', 'rhythm has no option "__proto__"; write NAME=VALUE with reading, truncate or priority'],
  ['reading=a\nb', 'option reading cannot be "a\uFFFDb"; choose mended or printed'],
])('%j is refused with what would do', (text, reason) => {
  expect(refusal(() => parse(text))).toBe(`--set: ${reason}`);
});
