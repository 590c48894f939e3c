import { copyFile, readdir, rm, writeFile } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { brandFont } from './brand-font.ts';
import { NOTICES_FILE, noticesOf, packagesIn } from './notices.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const PAGE = join(ROOT, 'panel-ui');
const FONT_LICENCE = 'node_modules/@fontsource/barlow-semi-condensed/LICENSE';
/** For code that `import()` loads later. The names hold hashes, so old files would pile up. */
const CHUNKS = 'chunks';

/** The page and the machine's worker are one bundle, so that the code which they share is downloaded once. */
const BUNDLES = [
  ['index.html', 'style.css', 'icon.svg', 'main.ts', 'worker/worker.ts'],
  ['audio/worklet.ts'],
  ['workbench/source/assembler-worker.ts'],
];

/** Bundles the page into `outDir`. It leaves `roms/` there alone. */
export async function buildSite(outDir: string): Promise<void> {
  const written = new Set<string>();
  const packages: string[] = [];
  for (const entryPoints of BUNDLES) {
    const { metafile } = await build({
      absWorkingDir: PAGE,
      entryPoints,
      outdir: resolve(outDir),
      bundle: true,
      splitting: true,
      minify: true,
      format: 'esm',
      target: 'es2023',
      loader: { '.html': 'copy', '.svg': 'copy', '.woff2': 'file' },
      entryNames: '[name]',
      plugins: [brandFont],
      chunkNames: `${CHUNKS}/[name]-[hash]`,
      assetNames: 'fonts/[name]',
      logLevel: 'warning',
      metafile: true,
    });
    for (const path of Object.keys(metafile.outputs)) written.add(basename(path));
    packages.push(...packagesIn(metafile, PAGE));
  }
  // Last, so that a page which is loading meanwhile finds its chunks.
  for (const file of await readdir(join(outDir, CHUNKS))) {
    if (!written.has(file)) await rm(join(outDir, CHUNKS, file), { force: true });
  }
  await copyFile(join(ROOT, FONT_LICENCE), join(outDir, 'fonts', 'LICENSE.txt'));
  await writeFile(join(outDir, NOTICES_FILE), noticesOf(packages));
}
