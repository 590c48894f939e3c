import { describe, expect, test } from 'vitest';
import { CONGA, workFolders } from '../io/support.ts';

const folder = workFolders();
const FILES = {
  'beat.csv': 'Sound,1,2,3,4\nSnare,,x,,x',
  'other.csv': 'Sound,1,2,3,4\nCowbell,x,,,',
  'conga.play': CONGA,
  'poke.play': '200ms poke PTNNUM_M 03',
  // RST 38h, there and at 0, pushes return addresses over all of RAM.
  'crash.bin': new Uint8Array(0x39).fill(0xff),
};

describe.skipIf(process.platform === 'win32')('--memory', () => {
  const made = folder(FILES);
  made.shell('tokkyo run rhythm beat.csv --seconds 0.3 --memory my.memory');
  made.shell('tokkyo run rhythm conga.play --seconds 0.3 --save-state old.state');
  const MEMORY = made.bytes('my.memory');
  const withMemory = (files = {}) =>
    folder({ ...FILES, 'my.memory': MEMORY, 'old.state': made.bytes('old.state'), ...files });
  const memories = (here) => here.list().filter((name) => name.includes('.memory'));

  test.each([
    'tokkyo run rhythm --rom crash.bin',
    'tokkyo run rhythm --load-state old.state',
    'tokkyo run rhythm other.csv',
    'tokkyo run rhythm poke.play',
    "printf 'continue 150ms\\nset PTNNUM_M = 3\\n' | tokkyo debug rhythm",
  ])('%s keeps the old file, once', (line) => {
    const here = withMemory();
    const run = () => here.shell(`${line} --seconds 0.4 --memory my.memory`);

    expect(run()).toMatchObject({ status: 0, stderr: expect.stringContaining('kept in my.old.memory\n') });
    expect(here.bytes('my.memory')).not.toEqual(MEMORY);
    expect(run().status).toBe(0);
    expect([memories(here), here.bytes('my.old.memory')]).toEqual([['my.memory', 'my.old.memory'], MEMORY]);
  });

  test('an earlier copy is never overwritten, and one that is the same is used again', () => {
    const here = withMemory({ 'my.old.memory': 'earlier' });
    const load = (file: string) => here.shell(`tokkyo run rhythm ${file} --seconds 0.3 --memory my.memory`).stderr;
    const copies = ['other.csv', 'beat.csv', 'other.csv'].map((file) => /kept in (.*)/.exec(load(file))[1]);

    expect(copies).toEqual(['my.old-2.memory', 'my.old-3.memory', 'my.old-2.memory']);
    expect(here.text('my.old.memory')).toBe('earlier');
  });

  test('pressing PROGRAM is playing, and leaves no copy', () => {
    const here = withMemory();
    here.shell('tokkyo run rhythm conga.play --seconds 0.3 --memory my.memory');

    expect(here.bytes('my.memory')).not.toEqual(MEMORY);
    expect(memories(here)).toEqual(['my.memory']);
  });

  test('a recording that is cut short keeps the old file', () => {
    const here = withMemory();
    here.shell('tokkyo run rhythm conga.play --seconds 40000 --memory my.memory --trace - | head -200');

    expect(here.bytes('my.old.memory')).toEqual(MEMORY);
  });

  test('with no room for the copy, the file stays as it is', () => {
    const here = withMemory();
    const { status, stderr } = here.shell('ulimit -f 0; tokkyo run rhythm other.csv --seconds 0.3 --memory my.memory');

    expect([status, stderr]).toEqual([2, expect.stringContaining('my.memory: not written; the old file is unchanged')]);
    expect([memories(here), here.bytes('my.memory')]).toEqual([['my.memory'], MEMORY]);
  });
});
