import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { writeLink } from '../../emulator/formats/storage/link.ts';
import { COMMAND } from '../support/built.ts';
import { scratchFolder, tokkyo } from '../support/cli.ts';
import { BUILT } from '../support/player.ts';

const scratch = scratchFolder();
const FIG_13 = 'rhythm/fig13-tempo-interrupt.asm';
const link = (edits: object, breakpoints = []) =>
  writeLink(BUILT.rhythm.wiring, { blocks: {}, knobs: {}, settings: {}, edits, breakpoints });

test.each(
  ['compare', 'run', 'debug'].flatMap((command) => [
    [command, { [FIG_13]: '; TODO' }, 'do not assemble'],
    [command, { 'rhythm/main.asm': ' ld a,' }, 'main.asm:1'],
    [command, { 'rhythm/gone.asm': ' nop' }, '"rhythm/gone.asm", which the firmware does not include'],
  ]),
)('%s refuses a link with the edits %j', (command, edits, cause) => {
  const { status, stdout, stderr } = tokkyo(command, 'rhythm', '--link', link(edits));

  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^--link: /);
  expect(stderr.trimEnd().split('\n')).toEqual([expect.stringContaining(cause)]);
});

test("--rom outranks a link's edits, with a warning", () => {
  const rom = scratch('halt.bin', Uint8Array.of(0x76));
  const { status, stderr } = tokkyo(
    'run',
    'rhythm',
    '--seconds',
    '0.1',
    '--rom',
    rom,
    '--link',
    link({ [FIG_13]: '' }),
  );

  expect([status, stderr]).toEqual([0, expect.stringMatching(/^--link: warning: .*halt\.bin .*fig13/)]);
});

test("the debugger warns on standard error of a link's breakpoint, and of break and until", () => {
  const args = [COMMAND, 'debug', 'rhythm', '--link', link({}, [{ on: 'code', place: '220', isEnabled: true }])];
  const input = 'break TCTR\nbreak step_238\nuntil step_72+1\n';

  expect(spawnSync(process.execPath, args, { input, encoding: 'utf8' }).stderr.match(/^.*: warning/gm)).toEqual([
    'the link: breakpoint 1: warning',
    'standard input:1: warning',
    'standard input:3: warning',
  ]);
});
