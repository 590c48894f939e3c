/** Renews what docs/ takes from the code: each instrument's flowcharts, and the tables of the address map. */

import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { memoryTable, portTable } from '../emulator/board/map-tables.ts';
import { withDefaults } from '../emulator/chips/option-switches.ts';
import { drawFigure } from '../emulator/flowchart/drawing/draw-figure.ts';
import { chartsOf } from '../emulator/runtime/instrument.ts';
import { INSTRUMENTS } from '../firmware/instruments.ts';
import { ALL_SOCKETS } from '../roms/builder/board-includes.ts';

/** At the default setting of the options, as `rhythm-fig06.svg` or `rhythm-figM2.svg`. */
async function writeCharts(folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder)) if (name.endsWith('.svg')) rmSync(join(folder, name));
  for (const instrument of INSTRUMENTS) {
    const { wiring } = instrument;
    const figures = (await chartsOf(instrument)).figures(withDefaults(wiring.options, {}));
    for (const figure of figures) {
      writeFileSync(join(folder, `${wiring.name}-fig${figure.id.padStart(2, '0')}.svg`), drawFigure(figure, figures));
    }
  }
}

function markdown([heading, ...rows]: string[][]): string {
  const isCode = heading.map((title) => title === 'Name' || title === 'Bits');
  const body = rows.map((row) => row.map((cell, column) => (isCode[column] ? `\`${cell}\`` : cell)));
  return [heading, heading.map(() => '---'), ...body].map((row) => `| ${row.join(' | ')} |\n`).join('');
}

function writeTables(page: string): void {
  const text = readFileSync(page, 'utf8')
    .replace(/^\| Addresses \|.*\n(\|.*\n)*/m, markdown(memoryTable()))
    .replace(/^\| Port \|.*\n(\|.*\n)*/m, markdown(portTable(ALL_SOCKETS)));
  writeFileSync(page, text);
}

const [docs = 'docs'] = process.argv.slice(2);
await writeCharts(join(docs, 'charts'));
writeTables(join(docs, 'reference', 'hardware.md'));
