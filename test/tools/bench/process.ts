import { spawnSync } from 'node:child_process';

export interface Outcome {
  /** By the wall clock, from the start of Node to its exit. */
  readonly seconds: number;
  readonly stdout: string;
}

export function timeScript(script: string, ...args: string[]): Outcome {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], { encoding: 'latin1' });
  if (status !== 0) throw new Error(`${args.join(' ')} failed: ${stderr.trim()}`);
  return { seconds: (performance.now() - start) / 1000, stdout };
}

export function repeat<Result>(runs: number, measure: () => Result): Result[] {
  return Array.from({ length: runs }, measure);
}
