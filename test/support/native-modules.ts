/**
 * Lets Node itself load the source. Vitest's own loader turns every use of an import into a call, which slows the
 * emulator's inner loops severalfold.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const FOLDERS = ['emulator', 'firmware', 'roms', 'library', 'panel-ui'];
const COMPILED = resolve('node_modules/.cache/tokkyo');
const RELATIVE_IMPORT = /(?:from |import |import\()['`]\.[^'`]+\.tsx?/g;

const asJavaScript = (path: string) => path.replace(/\.tsx?$/, '.mjs');

/** Each module stays a file of its own, so whoever imports it gets the same one. */
function compile() {
  return build({
    entryPoints: FOLDERS.flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: 'utf8' })
        .filter((file) => /(?<!\.d)\.tsx?$/.test(file))
        .map((file) => join(folder, file)),
    ),
    outbase: '.',
    outdir: COMPILED,
    outExtension: { '.js': '.mjs' },
    format: 'esm',
    target: 'node20',
    sourcemap: 'inline',
    plugins: [
      {
        name: 'from-the-cache',
        setup: ({ onLoad }) =>
          onLoad({ filter: /\.tsx?$/ }, ({ path }) => ({
            contents: readFileSync(path, 'utf8')
              .replaceAll('import.meta.url', JSON.stringify(pathToFileURL(path)))
              .replace(RELATIVE_IMPORT, asJavaScript),
            loader: 'default',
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
    if (importer === undefined || !source.startsWith('.') || !/\.tsx?$/.test(source)) return null;
    const path = relative('.', resolve(dirname(importer), source));
    return FOLDERS.includes(path.split(sep)[0]) ? join(COMPILED, asJavaScript(path)) : null;
  },
};
