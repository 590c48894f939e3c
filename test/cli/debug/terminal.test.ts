import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { COMMAND } from '../../support/built.ts';
import { findTool } from '../../support/outside.ts';

// util-linux's script gives the command a terminal; that of macOS takes other options.
const SCRIPT = process.platform === 'linux' ? findTool('script') : undefined;
const [CTRL_C, CTRL_D, UP] = ['\x03', '\x04', '\x1b[A'];

test.skipIf(!SCRIPT)('at a terminal it completes, repeats, remembers, runs on and can be stopped', async () => {
  const child = spawn(SCRIPT, ['-qec', 'exec "$NODE" "$TOKKYO" debug rhythm --seconds 0.3', '/dev/null'], {
    env: { ...process.env, NODE: process.execPath, TOKKYO: COMMAND, SHELL: '/bin/sh', TERM: 'xterm' },
  });
  onTestFinished(() => void child.kill());
  let screen = '';
  child.stdout.setEncoding('utf8').on('data', (text) => {
    screen += text;
  });
  /** Types, and waits until the screen has gained these words and, unless told otherwise, the next prompt. */
  async function type(keys: string, words: string, prompt = '(rhythm) ') {
    screen = '';
    child.stdin.write(keys);
    const afterWords = () => stripVTControlCharacters(screen).split(words).slice(1);
    await expect.poll(() => (afterWords().at(-1)?.includes(prompt) ? words : screen), { timeout: 60_000 }).toBe(words);
  }

  await type('', 'stopped at power-on');
  await type('tick\r', '(T 1)');
  await type('\r', '(T 2)');
  await type('gua', 'gua', '');
  await type('\t', 'rd', '');
  await type('\r', 'mismatch        on');
  await type(`${UP}${UP}\r`, '(T 3)');
  await type('continue\r', 'The scenario has ended');
  await type('continue\r', 'Ctrl-C stops', '');
  await type(CTRL_C, 'Stopped by Ctrl-C');
  await type('set [step_274] = 0AFh\r', 'step_274 = 175');
  await type('tap PDS1\r', 'Given');
  await type('continue\r', 'Mismatch in Fig. 17, step 274');
  child.stdin.write(CTRL_D);
  expect((await once(child, 'exit'))[0]).toBe(0);
});
