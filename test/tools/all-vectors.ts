/** Runs every case in a copy of SingleStepTests/z80: `npm run vectors -- FOLDER`. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { grouped } from '../../emulator/base/wording.ts';
import { runVector } from '../../emulator/z80/vectors.ts';

const [folder] = process.argv.slice(2);
const files = folder === undefined ? [] : readdirSync(folder).filter((file) => file.endsWith('.json'));
if (files.length === 0) {
  console.error('Name the folder that holds the .json files, as in: npm run vectors -- z80/v1');
  process.exit(2);
}

let [cases, failures] = [0, 0];
for (const file of files) {
  for (const { name, initial, final, cycles, ports = [] } of JSON.parse(readFileSync(join(folder, file), 'utf8'))) {
    cases++;
    if (isDeepStrictEqual(runVector({ name, initial, ports }), { name, final, cycles, ports })) continue;
    failures++;
    console.log(`${file}: ${name} fails`);
  }
}
console.log(`${grouped(cases - failures)} of ${grouped(cases)} cases pass.`);
process.exitCode = failures > 0 ? 1 : 0;
