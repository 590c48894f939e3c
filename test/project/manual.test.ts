/** The manual's links and file names: in the Markdown, and in the pages that the build makes for the site. */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { describe, expect, test } from 'vitest';

const SITE = 'dist/site';
const filesIn = (folder: string, ending: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`);
const read = (file: string) => readFileSync(file, 'utf8');
const captures = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, capture]) => capture);
const prose = (page: string) => read(page).replace(/^ *```[\s\S]*?^ *```/gm, '');

/** The file and the anchor that a link leads to. */
function follow(page: string, link: string) {
  const [path, anchor] = decodeURI(link).split('#');
  return { file: path === '' ? page : posix.join(posix.dirname(page), path), anchor };
}

/** As GitHub makes them: lower case, no punctuation, hyphens for spaces, and a number after each repeat. */
function anchorsOf(page: string) {
  const anchors = captures(prose(page), /^#+ (.+)/gm).map((heading) =>
    heading
      .replace(/\]\(.*?\)|[^\p{L}\p{Nd}_ -]/gu, '')
      .replaceAll(' ', '-')
      .toLowerCase(),
  );
  return anchors.map((anchor, index) => {
    const repeats = anchors.slice(0, index).filter((other) => other === anchor).length;
    return repeats === 0 ? anchor : `${anchor}-${repeats}`;
  });
}

const PAGES = ['README.md', ...filesIn('docs', '.md')];

describe.each(PAGES)('%s', (page) => {
  const built = `${SITE}/manual/${page
    .replace(/^docs\//, '')
    .replace('README', 'index')
    .replace(/md$/, 'html')}`;

  test('links only to headings that exist', () => {
    const dead = captures(prose(page), /\]\((?!https?:)([^)]*#[^)]+)\)/g).filter((link) => {
      const { file, anchor } = follow(page, link);
      return !existsSync(file) || !anchorsOf(file).includes(anchor);
    });
    expect(dead).toEqual([]);
  });

  test('names only files and folders that exist', () => {
    const words = captures(prose(page), /`([^`]+)`/g).flatMap((code) => code.split(/[\s:]/));
    // `NAME` or `*` stands for any name, so what comes before it is checked. The tests make their output folder.
    const paths = words
      .filter((word) => /^(\.ci|cli|docs|emulator|examples|firmware|library|panel-ui|roms|scripts|test)\//.test(word))
      .map((path) => path.replace(/[^/]*(NAME|INSTRUMENT|\*|…).*/, ''));
    expect(paths.filter((path) => !path.startsWith('test/output/') && !existsSync(path))).toEqual([]);
  });

  test('is a page of the site, with the anchors that GitHub gives it, and leads to the others and the instruments', () => {
    const html = read(built);
    const linked = captures(html, /<a [^>]*href="([^"]*)"/g).map((link) => follow(built, link).file);

    expect(captures(html, /<h\d id="([^"]*)"/g)).toEqual(anchorsOf(page));
    expect(linked).toEqual(expect.arrayContaining([`${SITE}/index.html`, ...filesIn(`${SITE}/manual`, '.html')]));
  });

  test('in the site, has no dead link, anchor or picture, and loads nothing from elsewhere', () => {
    const html = read(built).replace(/<a href="https?:[^"]*"/g, '');
    const dead = captures(html, /<[^>]* (?:href|src)="([^"]*)"/g).filter((link) => {
      const { file, anchor } = follow(built, link);
      const isServed = file.startsWith(`${SITE}/`) && statSync(file, { throwIfNoEntry: false })?.isFile();
      return link.startsWith('/') || !isServed || (anchor !== undefined && !read(file).includes(` id="${anchor}"`));
    });
    expect(dead).toEqual([]);
  });
});

test("the manual's style sheet finds its fonts in the site", () => {
  const sheet = `${SITE}/manual/manual.css`;
  const fonts = captures(read(sheet), /url\("(.*?)"\)/g).map((link) => follow(sheet, link).file);

  expect(fonts).not.toEqual([]);
  expect(fonts.filter((font) => !existsSync(font))).toEqual([]);
});

test('the package has each picture once', () => {
  expect(filesIn('dist', '.png').length).toBe(filesIn('docs', '.png').length);
});
