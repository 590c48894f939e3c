import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CATALOGUE } from '../../../firmware/catalogue.ts';
import { INSTRUMENTS } from '../../../firmware/instruments.ts';
import { loadSources } from '../../../roms/rom-files.ts';
import { scratchFolder } from '../../support/cli.ts';
import { findTool } from '../../support/outside.ts';
import { ROMS, readRomFile } from '../../support/player.ts';

const NAMES = INSTRUMENTS.map(({ wiring }) => wiring.name);
const pasmo = findTool('pasmo');
const scratch = scratchFolder();

test('the build gives the images of roms/manifest.json (after a change, run `npm run manifest`)', async () => {
  const built = {};
  for (const file of readdirSync('dist/site/roms').filter((name) => name.endsWith('.bin'))) {
    const bytes = await readRomFile(file);
    built[file] = { size: bytes.length, sha256: createHash('sha256').update(bytes).digest('hex') };
  }

  expect(built).toEqual(JSON.parse(readFileSync('roms/manifest.json', 'utf8')));
});

test.skipIf(!pasmo).each(NAMES)('pasmo assembles the %s firmware to the same bytes', (name) => {
  const output = scratch(`${name}.bin`);
  execFileSync(pasmo, ['--alocal', 'main.asm', output], { cwd: `firmware/${name}` });

  expect(readFileSync(output).equals(ROMS[name].program)).toBe(true);
});

test('the catalogue names each instrument as its wiring does', () => {
  expect(CATALOGUE.map(({ name }) => name)).toEqual(NAMES);
});

test.each(INSTRUMENTS)(
  '$wiring.name is called drumless if, and only if, neither its firmware nor a card keys a drum',
  async ({ wiring, isDrumless }) => {
    const { files } = await loadSources(wiring.name, readRomFile);
    const keysDrums = Object.entries(files).some(
      ([path, text]) => path.endsWith('.asm') && /\bRHYTHM_KON\b/.test(text),
    );

    expect(keysDrums || wiring.expansion !== undefined).toBe(!isDrumless);
  },
);

test('every firmware source is part of some ROM', async () => {
  const sources = await Promise.all(NAMES.map((name) => loadSources(name, readRomFile)));
  const included = new Set(sources.flatMap(({ files }) => Object.keys(files)));
  const onDisk = readdirSync('firmware', { recursive: true }).filter((path) => /\.(asm|inc)$/.test(path));

  expect(included).toEqual(new Set(onDisk.map((path) => path.replaceAll('\\', '/'))));
});
