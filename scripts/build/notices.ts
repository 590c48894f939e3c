/** The licences of the packages that a bundle holds, which must travel with it. */
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Metafile } from 'esbuild';

export const NOTICES_FILE = 'THIRD-PARTY-NOTICES.txt';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;
/** Each asks no more of a bundle than its notice. Any other must be read first, so it stops the build. */
const PERMISSIVE = ['MIT', 'ISC', 'BSD', 'BSD-2-Clause', 'BSD-3-Clause', 'Apache-2.0', 'OFL-1.1'];
const RULE = '-'.repeat(80);

/** The folder of each package that has bytes in the bundle. The metafile's paths start from `workingFolder`. */
export function packagesIn({ outputs }: Metafile, workingFolder: string): string[] {
  return Object.values(outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .flatMap(([path, { bytesInOutput }]) => (bytesInOutput > 0 ? (PACKAGE_FOLDER.exec(path)?.[0] ?? []) : []))
    .map((folder) => resolve(workingFolder, folder));
}

export function noticesOf(packageFolders: readonly string[]): string {
  const notices = [...new Set(packageFolders)].map(noticeOf).sort();
  const opening = 'Tokkyo is built with the packages below, and holds parts of them. Each is under its own licence.';
  return `${[opening, ...notices].join(`\n\n${RULE}\n`)}\n`;
}

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim();
  const { name, version, license, author } = JSON.parse(read('package.json'));
  const files = readdirSync(folder).filter((file) => LICENCE_FILE.test(file));
  if (!PERMISSIVE.includes(license))
    throw new Error(`${name} is bundled, and its licence, ${license}, is not known here`);
  const texts = files.sort().map(read);
  if (texts.length === 0 && license === 'MIT' && author) texts.push(mitLicence(author.name ?? author));
  if (texts.length === 0) throw new Error(`${name} is bundled, and has no licence file to go with it`);
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** For a package that names the licence and leaves out its text. */
function mitLicence(holder: string): string {
  const ours = readFileSync(new URL('../../LICENSE', import.meta.url), 'utf8');
  return ours.replace(/^Copyright .*$/m, `Copyright (c) ${holder}`).trim();
}
