import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchFolder, tokkyo } from '../../support/cli.ts';

const scratch = scratchFolder();

test.each([
  [['11'], '11'],
  [['fig11'], '11'],
  [['Fig. 11'], '11'],
  [['Fig.', '11'], '11'],
  [['fig06'], '06'],
  [['m2'], 'M2'],
])('chart rhythm %j prints the drawing that the docs have as Fig. %s', (typed, id) => {
  const stdout = readFileSync(`docs/charts/rhythm-fig${id}.svg`, 'utf8');
  expect(tokkyo('chart', 'rhythm', ...typed)).toEqual({ status: 0, stdout, stderr: '' });
});

test('--set chooses the reading, and -o the file', () => {
  const file = scratch('printed.svg');
  expect(tokkyo('chart', 'rhythm', '17', '--set', 'reading=printed', '-o', file)).toMatchObject({
    status: 0,
    stdout: '',
  });
  expect(readFileSync(file, 'utf8')).toContain('data-arrow="270 no RET"');
});

test.each([
  [['14'], /no flowchart "14"; choose 6, 7, .*M1 or M2/],
  [['11', '--set', 'reading=guessed'], /--set.*guessed/],
  [['11', '-o', scratch('missing/11.svg')], /11\.svg: cannot write/],
])('chart rhythm %j is refused in one line', (typed, message) => {
  const { status, stdout, stderr } = tokkyo('chart', 'rhythm', ...typed);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr.trimEnd().split('\n')).toEqual([expect.stringMatching(message)]);
});
