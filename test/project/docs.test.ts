import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { HARDWARE_PAGE, withFreshTables } from '../../scripts/docs-maps.ts';

const PAGES = readdirSync('docs', { recursive: true })
  .filter((file) => file.endsWith('.md'))
  .map((file) => `docs/${file}`);

test('the maps in the docs are those of the board (after a change, run `npm run docs`)', () => {
  const page = readFileSync(HARDWARE_PAGE, 'utf8');

  expect(page).toContain('`RHYTHM_KON`');
  expect(page).toBe(withFreshTables(page));
});

test.each(['README.md', ...PAGES])('every link in %s leads to a file', (page) => {
  const targets = [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
});

test('the README lists every page', () => {
  const readme = readFileSync('README.md', 'utf8');
  expect(PAGES.filter((page) => !readme.includes(`(${page})`))).toEqual([]);
});
