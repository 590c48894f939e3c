/**
 * Lets Node itself load the emulator, the firmware and the ROMs. Vitest's own loader turns every use of an import
 * into a call, which slows the emulator's inner loops severalfold.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const FOLDERS = ['emulator', 'firmware', 'roms'];
const COMPILED = resolve('node_modules/.cache/tokkyo');

const asJavaScript = (path: string) => path.replace(/\.ts$/, '.mjs');

/** Each module stays a file of its own, so whoever imports it gets the same one. */
function compile() {
  const importsStay = ({ path }) => ({ path: asJavaScript(path), external: true });
  return build({
    entryPoints: FOLDERS.flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: 'utf8' })
        .filter((file) => /(?<!\.d)\.ts$/.test(file))
        .map((file) => join(folder, file)),
    ),
    outbase: '.',
    outdir: COMPILED,
    outExtension: { '.js': '.mjs' },
    format: 'esm',
    target: 'node20',
    sourcemap: 'inline',
    bundle: true,
    plugins: [
      {
        name: 'imports-stay',
        setup: ({ onResolve }) =>
          onResolve({ filter: /./ }, (found) => (found.kind === 'entry-point' ? null : importsStay(found))),
      },
      {
        name: 'urls-stay',
        setup: ({ onLoad }) =>
          onLoad({ filter: /\.ts$/ }, ({ path }) => ({
            contents: readFileSync(path, 'utf8').replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path))),
            loader: 'ts',
          })),
      },
    ],
  });
}

/** Each of vitest's projects starts a server, and they share the files. */
let compiled: Promise<unknown> | undefined;

export const nativeModules = {
  name: 'native-modules',
  enforce: 'pre',
  async configureServer() {
    compiled ??= compile();
    await compiled;
  },
  resolveId(source: string, importer?: string) {
    if (importer === undefined || !source.startsWith('.') || !source.endsWith('.ts')) return null;
    const path = relative('.', resolve(dirname(importer), source));
    return FOLDERS.includes(path.split(sep)[0]) ? join(COMPILED, asJavaScript(path)) : null;
  },
};
