import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { COMMAND } from '../../support/built.ts';
import { scratchFolder } from '../../support/cli.ts';

export const WAIT = { timeout: 60_000 };
export const CONGA = '100ms tap PMS\n+50ms tap PDS32\n';

/** Returns a function that makes a new folder with these files, in which to run commands. */
export function workFolders() {
  const scratch = scratchFolder();
  let count = 0;
  return (files: Record<string, string | Uint8Array> = {}) => {
    const cwd = scratch(`${++count}`);
    const path = (name: string) => join(cwd, name);
    mkdirSync(cwd);
    for (const [name, contents] of Object.entries(files)) writeFileSync(path(name), contents);
    const list = () => readdirSync(cwd).sort();
    return {
      path,
      list,
      bytes: (name: string) => readFileSync(path(name)),
      text: (name: string) => readFileSync(path(name), 'utf8'),
      temporaryBytes: () =>
        list()
          .filter((name) => name.endsWith('.tmp'))
          .reduce((sum, name) => sum + statSync(path(name)).size, 0),
      /** In a pipeline, the status is the command's own. */
      shell: (line: string, env = {}) =>
        spawnSync('bash', ['-c', `set -o pipefail; tokkyo() { "$NODE" "$TOKKYO" "$@"; }; ${line}`], {
          cwd,
          encoding: 'utf8',
          env: { ...process.env, NODE: process.execPath, TOKKYO: COMMAND, ...env },
        }),
      start(args: string) {
        const child = spawn(process.execPath, [COMMAND, ...args.split(' ')], { cwd });
        onTestFinished(() => void child.kill('SIGKILL'));
        let stderr = '';
        child.stderr.on('data', (text) => {
          stderr += text;
        });
        const ended = Promise.all([once(child, 'exit'), once(child.stderr, 'end')]);
        const stop = async (sent: NodeJS.Signals) => {
          child.kill(sent);
          const [[, signal]] = await ended;
          return { signal, stderr };
        };
        return { child, stop };
      },
    };
  };
}

/** RIFF's two lengths must agree with the file's. */
export function expectValidWav(bytes: Buffer) {
  expect(bytes.toString('latin1', 0, 4)).toBe('RIFF');
  expect([bytes.readUInt32LE(4), bytes.readUInt32LE(40)]).toEqual([bytes.length - 8, bytes.length - 44]);
  expect(bytes.length).toBeGreaterThan(44);
}
