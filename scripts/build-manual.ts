import { cpSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';

/** Copies the manual for `tokkyo archive`, which draws the charts itself. */
export function buildManual(root: string, outDir: string): void {
  rmSync(outDir, { recursive: true, force: true });
  const filter = (path: string): boolean => basename(path) !== 'charts' && !basename(path).startsWith('.');
  for (const name of ['README.md', 'LICENSE', 'docs'])
    cpSync(join(root, name), join(outDir, name), { recursive: true, filter });
}
