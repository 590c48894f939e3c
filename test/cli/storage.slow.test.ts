import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { writeContainer } from '../../emulator/formats/storage/container.ts';
import { MEMORY_FILE } from '../../emulator/formats/storage/kinds.ts';
import { MAKING } from '../emulator/runtime/support.ts';
import { COMMAND } from '../support/built.ts';
import { jsonLines, scratchFolder, tokkyo } from '../support/cli.ts';

const scratch = scratchFolder();
const WAV_HEADER_BYTES = 44;
const beat = scratch(...MAKING.rhythm);
const digest = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');
const drumsOf = (stdout: string) => new Set(jsonLines(stdout).map(({ instrument }) => instrument));

tokkyo('run', 'rhythm', beat, '--memory', scratch('beat.memory'), '--save-state', scratch('beat.state'));
const [MEMORY, STATE] = ['beat.memory', 'beat.state'].map((name) => readFileSync(scratch(name)));

test('a pattern that one run has made is played by the next, and by the debugger', () => {
  const { stdout, stderr } = tokkyo('run', 'rhythm', '--memory', scratch('beat.memory'), '--events', 'drum');
  const args = [COMMAND, 'debug', 'rhythm', '--memory', scratch('beat.memory'), '--json'];
  const debugged = spawnSync(process.execPath, args, { input: 'tick 600000\nprint PTNNUM_M\n', encoding: 'utf8' });

  expect(drumsOf(stdout)).toEqual(new Set([1, 2]));
  expect(stderr).toContain('rhythm M plays for four bars');
  expect(jsonLines(debugged.stdout).at(-1).value).toBe(2);
  expect(tokkyo('compare', 'rhythm', '--memory', scratch('beat.memory'), '--seconds', '1').status).toBe(0);
});

test('a run in two parts writes the trace and the samples of the whole', () => {
  const run = (name: string, ...options: string[]) => {
    const { stdout } = tokkyo('run', 'sequencer', '--trace', '-', '--wav', scratch(name), ...options);
    return { trace: stdout, samples: readFileSync(scratch(name)).subarray(WAV_HEADER_BYTES) };
  };
  const whole = run('whole.wav', '--seconds', '3');
  const first = run('first.wav', '--seconds', '1.2345678', '--save-state', scratch('cut.state'));
  const second = run('second.wav', '--seconds', '3', '--load-state', scratch('cut.state'));

  expect(jsonLines(second.trace).length).toBeGreaterThan(100);
  expect(first.trace + second.trace).toBe(whole.trace);
  expect(digest(Buffer.concat([first.samples, second.samples]))).toBe(digest(whole.samples));
});

describe('a file that cannot be trusted is refused with its cause, and left as it is', () => {
  const flipped = (bytes: Buffer, at: number) => Buffer.from(bytes).fill(bytes[at] ^ 1, at, at + 1);
  const newer = writeContainer({ ...MEMORY_FILE, version: 2 }, { instrument: 'rhythm' }, 'test');

  test.each([
    ['rhythm', '--memory', MEMORY.subarray(0, -1), 'cut short'],
    ['rhythm', '--memory', flipped(MEMORY, 40), 'checksum is wrong'],
    ['rhythm', '--memory', Buffer.alloc(0), 'empty'],
    ['rhythm', '--memory', STATE, 'this is a state file, not a memory file'],
    ['rhythm', '--memory', newer, 'a newer release'],
    ['organ', '--memory', MEMORY, 'belongs to "rhythm", not to organ'],
    ['rhythm', '--load-state', STATE.subarray(0, 1000), 'cut short'],
    ['rhythm', '--load-state', flipped(STATE, 5000), 'checksum is wrong'],
    ['organ', '--load-state', STATE, 'belongs to "rhythm", not to organ'],
  ])('%s %s: $3', (name, flag, bytes, cause) => {
    const file = scratch('bad', bytes);
    const { status, stderr } = tokkyo('run', name, flag, file, '--wav', scratch('never.wav'));

    expect([status, stderr.trim().split('\n')]).toEqual([2, [expect.stringContaining(cause)]]);
    expect(stderr.startsWith(`${file}: `)).toBe(true);
    expect([digest(readFileSync(file)), existsSync(scratch('never.wav'))]).toEqual([digest(bytes), false]);
  });
});

describe('killed while it saves, it leaves the old file or the new one', () => {
  const conga = scratch('conga.play', '100ms tap PMS\n+50ms tap PDS32\n+50ms end');
  const killer = (call: string, isHalfWritten: boolean) =>
    `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
    const real = fs.${call};
    fs.${call} = (...args) => {
      ${isHalfWritten ? 'real(args[0], args[1].subarray(0, 20))' : 'real(...args)'};
      process.kill(process.pid, 'SIGKILL');
    };
    syncBuiltinESMExports();`;

  test.each([
    ['writeFileSync', true, [1, 2]],
    ['fsyncSync', false, [1, 2]],
    ['renameSync', false, [32]],
  ])('in %s', (call, isHalfWritten, drums) => {
    const memory = scratch('killed.memory', MEMORY);
    const hook = `--import=data:text/javascript,${encodeURIComponent(killer(call, isHalfWritten))}`;
    const { signal } = spawnSync(process.execPath, [hook, COMMAND, 'run', 'rhythm', conga, '--memory', memory]);

    expect(signal).toBe('SIGKILL');
    expect(drumsOf(tokkyo('run', 'rhythm', '--memory', memory, '--seconds', '2', '--events', 'drum').stdout)).toEqual(
      new Set(drums),
    );
  });
});
