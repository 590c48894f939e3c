/** Rewrites the tables in docs/reference/hardware.md that come from the address map. */
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { memoryTable, portTable } from '../emulator/board/map-tables.ts';

export const HARDWARE_PAGE = 'docs/reference/hardware.md';

function markdown([heading, ...rows]: string[][]): string {
  const isCode = heading.map((title) => title === 'Name' || title === 'Bits');
  const body = rows.map((row) => row.map((cell, column) => (isCode[column] ? `\`${cell}\`` : cell)));
  return [heading, heading.map(() => '---'), ...body].map((row) => `| ${row.join(' | ')} |\n`).join('');
}

export function withFreshTables(page: string): string {
  return page
    .replace(/^\| Addresses \|.*\n(\|.*\n)*/m, markdown(memoryTable()))
    .replace(/^\| Port \|.*\n(\|.*\n)*/m, markdown(portTable()));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(HARDWARE_PAGE, withFreshTables(readFileSync(HARDWARE_PAGE, 'utf8')));
}
