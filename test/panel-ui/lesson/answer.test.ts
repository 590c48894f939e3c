import { expect, test } from 'vitest';
import { readAnswer } from '../../../panel-ui/lesson/answer.ts';

test.each([
  [7, ['7', ' 7 ', '07', '７', '7.', '7.0', '+7']],
  [-7, ['-7']],
  [46_875, ['46875', '46,875', '46 875', '46\u202f875', "46'875"]],
  [
    undefined,
    ['', '0.7', '.7', '0,7', '0,007', '0 7', '1.9', '1,9', '1 9', '46.875', '4,6875', '468,75', '7e0', '0x7'],
  ],
])('an answer of %s may be typed as %j', (value, typed) => {
  expect(typed.map(readAnswer)).toEqual(typed.map(() => value));
});
