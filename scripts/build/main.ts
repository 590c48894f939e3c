/** Builds dist/: the ROMs, the site, the command and the library. With --manifest, also records the ROMs' checksums. */

import { chmodSync, copyFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { InputError } from '../../emulator/base/input-error.ts';
import { INSTRUMENTS } from '../../firmware/instruments.ts';
import { buildRoms } from '../../roms/builder/build-roms.ts';
import { buildManual } from './manual.ts';
import { NOTICES_FILE, noticesOf, packagesIn } from './notices.ts';
import { buildSite } from './site.ts';
import { buildThumbnails } from './thumbnails.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const DIST = join(ROOT, 'dist');
const SITE = join(DIST, 'site');

async function buildForNode(): Promise<void> {
  const { metafile } = await build({
    entryPoints: { tokkyo: join(ROOT, 'cli', 'main.ts'), library: join(ROOT, 'library', 'index.ts') },
    absWorkingDir: ROOT,
    outdir: DIST,
    bundle: true,
    // What only some commands need is left out of every command's start.
    splitting: true,
    // Less to scan at the start, and some constants are written in where they are used. Names stay, for the profiler.
    minifyWhitespace: true,
    minifySyntax: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    // The CommonJS packages in the bundle call require() for Node's own modules.
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
    logLevel: 'warning',
    metafile: true,
  });
  // The chunks' names hold hashes, so old ones would pile up.
  const written = Object.keys(metafile.outputs).map((path) => basename(path));
  for (const file of readdirSync(DIST)) {
    if (file.endsWith('.js') && !written.includes(file)) rmSync(join(DIST, file), { force: true });
  }
  chmodSync(join(DIST, 'tokkyo.js'), 0o755);
  copyFileSync(join(ROOT, 'library', 'tokkyo.d.ts'), join(DIST, 'library.d.ts'));
  writeFileSync(join(DIST, NOTICES_FILE), noticesOf(packagesIn(metafile, ROOT)));
}

try {
  const manifest = await buildRoms(INSTRUMENTS, join(SITE, 'roms'));
  if (process.argv.includes('--manifest')) {
    writeFileSync(join(ROOT, 'roms', 'manifest.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  }
  await buildForNode();
  buildManual(ROOT, join(DIST, 'manual'), join(SITE, 'manual'));
  await buildSite(SITE);
  await buildThumbnails(SITE);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
