import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { jsonLines } from '../../support/cli.ts';
import { CONGA, expectValidWav, WAIT, workFolders } from '../io/support.ts';

const folder = workFolders();
const OLD = { 'conga.play': CONGA, 'keep.csv': 'old grid', 'keep.mid': 'old song' };
const LONG_RUN = 'run rhythm conga.play --seconds 40000 --memory my.memory --data-out keep.csv --midi-out keep.mid';

function expectMemoryAndOldFiles(here, stderr: string) {
  const drums = jsonLines(here.shell('tokkyo run rhythm --memory my.memory --seconds 2 --events drum').stdout);
  expect(new Set(drums.map(({ instrument }) => instrument))).toEqual(new Set([32]));
  for (const name of ['keep.csv', 'keep.mid']) {
    expect(here.text(name)).toBe(OLD[name]);
    expect(stderr).toContain(`${name}: not written; the old file is unchanged`);
  }
  expect(here.list().filter((name) => name.endsWith('.tmp'))).toEqual([]);
}

describe.skipIf(process.platform !== 'linux')('a run that is cut short', () => {
  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('by %s saves what it can, and dies of the signal', async (sent) => {
    const here = folder(OLD);
    const { stop } = here.start(`${LONG_RUN} --wav new.wav`);
    await expect.poll(here.temporaryBytes, WAIT).toBeGreaterThan(100_000);
    const { signal, stderr } = await stop(sent);

    expect(signal).toBe(sent);
    expect(stderr).toContain('new.wav: cut short');
    expectValidWav(here.bytes('new.wav'));
    expectMemoryAndOldFiles(here, stderr);
  });

  test('leaves an old sound and an old state alone, and can go on from the cut state', async () => {
    const here = folder({ 'song.wav': 'old sound', 'song.cut.wav': 'older sound', 'my.state': 'old state' });
    const { stop } = here.start('run rhythm --seconds 40000 --wav song.wav --save-state my.state');
    await expect.poll(here.temporaryBytes, WAIT).toBeGreaterThan(10_000);
    const { stderr } = await stop('SIGINT');

    expect(['song.wav', 'song.cut.wav', 'my.state'].map(here.text)).toEqual(['old sound', 'older sound', 'old state']);
    expect(stderr).toMatch(/my\.cut\.state\n.*song\.cut-2\.wav\n/);
    expectValidWav(here.bytes('song.cut-2.wav'));
    expect(here.shell('tokkyo run rhythm --load-state my.cut.state').status).toBe(0);
  });

  test.each(['-', 'fifo'])('ends on a signal though the reader of %s has stalled', async (trace) => {
    const here = folder();
    here.shell('mkfifo fifo');
    const { child, stop } = here.start(`run rhythm --events bus --trace ${trace} --memory my.memory`);
    const reader = trace === '-' ? child.stdout : createReadStream(here.path('fifo'));
    await once(reader, 'readable');

    expect((await stop('SIGTERM')).signal).toBe('SIGTERM');
    expect(here.list()).toContain('my.memory');
    reader.destroy();
  });

  test('by a closed pipe is a failure, since other files suffer', () => {
    const here = folder(OLD);
    const { status, stderr } = here.shell(`tokkyo ${LONG_RUN} --wav new.wav --trace - | head -200`);

    expect([status, stderr]).toEqual([2, expect.stringContaining('standard output: its reader has closed it')]);
    expectValidWav(here.bytes('new.wav'));
    expectMemoryAndOldFiles(here, stderr);
  });

  test('by a limit on the size of files', () => {
    const here = folder(OLD);
    const { status, stderr } = here.shell(`ulimit -f 100; tokkyo ${LONG_RUN} --wav new.wav --trace new.jsonl`);

    expect([status, stderr]).toEqual([2, expect.stringContaining('new.wav: cannot write it: file too large')]);
    expectValidWav(here.bytes('new.wav'));
    expect(jsonLines(here.text('new.jsonl'))).not.toEqual([]);
    expectMemoryAndOldFiles(here, stderr);
  });

  test('by a full disk makes room for the memory', () => {
    const fullDisk = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
      const real = fs.writeFileSync;
      fs.writeFileSync = (file, bytes) => {
        const room = fs.readdirSync('.').reduce((left, name) => left - fs.statSync(name).size, 200000);
        real(file, bytes.subarray(0, room));
        if (room < bytes.length) throw Object.assign(new Error(), { code: 'ENOSPC', errno: -28 });
      };
      syncBuiltinESMExports();`;
    const here = folder({ ...OLD, 'full-disk.mjs': fullDisk });
    const { status, stderr } = here.shell(`tokkyo ${LONG_RUN} --wav new.wav`, {
      NODE_OPTIONS: '--import ./full-disk.mjs',
    });

    expect([status, stderr]).toEqual([2, expect.stringContaining('new.wav: cannot write it: no space left')]);
    expectValidWav(here.bytes('new.wav'));
    expectMemoryAndOldFiles(here, stderr);
  });

  test('mends the header of a sound that the shell has sent to a file', () => {
    const here = folder();
    here.shell('tokkyo run rhythm --wav - --trace /dev/full > sent.wav');

    expectValidWav(here.bytes('sent.wav'));
  });

  test('still fails for an expect that has failed', () => {
    const here = folder({ 'check.play': '0ms expect START 01' });

    expect(here.shell('tokkyo run rhythm check.play --events bus | head -1').status).toBe(1);
  });
});

describe.skipIf(process.platform !== 'linux')('other failures', () => {
  test('a file that fails at the end does not keep the others from being written', () => {
    const here = folder(OLD);
    const { status } = here.shell('tokkyo run rhythm conga.play --midi-out /dev/full --data-out keep.csv');

    expect([status, here.text('keep.csv')]).toEqual([2, expect.stringMatching(/conga/i)]);
  });

  test.each(['SIGINT', 'SIGTERM'])('a debugger script saves the memory on %s, waiting or running', async (sent) => {
    for (const next of ['', 'continue 600s\n']) {
      const here = folder(OLD);
      const { child, stop } = here.start('debug rhythm conga.play --memory my.memory --save-state my.state');
      child.stdin.write(`continue 300ms\n${next}`);
      await once(child.stdout, 'data');

      expect((await stop(sent)).signal).toBe(sent);
      expect(here.list()).toEqual(expect.arrayContaining(['my.memory', 'my.state']));
    }
  });

  test('a debugger script saves the memory when its reader has gone', () => {
    const here = folder({ ...OLD, script: `continue 300ms\n${'regs\n'.repeat(5000)}` });
    const { status, stderr } = here.shell('tokkyo debug rhythm conga.play --memory my.memory < script | head -1');

    expect([status, stderr]).toEqual([2, expect.stringContaining('my.memory: holds the memory')]);
  });
});
