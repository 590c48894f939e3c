import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';

const MAY_IMPORT = {
  emulator: ['emulator'],
  firmware: ['firmware', 'emulator'],
  roms: ['roms', 'firmware', 'emulator'],
  'panel-ui': ['panel-ui', 'roms', 'firmware', 'emulator'],
  library: ['library', 'roms', 'firmware', 'emulator'],
  cli: ['cli', 'library', 'roms', 'firmware', 'emulator', 'package.json'],
};

function sourcesIn(folder: string) {
  return readdirSync(folder, { recursive: true })
    .filter((path) => /\.tsx?$/.test(path))
    .map((path) => ({ file: join(folder, path), text: readFileSync(join(folder, path), 'utf8') }));
}

function importsIn(folder: string) {
  return sourcesIn(folder).flatMap(({ file, text }) =>
    [...text.matchAll(/(?:from |import |import\()'([^']+)'/g)].map(([, target]) => ({ file, target })),
  );
}

test.each(Object.entries(MAY_IMPORT))('%s imports only from %j', (folder, allowed) => {
  const local = importsIn(folder).filter(({ target }) => target.startsWith('.'));
  const strays = local.filter(({ file, target }) => !allowed.includes(join(dirname(file), target).split(sep)[0]));

  expect(local.length).toBeGreaterThan(0);
  expect(strays).toEqual([]);
});

test.each(['panel-ui', 'library', 'cli'])('%s does not load every instrument at once', (folder) => {
  expect(
    importsIn(folder).filter(({ target }) => /firmware\/(instruments|(?!common)[^/]+\/.*)\.ts$/.test(target)),
  ).toEqual([]);
});

test.each(['emulator', 'firmware', 'panel-ui'])('%s uses no Node API', (folder) => {
  expect(importsIn(folder).filter(({ target }) => target.startsWith('node:'))).toEqual([]);
  expect(sourcesIn(folder).filter(({ text }) => /\b(process\.[a-z]|Buffer\.[a-z])/.test(text))).toEqual([]);
});

test.each(['emulator', 'firmware'])('%s uses no DOM, no wall clock and no chance', (folder) => {
  const forbidden = /\b(document|window|navigator)\.[a-z]|Date\.now|performance\.now|Math\.random/;
  expect(sourcesIn(folder).flatMap(({ file, text }) => (forbidden.test(text) ? [file] : []))).toEqual([]);
});
