import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { fixture, fixtureJson } from './support.ts';

// The program imports 'tokkyo', which within this package is dist/library.js.
test('a program written for the release’s library sees what it saw then', () => {
  const { status, stdout, stderr } = spawnSync(process.execPath, [fixture('library-program.js')], { encoding: 'utf8' });

  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout)).toEqual(fixtureJson('library-program.json'));
});
