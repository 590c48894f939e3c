import { expect, test } from 'vitest';
import { arpeggioBattery } from '../../../firmware/arpeggio/battery.ts';
import { encodePattern, patternOf } from '../../../roms/arpeggio/pattern/bytes.ts';

test.each([
  [[1, 3, 2], [0, 1, -2], '3 notes for 3 keys, in 1 bar, in the order 1 3↑ 2↓↓'],
  [[4, 3, 2, 1, 4, 3, 2, 1, 4], [], '9 notes for 4 keys, in 1 bar, beginning 4 3 2 1 4 3 2 1'],
])('a saved pattern is described by the order of its keys, %j', (keys, octaves, expected) => {
  const rows = keys.map((key, at) => ({ timing: 120 * at, gate: 100, key, oct: octaves[at] ?? 0, vel: 100 }));
  expect(arpeggioBattery.describe({ USER_PATTERN: encodePattern(patternOf(rows)) }, {})).toBe(expected);
});
