import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COMMAND } from '../../support/built.ts';
import { scratchFolder, tokkyo } from '../../support/cli.ts';
import { findSongs } from '../../support/outside.ts';
import { ROMS } from '../../support/player.ts';

const scratch = scratchFolder();
const songs = findSongs();
const { program, symbols } = ROMS.rhythm;

/** Step 120 reads START, and then inverts it with XOR 1. This ROM has XOR 3. */
const badStart = scratch('bad-start.bin', program.with(symbols.step_120 + 4, 3));

test('a mismatch names figure, step, time, source line, both values and the boxes before', () => {
  const { status, stdout } = tokkyo('compare', 'rhythm', scratch('start.play', '1s tap SPS'), '--rom', badStart);
  const [, file, line] = /source +(\S+):(\d+)/.exec(stdout);

  expect(status).toBe(1);
  expect(stdout).toMatch(/^Mismatch in Fig\. 9, step 120, at 1\.00\d+ s/);
  expect(stdout).toContain('START: the chart has 1, the firmware 3');
  expect(stdout).toContain('78 → sps → 120\n');
  expect(readFileSync(file, 'utf8').split('\n')[line - 2]).toBe('step_120:');
});

test.each([
  ['HALT', 0x76],
  ['RST 38h', 0xff],
  ['prefixes', 0xdd],
])('a ROM full of %s is a mismatch, however short the run', (_, opcode) => {
  const rom = scratch('dead.bin', new Uint8Array(0x8000).fill(opcode));
  const { status, stdout } = tokkyo('compare', 'rhythm', '--rom', rom, '--seconds', '0.01', '--json');

  expect(status).toBe(1);
  expect(JSON.parse(stdout).mismatches).toMatchObject([{ figure: '6', step: '70' }]);
});

test('coverage lists what a file did not reach, and that is no failure', () => {
  const { status, stdout } = tokkyo('compare', 'rhythm', scratch('stop.play', '100ms tap SPS\n200ms end'));

  expect(status).toBe(0);
  expect(stdout).toMatch(/Fig\. 9, not reached: 122a\n/);
  expect(stdout).toMatch(/Fig\. 9, not taken: 122 no → 122a\n/);
});

test('a failed expect fails the comparison too', () => {
  const { status, stdout } = tokkyo('compare', 'rhythm', scratch('wrong.play', '200ms expect START 01'));
  expect([status, stdout]).toEqual([1, expect.stringContaining('wrong.play:1: START holds 00, not 01')]);
});

test('an expect that --seconds cuts off is not passed in silence', () => {
  const file = scratch('late.play', '2s expect START 01');
  expect(tokkyo('compare', 'rhythm', file, '--seconds', '0.2').stderr).toBe('The run stopped before 1 expect.\n');
});

test('a random failure is shrunk to a short scenario that shows it again', () => {
  const quiet = scratch('quiet.play', '100ms end');
  const args = [COMMAND, 'compare', 'rhythm', quiet, '--rom', badStart, '--random', '50', '--seed', '3', '--json'];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: scratch(''), encoding: 'utf8' });
  const saved = scratch(JSON.parse(stdout).random.file);
  const verbs = readFileSync(saved, 'utf8')
    .match(/^[+\d].*/gm)
    .map((line) => line.replace(/^\S+ +/, ''));

  expect(status).toBe(1);
  expect(verbs).toEqual([expect.stringMatching(/^option /), 'press SPS', 'end']);
  expect(tokkyo('compare', 'rhythm', saved, '--rom', badStart).status).toBe(1);
  expect(tokkyo('compare', 'rhythm', saved).status).toBe(0);
});

test.skipIf(!songs)('a real song compares clean', () => {
  const song = songs.find((path) => path.endsWith('keep_on_rolling.mid'));
  const { status, stdout } = tokkyo('compare', 'rhythm', song, '--seconds', '40', '--json');
  const { mismatches, steps } = JSON.parse(stdout);

  expect([status, mismatches]).toEqual([0, []]);
  expect(steps.missing.filter(({ figure }) => figure.startsWith('M'))).toEqual([]);
});

test.each([
  [['--random', 'many'], '--random: "many" is not a whole number'],
  [['--seed', '1'], 'add --random'],
])('%j is refused', (args, message) => {
  expect(tokkyo('compare', 'rhythm', ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
