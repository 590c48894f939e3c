import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { scratchFolder } from '../support/cli.ts';

const scratch = scratchFolder();
const page = readFileSync('docs/reference/hardware.md', 'utf8');

const chartsIn = (folder: string) =>
  new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

beforeAll(() => {
  mkdirSync(scratch('reference'));
  scratch('reference/hardware.md', page.replace(/^(\| (?:Addresses|Port) \|.*\n)(\|.*\n)*/gm, '$1'));
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/docs.ts', scratch('.')]);
});

test('the maps in the docs are those of the board (after a change, run `npm run docs`)', () => {
  expect(page).toContain('`RHYTHM_KON`');
  expect(page).toBe(readFileSync(scratch('reference/hardware.md'), 'utf8'));
});

test('docs/charts holds the current drawings and no others (`npm run docs` renews them)', () => {
  expect(chartsIn('docs/charts')).toEqual(chartsIn(scratch('charts')));
});
