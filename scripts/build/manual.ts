/** Builds the manual twice: as pages of the site, and as the Markdown that `tokkyo archive` hands on. */
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { marked, Renderer } from 'marked';

const README = 'README.md';
const GROUPS = { guide: 'Guides', instruments: 'Instruments', reference: 'Reference', internals: 'Internals' };

interface Page {
  /** From the root of the repository. */
  readonly path: string;
  readonly title: string;
  readonly markdown: string;
}

/** The pictures go only into the site, from which the archive takes them, so that the package has them once. */
export function buildManual(root: string, markdownDir: string, htmlDir: string): void {
  for (const folder of [markdownDir, htmlDir]) rmSync(folder, { recursive: true, force: true });
  for (const name of ['images', 'charts', 'manual.css']) {
    cpSync(join(root, 'docs', name), join(htmlDir, name), { recursive: true });
  }
  cpSync(join(root, 'LICENSE'), join(markdownDir, 'LICENSE'));
  const pages = readPages(root);
  for (const page of pages) {
    write(join(markdownDir, page.path), page.markdown);
    write(join(htmlDir, sitePath(page.path)), renderPage(page, pages));
  }
}

function write(file: string, text: string): void {
  mkdirSync(join(file, '..'), { recursive: true });
  writeFileSync(file, text);
}

/** In the order in which the README lists them. */
function readPages(root: string): Page[] {
  const read = (path: string): Page => {
    const markdown = readFileSync(join(root, path), 'utf8');
    return { path, markdown, title: /^# (.+)/.exec(markdown)?.[1] ?? path };
  };
  const readme = read(README);
  const rank = (path: string): number => readme.markdown.lastIndexOf(`(${path})`);
  const paths = Object.keys(GROUPS)
    .flatMap((group) => readdirSync(join(root, 'docs', group)).map((file) => `docs/${group}/${file}`))
    .filter((path) => path.endsWith('.md'));
  return [readme, ...paths.sort((a, b) => rank(a) - rank(b)).map(read)];
}

/** Where a file of the repository is, below the site's `manual/`. */
function sitePath(path: string): string {
  return path === README ? 'index.html' : path.replace(/^docs\//, '').replace(/\.md$/, '.html');
}

function renderPage(page: Page, pages: readonly Page[]): string {
  const top = page.path === README ? '' : '../';
  const item = ({ path, title }: Page): string =>
    `<li><a href="${top}${sitePath(path)}"${path === page.path ? ' aria-current="page"' : ''}>${marked.parseInline(title)}</a></li>`;
  const groups = Object.entries(GROUPS).map(([group, name]) => {
    const items = pages.filter(({ path }) => path.startsWith(`docs/${group}/`)).map(item);
    return `<h2>${name}</h2>\n<ul>\n${items.join('\n')}\n</ul>`;
  });
  return `<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${page.path === README ? '' : `${page.title} · `}Tokkyo manual</title>
<link rel="icon" href="${top}../icon.svg">
<link rel="stylesheet" href="${top}manual.css">
</head>
<body>
<header>
<a class="brand" href="${top}index.html"><b>Tokkyo</b> manual</a>
<a class="button" href="#all_pages">Contents</a>
<a class="button" href="${top}../index.html">Instruments</a>
</header>
<main>
${marked.parse(page.markdown, { renderer: rendererFor(page, top) })}</main>
<nav id="all_pages" aria-label="Pages of the manual">
${groups.join('\n')}
</nav>
</body>
</html>
`;
}

/** @param top The way from this page up to `manual/`. */
function rendererFor(page: Page, top: string): Renderer {
  const renderer = new Renderer();
  const plain = Renderer.prototype;
  const resolve = (href: string): string => posix.join(posix.dirname(page.path), href);
  const anchors = new Map<string, number>();

  renderer.heading = function ({ tokens, depth }): string {
    // GitHub's rule, so that one link serves both there and here.
    const words = this.parser.parseInline(tokens, this.parser.textRenderer).toLowerCase();
    const anchor = words.replace(/[^\p{L}\p{M}\p{Nd}_ -]/gu, '').replaceAll(' ', '-');
    const repeats = anchors.get(anchor) ?? 0;
    anchors.set(anchor, repeats + 1);
    const id = repeats === 0 ? anchor : `${anchor}-${repeats}`;
    return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
  };
  renderer.link = function (link): string {
    if (/^(\w+:|#)/.test(link.href)) return plain.link.call(this, link);
    const [path, anchor = ''] = resolve(link.href).split(/(?=#)/);
    if (path === README || path.startsWith('docs/')) {
      return plain.link.call(this, { ...link, href: top + sitePath(path) + anchor });
    }
    // The site has no source files, so the link becomes text that says where the file is.
    return `<span class="source" title="In the source: ${path}">${this.parser.parseInline(link.tokens)}</span>`;
  };
  renderer.image = function (image): string {
    const href = top + sitePath(resolve(image.href));
    return `<a href="${href}">${plain.image.call(this, { ...image, href })}</a>`;
  };
  // A table or a listing that is too wide for a phone scrolls by itself, and so must take the keyboard's focus.
  renderer.table = function (table): string {
    return `<div class="table" tabindex="0">${plain.table.call(this, table)}</div>\n`;
  };
  renderer.code = function (code): string {
    return plain.code.call(this, code).replace('<pre>', '<pre tabindex="0">');
  };
  return renderer;
}
