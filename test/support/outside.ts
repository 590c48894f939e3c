import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

// What a test needs from outside the project. Each finder returns undefined where the thing is absent, for
// `test.skipIf`; where it is promised (in CI, or by TOKKYO_SHARED) its absence is an error.

function requiredInCi<Found>(found: Found | undefined, what: string) {
  if (found === undefined && process.env.CI) throw new Error(`${what} is missing; .ci/run installs it`);
  return found;
}

export function findTool(...names: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  return requiredInCi(found, names[0]);
}

export function findShared(path: string) {
  const promised = process.env.TOKKYO_SHARED;
  const file = resolve(promised ?? '../shared', path);
  if (existsSync(file)) return file;
  if (promised) throw new Error(`${file} is missing, though TOKKYO_SHARED is set`);
  return undefined;
}

/** The songs of Debian's openttd-openmsx. */
export function findSongs() {
  let songs: string[] = [];
  try {
    const listing = execFileSync('dpkg', ['-L', 'openttd-openmsx'], { encoding: 'utf8', stdio: 'pipe' });
    songs = listing.split('\n').filter((path) => path.endsWith('.mid'));
  } catch {
    // No dpkg, or no such package.
  }
  return requiredInCi(songs.length > 0 ? songs : undefined, 'openttd-openmsx');
}

/** Arial, or a font with its widths. macOS and Windows have Arial, and no fontconfig to ask. */
export function findArial() {
  if (process.platform !== 'linux') return 'Arial';
  const families = spawnSync('fc-list', [':', 'family'], { encoding: 'utf8' }).stdout ?? '';
  return requiredInCi(/^(Arial|Liberation Sans)$/m.exec(families)?.[0], 'fonts-liberation');
}
