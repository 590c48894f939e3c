import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { Machine } from '../../../emulator/board/machine.ts';
import { INSTRUMENTS } from '../../../firmware/instruments.ts';
import { jsonLines, scratchFolder, tokkyo } from '../../support/cli.ts';

const scratch = scratchFolder();
const sha256 = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');

describe('the archive', () => {
  tokkyo('archive', '-o', scratch('a.zip'), '--seconds', '0.3');
  const files = Object.fromEntries(
    Object.entries(unzipSync(readFileSync(scratch('a.zip')))).map(([path, bytes]) => [
      path.replace(/^[^/]+\//, ''),
      bytes,
    ]),
  );
  const text = (path: string) => Buffer.from(files[path]).toString();

  test('has a right checksum for every file, and the ROMs of the manifest', () => {
    const others = Object.keys(files).filter((path) => path !== 'SHA256SUMS');
    const roms = readFileSync('roms/manifest.json', 'utf8').match(/[\da-f]{64}/g);

    expect(text('SHA256SUMS')).toBe(others.map((path) => `${sha256(files[path])}  ${path}\n`).join(''));
    expect(roms.filter((sum) => !text('SHA256SUMS').includes(`${sum}  roms/`))).toEqual([]);
  });

  test('has every page and picture to which its manual links', () => {
    const links = Object.keys(files)
      .filter((path) => path.endsWith('.md'))
      .flatMap((path) =>
        [...text(path).matchAll(/\]\(([^)#]+\.(?:md|svg|png))/g)].map(([, to]) =>
          new URL(to, `file:///${path}`).pathname.slice(1),
        ),
      );

    expect(links).toContain('docs/guide/archive.md');
    expect(links.filter((path) => !(path in files))).toEqual([]);
  });

  test.each(INSTRUMENTS)(
    'has all that a bare board needs to match the reference run of $wiring.name',
    ({ wiring: { name, expansion } }) => {
      const data = JSON.parse(text(`wiring/${name}.json`));
      // The archive has a card's data, and its manual describes the circuit.
      const wiring = { name, ...data, expansion: expansion?.withData(data) };
      const roms = { program: files[`roms/${name}.bin`], waves: files['roms/waves.bin'], symbols: {}, steps: [] };
      const [{ settings }, ...inputs] = jsonLines(text(`reference/${name}/every-arrow.inputs.jsonl`));
      const last = jsonLines(text(`reference/${name}/every-arrow.checks.jsonl`)).at(-1);
      const machine = new Machine(wiring, roms, settings);
      machine.schedule(inputs);
      machine.runUntil(last.until);

      expect([machine.now, sha256(machine.board.memory.subarray(0x8000))]).toEqual([last.t, last.ram]);
      expect(text(`listings/${name}.lst`)).toContain('step_');
    },
  );
});

test('the site goes into a new folder, and never among other files', () => {
  expect(tokkyo('site', '-o', scratch('site')).status).toBe(0);
  expect(readdirSync(scratch('site'))).toEqual(expect.arrayContaining(['index.html', 'worker.js', 'roms']));
  expect(tokkyo('site', '-o', scratch('site'))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not empty'),
  });
});
