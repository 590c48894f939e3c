import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { REGISTER_NAMES } from '../../emulator/z80/register-file.ts';
import * as library from '../../library/index.ts';
import { scratchFolder } from '../support/cli.ts';

// The package as a user has it: packed, and installed with no network in a folder outside the checkout.

const scratch = scratchFolder();
const project = scratch('project');
const installed = join(project, 'node_modules', 'tokkyo');

/** Without what `npm test` adds, which points at the checkout. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_)/i.test(name))),
  PATH: [join(project, 'node_modules', '.bin'), dirname(process.execPath), process.env.PATH].join(delimiter),
  npm_config_cache: scratch('cache'),
  npm_config_offline: 'true',
  npm_config_update_notifier: 'false',
};

function succeed(command: string, cwd = project) {
  const { status, stdout, stderr } = spawnSync(command, { shell: true, cwd, env, encoding: 'utf8' });
  expect(status, `${command}\n${stdout.slice(-500)}${stderr}`).toBe(0);
  return stdout;
}

let tarball: { filename: string; size: number; files: { path: string }[] };

beforeAll(() => {
  // From a copy with no scripts, since npm 10 would build again, under the other tests, whatever it is told.
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const path of [...manifest.files, 'README.md', 'LICENSE', '.gitignore']) {
    cpSync(path, scratch(`source/${path}`), { recursive: true });
  }
  scratch('source/package.json', JSON.stringify({ ...manifest, scripts: {} }));
  [tarball] = JSON.parse(succeed('npm pack --json', scratch('source')));

  mkdirSync(project);
  scratch('project/package.json', '{ "type": "module" }');
  succeed(`npm install --no-audit ../source/${tarball.filename}`);
});

const peakOf = (wav: Buffer) =>
  new Int16Array(Uint8Array.from(wav.subarray(44)).buffer).reduce((most, sample) => Math.max(most, sample), 0);

test('it is small, needs no other package, and names no folder of the machine that built it', () => {
  // Half of it is the manual's pictures, which the archive holds.
  expect(tarball.size).toBeLessThan(4_000_000);
  expect(readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['tokkyo']);
  const withPath = tarball.files.filter(({ path }) => readFileSync(join(installed, path)).includes(`${resolve()}/`));
  expect(withPath).toEqual([]);
});

test.each([
  ['dist', ['commander', 'papaparse', 'sirv']],
  ['dist/site', ['preact', '@codemirror/view', '@fontsource/barlow-semi-condensed']],
])('%s has the licences of what it holds', (folder, names) => {
  const notices = readFileSync(join(installed, folder, 'THIRD-PARTY-NOTICES.txt'), 'utf8').split(/^-{80}\n/m);
  for (const name of names) expect(notices.find((notice) => notice.startsWith(`${name} `))).toMatch(/Copyright/);
});

test('npx tokkyo run makes three seconds of sound', () => {
  succeed('npx tokkyo run rhythm --seconds 3 --wav three.wav');
  const wav = readFileSync(join(project, 'three.wav'));

  expect(wav.length).toBe(44 + 3 * 46_875 * 2);
  expect(peakOf(wav)).toBeGreaterThan(1000);
});

describe('--help', () => {
  /** What the examples name as their inputs. */
  const INPUTS = {
    'song.play': '100ms tap SPS\n400ms end\n',
    'song.mid': Buffer.from('MThd\0\0\0\x06\0\0\0\x01\0\x60MTrk\0\0\0\x08\0\x99\x26\x7F\x10\xFF\x2F\0', 'latin1'),
    'main.asm': '  ld a,1\n  halt\n',
    'hello.com': Uint8Array.of(0xc3, 0, 0),
    'zexdoc.com': Uint8Array.of(0xc3, 0, 0),
    'cases.jsonl': JSON.stringify({
      name: 'NOP',
      initial: { ...Object.fromEntries(REGISTER_NAMES.map((name) => [name, 0])), ram: [] },
    }),
  };

  const sectionOf = (help: string, title: string) =>
    new RegExp(`^${title}:\n((  .*\n?)+)`, 'm').exec(help)?.[1].trimEnd().split('\n') ?? [];

  function* helpsFrom(command: string) {
    const help = succeed(`${command} --help`);
    yield { command, help };
    for (const line of sectionOf(help, 'Commands')) {
      const name = /^ {2}(\S+)/.exec(line)?.[1];
      if (name !== undefined && name !== 'help') yield* helpsFrom(`${command} ${name}`);
    }
  }

  async function expectToServeThePanel(example: string) {
    const server = spawn(process.execPath, [join(installed, 'dist/tokkyo.js'), ...example.split(' ').slice(1)], {
      env,
    });
    onTestFinished(() => void server.kill());
    const [line] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    const url = String(line).trim();

    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    for (const file of ['', 'main.js', 'worker.js', 'roms/rhythm.bin']) {
      const served = await (await fetch(url + file)).arrayBuffer();
      expect(served.byteLength, file).toBe(statSync(join(installed, 'dist/site', file || 'index.html')).size);
    }
  }

  test.skipIf(process.platform === 'win32')(
    'of every command has an example of it, which works',
    async () => {
      const helps = [...helpsFrom('tokkyo')];
      expect(helps.map(({ command }) => command)).toEqual(expect.arrayContaining(['tokkyo run', 'tokkyo z80 cpm']));

      for (const { command, help } of helps) {
        const examples = sectionOf(help, 'Examples?').map((line) => line.trim());
        expect(examples.join('\n'), `the examples of ${command}`).toContain(command);
        const folder = join(project, command);
        mkdirSync(folder);
        for (const [name, contents] of Object.entries(INPUTS)) writeFileSync(join(folder, name), contents);
        for (const example of examples) {
          if (example.startsWith('tokkyo serve')) await expectToServeThePanel(example);
          else succeed(example, folder);
        }
      }
    },
    300_000,
  );
});

describe('the library', () => {
  test('runs the example, whose ninth sound takes the channel with least time left (Fig. 11)', () => {
    cpSync(join(installed, 'examples/steal-a-channel.js'), join(project, 'example.js'));
    const [counters, stolen, verdict] = succeed('node example.js').split('\n');
    const left = counters.match(/\d+/g).map(Number);

    expect(left.filter((count) => count > 0)).toHaveLength(8);
    expect(stolen).toBe(`The ninth sound takes channel ${left.indexOf(Math.min(...left)) + 1}`);
    expect(verdict).toBe('The firmware follows the flowcharts.');
    expect(peakOf(readFileSync(join(project, 'steal.wav')))).toBeGreaterThan(1000);
  });

  test('has types for all its names, which strict TypeScript compiles with no other types installed', () => {
    const names = Object.keys(library);
    scratch(
      'project/user.ts',
      `import * as tokkyo from 'tokkyo';
      export const names: Record<keyof typeof tokkyo, 0> = { ${names.map((name) => `${name}: 0`)} };
      export const instruments: Record<tokkyo.InstrumentName, 0> = { ${library.INSTRUMENTS.map((name) => `'${name}': 0`)} };
      const rhythm: tokkyo.Instrument = await tokkyo.powerOn('rhythm', { options: { reading: 'printed' } });
      rhythm.on('drum', (event) => event.volume.toFixed());
      // @ts-expect-error: an LED has no volume.
      rhythm.on('led', (event) => event.volume);`,
    );
    const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', lib: ['es2020'], types: [] };
    scratch('project/tsconfig.json', JSON.stringify({ compilerOptions, files: ['user.ts'] }));

    expect(succeed(`node "${resolve('node_modules/typescript/bin/tsc')}"`)).toBe('');
  });
});
