// The import rules that Biome cannot state. The others are in biome.json.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { CATALOGUE } from '../../firmware/catalogue.ts';

const SOURCE = ['emulator', 'roms', 'firmware', 'panel-ui', 'library', 'cli', 'scripts', 'test/tools'];

/** Each relative import, of a value or a type, with both ends as the folders on their paths. */
const IMPORTS = SOURCE.flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.tsx?$/.test(path))
    .map((path) => `${folder}/${path.replaceAll('\\', '/')}`)
    .flatMap((file) =>
      [...readFileSync(file, 'utf8').matchAll(/(?:from |import |import\()'(\.[^']+)'/g)].map(([, target]) => ({
        line: `${file} imports ${target}`,
        from: posix.dirname(file).split('/'),
        to: posix.join(file, '..', target, '..').split('/'),
      })),
    ),
);

test('no folder leads back to itself through its siblings', () => {
  const crossings = IMPORTS.flatMap(({ line, from, to }) => {
    const depth = from.findIndex((name, index) => name !== to[index]) + 1;
    const isBetweenSiblings = depth > 0 && depth <= to.length;
    return isBetweenSiblings ? { line, from: from.slice(0, depth).join('/'), to: to.slice(0, depth).join('/') } : [];
  });
  const reachedFrom = (start: string) => {
    // A Set's loop also visits what is added on the way.
    const reached = new Set([start]);
    for (const folder of reached) for (const { from, to } of crossings) if (from === folder) reached.add(to);
    return reached;
  };
  const reach = new Map([...new Set(crossings.map(({ to }) => to))].map((folder) => [folder, reachedFrom(folder)]));
  const inCycles = crossings.filter(({ from, to }) => reach.get(to).has(from));

  expect(reach.get('emulator/board')).toContain('emulator/base');
  // One import stands for each pair of folders.
  expect(Object.fromEntries(inCycles.map(({ from, to, line }) => [`${from} -> ${to}`, line]))).toEqual({});
});

test("no instrument's firmware or panel imports another's", () => {
  const instrumentOf = (folders: string[]) =>
    /^(firmware|panel-ui)$/.test(folders[0]) ? CATALOGUE.find(({ name }) => folders.includes(name))?.name : undefined;
  const within = IMPORTS.filter(({ from, to }) => instrumentOf(from) && instrumentOf(to));

  expect(within.length).toBeGreaterThan(0);
  expect(within.filter(({ from, to }) => instrumentOf(from) !== instrumentOf(to)).map(({ line }) => line)).toEqual([]);
});
