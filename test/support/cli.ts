import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { COMMAND } from './built.ts';

/** Runs the built command. */
export function tokkyo(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...args], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr };
}

export function jsonLines(text: string) {
  return text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

/** A folder for one test file. The function returned gives a path in it, and writes the file if given contents. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'tokkyo-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (name: string, contents?: string | Uint8Array) => {
    if (contents !== undefined) writeFileSync(join(folder, name), contents);
    return join(folder, name);
  };
}
