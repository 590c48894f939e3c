/** Puts each fault of RomMutants in turn through `tokkyo compare --rom`, and lists those that it does not catch. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Mutant, RomMutants } from '../../emulator/debug/rom-mutants.ts';
import { INSTRUMENTS } from '../../firmware/instruments.ts';
import { loadRomSet, loadSources } from '../../roms/rom-files.ts';

const folder = mkdtempSync(join(tmpdir(), 'tokkyo-'));
const read = (file: string): Promise<Uint8Array> => readFile(`dist/site/roms/${file}`);

function isCaught(name: string, { program }: Mutant): boolean {
  const rom = join(folder, 'mutant.bin');
  writeFileSync(rom, program);
  return spawnSync(process.execPath, ['dist/tokkyo.js', 'compare', name, '--rom', rom]).status === 1;
}

const named = process.argv.slice(2);
for (const name of named.length > 0 ? named : INSTRUMENTS.map(({ wiring }) => wiring.name)) {
  const mutants = new RomMutants(await loadRomSet(name, read), (await loadSources(name, read)).lines);
  const kinds = {
    branches: mutants.turnedBranches(),
    stores: mutants.droppedStores(),
    constants: mutants.changedConstants(),
  };
  for (const [kind, all] of Object.entries(kinds)) {
    const missed = all.filter((mutant) => !isCaught(name, mutant));
    console.log(`${name}: caught ${all.length - missed.length} of ${all.length} ${kind}`);
    for (const mutant of missed) console.log(`  missed ${mutant.name}`);
  }
}
rmSync(folder, { recursive: true });
