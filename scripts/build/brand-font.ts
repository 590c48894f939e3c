import { readFile } from 'node:fs/promises';
import type { Plugin } from 'esbuild';
// @ts-expect-error: the package has no types.
import subsetFont from 'subset-font';

const LATIN_1 = String.fromCharCode(...Array.from({ length: 0x100 }, (_, code) => code));

/** The italic font sets only the brand and a few words. Without hints and alternate glyphs it is half the size. */
export const brandFont: Plugin = {
  name: 'brand-font',
  setup(build): void {
    build.onLoad({ filter: /italic\.woff2$/ }, async ({ path }) => {
      const options = { targetFormat: 'woff2', noHinting: true, noLayoutClosure: true };
      return { contents: await subsetFont(await readFile(path), LATIN_1, options), loader: 'file' };
    });
  },
};
